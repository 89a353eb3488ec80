// A joystick on the parallel port. Each switch pulls some input lines low.
#ifndef EMU_DEVICES_JOYSTICK_H
#define EMU_DEVICES_JOYSTICK_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    STICK_LEFT,
    STICK_RIGHT,
    STICK_UP,
    STICK_DOWN,
    STICK_FIRE,
    STICK_SWITCHES
} StickSwitch;

#define JOYSTICK_USUAL_LINES "1,2,4,8,16"
// For a message about a text that joystick_read_lines refuses.
#define JOYSTICK_LINES_RULE                                                                        \
    "--joystick-lines takes five masks from 0 to 255, for left, right, up, down and fire, as "     \
    "in " JOYSTICK_USUAL_LINES

// Reads a mask for each switch from a text like the usual one.
bool joystick_read_lines(const char *text, uint8_t lines[STICK_SWITCHES]);
// The input lines that are pulled low by `switches`, which has a bit for each StickSwitch.
uint8_t joystick_pulled_lines(const uint8_t lines[STICK_SWITCHES], uint8_t switches);

#endif
