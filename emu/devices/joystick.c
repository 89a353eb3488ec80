#include "emu/devices/joystick.h"

#include "common/text/number.h"

#include <string.h>

bool joystick_read_lines(const char *text, uint8_t lines[STICK_SWITCHES]) {
    for (size_t i = 0; i < STICK_SWITCHES; i++) {
        const size_t length = strcspn(text, ",");
        int64_t mask = 0;
        if (!parse_number(text, length, &mask) || mask < 0 || mask > UINT8_MAX ||
            (text[length] == ',') != (i + 1 < STICK_SWITCHES)) {
            return false;
        }
        lines[i] = (uint8_t)mask;
        text += length + 1;
    }
    return true;
}

uint8_t joystick_pulled_lines(const uint8_t lines[STICK_SWITCHES], uint8_t switches) {
    uint8_t pulled = 0;
    for (size_t i = 0; i < STICK_SWITCHES; i++) {
        pulled |= switches >> i & 1 ? lines[i] : 0;
    }
    return pulled;
}
