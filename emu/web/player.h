// The machine in a web page. This is compiled to WebAssembly with the core and the window's keys,
// pace, sound and scaler, and page/machine.js calls it. So every argument is a number or an
// address, and the script takes the first two words of a Buffer or a list as its start and count.
#ifndef EMU_WEB_PLAYER_H
#define EMU_WEB_PLAYER_H

#include "emu/devices/speaker.h"

typedef struct Player Player;

// WebAssembly exports what is visible.
#pragma GCC visibility push(default)

// Boots a packed Bundle. NULL if that is damaged.
Player *player_open(const uint8_t *packed, size_t count);
void player_close(Player *player);
// Starts the program again from power-on, with its disks as they first were.
bool player_restart(Player *player);
// The reset keys.
void player_reset(Player *player, bool warm);
void player_rewind(Player *player);
// The PLAY_ bits.
uint8_t player_settings(const Player *player);
void player_set(Player *player, uint8_t settings);

// Runs the program's first moment at full speed, so that a page opens with something to show.
void player_run_opening(Player *player);
// Runs the frames that are due by now. While a tape, a disk or a long text is going in, it runs at
// full speed for a moment instead. Returns the seconds until the next frame is due.
double player_take_turn(Player *player);
// Call it after a rest, so that the time is not made up.
void player_wake(Player *player);
// Runs at full speed until so many T-states have passed since the program's start.
void player_run_to(Player *player, double cycles);
double player_cycles(const Player *player);

// Takes the fields of a HostKey, and the character that it types, or 0. False if the Sorcerer has
// no use for it. The key's id is its place.
bool player_press(Player *player, uint32_t place, uint32_t label, uint8_t held, uint32_t character,
                  bool repeats);
// Presses a key of the Sorcerer's own, by the name on its cap, with `modifiers` of row 0.
void player_touch(Player *player, uint32_t id, const char *name, uint8_t modifiers);
void player_release(Player *player, uint32_t id);
// The modifiers that are down: the host's as HELD_ bits, and the Sorcerer's own of row 0.
void player_hold(Player *player, uint8_t held, uint8_t modifiers);
// `switches` has a bit for each StickSwitch.
void player_set_pad(Player *player, bool has_pad, uint8_t switches);
// Types UTF-8, and returns how many characters had to be left out.
size_t player_paste(Player *player, const char *text);
// Types text that is spelled as for --type. False, with nothing typed, if any of it cannot be.
bool player_type(Player *player, const char *text);

// Returns room for the picture, at four bytes a pixel: red, green, blue and alpha.
const uint32_t *player_resize(Player *player, uint32_t width, uint32_t height);
// Draws the next band that has changed. Returns its first row x 65536 + its end, or 0 for none.
uint32_t player_draw_band(Player *player);

// The sound and the transcript of the last turn.
const SpeakerSamples *player_sound(const Player *player);
const Buffer *player_transcript(const Player *player);
// As video_append_text gives it.
const Buffer *player_screen_text(Player *player);
const Buffer *player_linked_tape(const Player *player);
const uint8_t *player_memory(const Player *player);

#pragma GCC visibility pop

#endif
