// The Sorcerer, for C. docs/c.md introduces this, and docs/library.md has each routine's details.
// Only the routines that a program calls become part of it.
#ifndef SORCERER_H
#define SORCERER_H

#include <stdbool.h>
#include <stdint.h>

// KEY_, JOY_, NOTE_, SCREEN_, CHAR_, PORT_ and the like, as in library.inc and sorcerer.inc.
#include <sorcerer-names.h>

// ---- The machine ----

// SCREEN[y][x] is a cell's code. SDCC cannot cast to a pointer to an array, hence the struct.
struct sorcerer_screen {
    uint8_t cells[SCREEN_ROWS][SCREEN_COLUMNS];
};
#define SCREEN (((volatile struct sorcerer_screen *)SCREEN_START)->cells)
// The rows of a character's dots, from the top. Those of codes 80h to FFh can be changed.
#define GLYPH(code) ((uint8_t *)GLYPHS_START + GLYPH_ROWS * (code))

// ---- Files that are built into the program ----
// Each declares `const uint8_t name[]`, and `name_end` just past it. Write it outside any function.
// The options are those of the assembler's directive: PICTURE(title, "title.png", rows = 20);

#define PICTURE(name, ...) SORCERER_DATA(name, ".picture", __VA_ARGS__) // for show_picture
#define GLYPHS(name, ...) SORCERER_DATA(name, ".glyphs", __VA_ARGS__)   // for load_glyphs
#define SPRITES(name, ...) SORCERER_DATA(name, ".sprites", __VA_ARGS__) // for draw_dot_sprite
#define INCPACK(name, ...) SORCERER_DATA(name, ".incpack", __VA_ARGS__) // for unpack
#define INCBIN(name, ...) SORCERER_DATA(name, ".incbin", __VA_ARGS__)

// Assembly may stand only in a function, so the data is the whole of one that is never called.
// Its end is no label, or the next function would be shown by that name.
#define SORCERER_DATA(name, directive, ...)                                                        \
    static void __sorcerer_data_##name(void) __naked {                                             \
        __asm__("_" #name "::\n " directive " " #__VA_ARGS__ "\n_" #name "_end == .");             \
    }                                                                                              \
    extern const uint8_t name[], name##_end[]

// Returns the address just past what it wrote.
void *unpack(const uint8_t *packed, void *to);

// ---- Keys and the joystick ----

bool key_down(uint8_t key);
// `keys` has eight, or fewer and a 0. Bit 0 of the result is for the first.
uint8_t read_keys(const uint8_t *keys);
uint8_t read_joystick(void);
// JOY_ bits, from the joystick, the pad's arrows and the space bar.
uint8_t read_controls(void);
// The code of a key that is down now, or 0.
uint8_t inkey(void);
uint8_t wait_key(void);
// Waits likewise, but returns a number that depends on when the key came.
uint16_t wait_key_for_seed(void);

// ---- Text and boxes. x is the column and y the row; what falls off the screen is left out. ----

void clear_screen(void);
void put_char(int8_t x, int8_t y, uint8_t code);
uint8_t get_char(int8_t x, int8_t y);
void print_at(int8_t x, int8_t y, const char *text);
// These fill the number out to `width` columns; print_padded does so with zeros.
void print_number(int8_t x, int8_t y, uint16_t number, uint8_t width);
void print_padded(int8_t x, int8_t y, uint16_t number, uint8_t width);
void print_signed(int8_t x, int8_t y, int16_t number, uint8_t width);
void print_hex(int8_t x, int8_t y, uint8_t number);
void fill_box(int8_t x, int8_t y, uint8_t width, uint8_t height, uint8_t code);
void scroll_up(int8_t x, int8_t y, uint8_t width, uint8_t height);
void scroll_down(int8_t x, int8_t y, uint8_t width, uint8_t height);
void scroll_left(int8_t x, int8_t y, uint8_t width, uint8_t height);
void scroll_right(int8_t x, int8_t y, uint8_t width, uint8_t height);

// ---- Plotting, on PLOT_WIDTH by PLOT_HEIGHT points ----

void start_plotting(void);
void plot(uint8_t x, uint8_t y);
void unplot(uint8_t x, uint8_t y);
void flip_point(uint8_t x, uint8_t y);
bool test_point(uint8_t x, uint8_t y);
void draw_line(uint8_t x, uint8_t y, uint8_t to_x, uint8_t to_y);
void erase_line(uint8_t x, uint8_t y, uint8_t to_x, uint8_t to_y);

// ---- Pictures and sprites, at a cell ----

void load_glyphs(const uint8_t *glyphs);
void show_picture(int8_t x, int8_t y, const uint8_t *picture);
// A block is its width and height, and then its codes.
void draw_block(int8_t x, int8_t y, const uint8_t *block);
void draw_sprite(int8_t x, int8_t y, const uint8_t *block);
void erase_sprite(int8_t x, int8_t y, const uint8_t *block);

// ---- Sprites at a dot. Each takes over some characters, from `code` up. ----

void draw_dot_sprite(int16_t x, int16_t y, const uint8_t *sprite, uint8_t code);
void draw_shifted_sprite(int16_t x, int16_t y, const uint8_t *sprite, uint8_t code);
void erase_dot_sprite(int16_t x, int16_t y, const uint8_t *sprite);
void erase_shifted_sprite(int16_t x, int16_t y, const uint8_t *sprite);

// ---- Timing and sound. `work` is the T-states that the program took of this frame. ----

void delay(uint16_t t_states);
void wait_frames(uint8_t frames);
void end_frame(uint16_t work);
void tone(uint16_t hertz, uint16_t milliseconds);
void play_note(uint8_t note, uint8_t frames);
// A tune is pairs of a NOTE_ and its frames, and then a 0.
void play_tune(const uint8_t *tune);
void start_tune(const uint8_t *tune);
void stop_tune(void);
// Is end_frame, but plays that tune as it waits. False if the tune was over.
bool sound_frame(uint16_t work);

// ---- Random numbers. Call seed_random first. ----

void seed_random(uint16_t seed);
uint8_t random(void);
uint16_t random_word(void);
uint8_t random_below(uint8_t limit);

#endif
