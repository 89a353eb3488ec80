// Models of the library's text, boxes, plotting and sprites. They draw into what is expected.
#include "tests/sdk/library_trial.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PLOT_WIDTH = 128, PLOT_HEIGHT = 90, CELL_DOTS = 8 };

typedef struct {
    int32_t row, column, height, width;
} Box;

// NULL off the screen.
static uint8_t *cell_at(LibraryTrial *trial, int32_t row, int32_t column) {
    const bool shows = row >= 0 && row < SCREEN_ROWS && column >= 0 && column < SCREEN_COLUMNS;
    return shows ? &trial->expected[SCREEN_START + row * SCREEN_COLUMNS + column] : NULL;
}

static void put(LibraryTrial *trial, int32_t row, int32_t column, int32_t code) {
    uint8_t *cell = cell_at(trial, row, column);
    if (cell) {
        *cell = (uint8_t)code;
    }
}

// Most often near the screen. When timed, it leaves room for what is drawn.
static Box pick_place(LibraryTrial *trial) {
    const bool is_wild = !library_pick(trial, 0, 7);
    const Box place =
        trial->is_timed ? (Box){library_pick(trial, 0, 20), library_pick(trial, 0, 40)}
        : is_wild       ? (Box){library_pick(trial, -128, 127), library_pick(trial, -128, 127)}
                        : (Box){library_pick(trial, -6, 32), library_pick(trial, -12, 66)};
    trial->in.bc = library_pair(place.row, place.column);
    return place;
}

static void screen_address(LibraryTrial *trial) {
    const Box place = pick_place(trial);
    const uint8_t *cell = cell_at(trial, place.row, place.column);
    library_call(trial);
    library_expect(trial, "carry", trial->out.af & RIG_CARRY, !cell);
    if (trial->variant) {
        library_expect(trial, "A", trial->out.af >> 8, cell ? *cell : 0);
    } else {
        library_expect(trial, "HL", trial->out.hl, cell ? cell - trial->expected : trial->in.hl);
    }
}

static void put_char(LibraryTrial *trial) {
    const Box place = pick_place(trial);
    put(trial, place.row, place.column, trial->in.af >> 8);
    library_call(trial);
    library_expect(trial, "A", trial->out.af >> 8, trial->in.af >> 8);
}

static void clear_screen(LibraryTrial *trial) {
    memset(&trial->expected[SCREEN_START], ' ', (size_t)SCREEN_ROWS * SCREEN_COLUMNS);
    library_call(trial);
}

static void expect_text(LibraryTrial *trial, const char *text) {
    const Box place = pick_place(trial);
    int32_t column = place.column;
    for (; *text; text++) {
        put(trial, place.row, column++, *text);
    }
    library_call(trial);
    library_expect(trial, "C", trial->out.bc & 0xFF, (uint8_t)column);
}

static void print_at(LibraryTrial *trial) {
    char text[2 * SCREEN_COLUMNS + 1] = "";
    const int32_t length = trial->is_timed ? 10 : library_pick(trial, 0, 2 * SCREEN_COLUMNS);
    for (int32_t i = 0; i <= length; i++) {
        text[i] = (char)(i < length ? library_pick(trial, 1, 255) : 0);
        library_poke(trial, (uint32_t)(LIBRARY_TRIAL_DATA + i), (uint8_t)text[i]);
    }
    trial->in.hl = LIBRARY_TRIAL_DATA;
    expect_text(trial, text);
    library_expect(trial, "HL", trial->out.hl, LIBRARY_TRIAL_DATA + length + 1);
}

enum { SPACES, ZEROS, SIGNED, HEX };

static void print_number(LibraryTrial *trial) {
    char text[SCREEN_COLUMNS + 1];
    const uint16_t number = trial->in.hl = library_pick_word(trial);
    const int width = trial->is_timed ? 5 : library_pick(trial, 0, 64) >> library_pick(trial, 0, 4);
    library_set_a(trial, trial->variant == HEX ? number : width);
    if (trial->variant == HEX) {
        snprintf(text, sizeof text, "%02X", number & 0xFF);
    } else if (trial->variant == ZEROS) {
        snprintf(text, sizeof text, "%0*d", width, number);
    } else {
        snprintf(text, sizeof text, "%*d", width, trial->variant ? (int16_t)number : number);
    }
    expect_text(trial, text);
}

// When timed, it is the whole screen.
static Box pick_box(LibraryTrial *trial) {
    Box box = pick_place(trial);
    box.height = library_pick(trial, 0, 255) >> library_pick(trial, 0, 7);
    box.width = library_pick(trial, 0, 255) >> library_pick(trial, 0, 7);
    box = trial->is_timed ? (Box){0, 0, SCREEN_ROWS, SCREEN_COLUMNS} : box;
    trial->in.bc = library_pair(box.row, box.column);
    trial->in.de = library_pair(box.height, box.width);
    return box;
}

static void fill(LibraryTrial *trial, Box box, int32_t code) {
    for (int32_t i = 0; i < box.height * box.width; i++) {
        put(trial, box.row + i / box.width, box.column + i % box.width, code);
    }
}

static void fill_box(LibraryTrial *trial) {
    fill(trial, pick_box(trial), trial->in.af >> 8);
    library_call(trial);
}

// The variant is how far on in memory each cell's new code lies.
static void scroll(LibraryTrial *trial) {
    const Box box = pick_box(trial);
    const uint8_t *before = trial->rig->machine.cpu.memory;
    const int32_t down = trial->variant / SCREEN_COLUMNS;
    const int32_t across = trial->variant % SCREEN_COLUMNS;
    for (int32_t i = 0; i < box.height * box.width; i++) {
        const int32_t y = i / box.width + down;
        const int32_t x = i % box.width + across;
        const uint8_t *source = y >= 0 && y < box.height && x >= 0 && x < box.width
                                    ? cell_at(trial, box.row + y, box.column + x)
                                    : NULL;
        put(trial, box.row + y - down, box.column + x - across,
            source ? before[source - trial->expected] : ' ');
    }
    library_call(trial);
}

static void start_plotting(LibraryTrial *trial) {
    static const int thirds[GLYPH_ROWS] = {0, 0, 0, 1, 1, 2, 2, 2};
    for (int32_t i = 0; i < ADDRESS_SPACE - INC_USER_GLYPHS; i++) {
        const int32_t bits = i / GLYPH_ROWS >> thirds[i % GLYPH_ROWS];
        trial->expected[INC_USER_GLYPHS + i] =
            (uint8_t)((bits & 1 ? 0xF0 : 0) | (bits & 8 ? 0x0F : 0));
    }
    library_call(trial);
}

enum { LIGHT, DARKEN, FLIP, LOOK };

// Whether the point was lit.
static bool use_pen(LibraryTrial *trial, int32_t x, int32_t y) {
    uint8_t *cell = cell_at(trial, y / 3, x / 2);
    const int32_t bit = 1 << (x % 2 * 3 + y % 3);
    const int32_t code = cell && *cell >= INC_FIRST_USER_GRAPHIC ? *cell : INC_FIRST_USER_GRAPHIC;
    if (trial->variant == FLIP || trial->variant == (code & bit ? DARKEN : LIGHT)) {
        put(trial, y / 3, x / 2, code ^ bit);
    }
    return code & bit;
}

static uint16_t pick_point(LibraryTrial *trial) {
    const int32_t margin = library_pick(trial, 0, 7) ? 2 : PLOT_WIDTH;
    return library_pair(library_pick(trial, 0, PLOT_HEIGHT + margin),
                        library_pick(trial, 0, PLOT_WIDTH - 1 + margin));
}

static void point(LibraryTrial *trial) {
    trial->in.bc = pick_point(trial);
    const bool was_lit = use_pen(trial, trial->in.bc & 0xFF, trial->in.bc >> 8);
    library_call(trial);
    if (trial->variant == LOOK) {
        library_expect_answer(trial, was_lit);
    }
}

// The nearest whole number to distance * step / steps. A half goes towards the line's start.
static int32_t share_of(int32_t distance, int32_t step, int32_t steps) {
    const int32_t size = steps ? (2 * abs(distance) * step + steps - 1) / (2 * steps) : 0;
    return distance < 0 ? -size : size;
}

static void line(LibraryTrial *trial) {
    trial->in.bc = trial->is_timed ? 0 : pick_point(trial);
    trial->in.de = trial->is_timed              ? library_pair(PLOT_HEIGHT - 1, PLOT_WIDTH - 1)
                   : library_pick(trial, 0, 15) ? pick_point(trial)
                   : library_pick(trial, 0, 1)  ? trial->in.bc
                                                : UINT16_MAX;
    const int32_t x = trial->in.bc & 0xFF;
    const int32_t y = trial->in.bc >> 8;
    const int32_t across = (trial->in.de & 0xFF) - x;
    const int32_t down = (trial->in.de >> 8) - y;
    const int32_t steps = abs(across) > abs(down) ? abs(across) : abs(down);
    for (int32_t step = 0; step <= steps; step++) {
        use_pen(trial, x + share_of(across, step, steps), y + share_of(down, step, steps));
    }
    library_call(trial);
}

// Returns the address past them.
static uint32_t store_glyphs(LibraryTrial *trial, int32_t count) {
    const int32_t first = library_pick(trial, INC_FIRST_GRAPHIC, 256 - (count ? count : 1));
    uint32_t address = LIBRARY_TRIAL_DATA;
    library_poke(trial, address++, (uint8_t)first);
    library_poke(trial, address++, (uint8_t)count);
    for (int32_t i = 0; i < count * GLYPH_ROWS; i++) {
        const uint8_t byte = (uint8_t)random_next(&trial->random);
        library_poke(trial, address++, byte);
        trial->expected[INC_GLYPHS_START + first * GLYPH_ROWS + i] = byte;
    }
    return address;
}

static void load_glyphs(LibraryTrial *trial) {
    const uint32_t end =
        store_glyphs(trial, 128 >> (trial->is_timed ? 0 : library_pick(trial, 0, 8)));
    trial->in.hl = LIBRARY_TRIAL_DATA;
    library_call(trial);
    library_expect(trial, "HL", trial->out.hl, end);
}

enum { BLOCK, SPRITE, ERASED_SPRITE, PICTURE };

static void block(LibraryTrial *trial) {
    Box box = pick_place(trial);
    box.height = trial->is_timed ? 2 : library_pick(trial, 0, 60) >> library_pick(trial, 0, 4);
    box.width = trial->is_timed ? 2 : library_pick(trial, 0, 200) >> library_pick(trial, 0, 5);
    uint32_t address = trial->in.hl = LIBRARY_TRIAL_DATA;
    if (trial->variant == PICTURE) {
        address = store_glyphs(trial, trial->is_timed ? 128 : library_pick(trial, 0, 9));
        box = trial->is_timed ? pick_box(trial) : box;
    }
    library_poke(trial, address++, (uint8_t)box.width);
    library_poke(trial, address++, (uint8_t)box.height);
    for (int32_t i = 0; i < box.height * box.width; i++) {
        const int32_t code = library_pick(trial, 0, 3) ? library_pick(trial, 0, 255) : 0;
        library_poke(trial, address++, (uint8_t)code);
        if (code || trial->variant == BLOCK || trial->variant == PICTURE) {
            put(trial, box.row + i / box.width, box.column + i % box.width,
                trial->variant == ERASED_SPRITE ? ' ' : code);
        }
    }
    library_call(trial);
}

enum { SHIFTED = 1, ERASED = 2, SPRITE_CELL_LIMIT = 128 };

typedef struct {
    int32_t width, height;                         // in cells
    uint8_t bytes[SPRITE_CELL_LIMIT * GLYPH_ROWS]; // column by column
} DotSprite;

// The eight dots from `x` on, in the sprite's own measure. All around it is dark.
static uint8_t dots_of(const DotSprite *sprite, int32_t x, int32_t y) {
    const int32_t lines = sprite->height * GLYPH_ROWS;
    int32_t dots = 0;
    for (int32_t at = x; at < x + CELL_DOTS; at++) {
        const bool is_inside = at >= 0 && at < sprite->width * CELL_DOTS && y >= 0 && y < lines;
        dots = dots << 1 |
               (is_inside && sprite->bytes[at / CELL_DOTS * lines + y] << at % CELL_DOTS & 0x80);
    }
    return (uint8_t)dots;
}

static void store_dot_sprite(LibraryTrial *trial, const DotSprite *sprite) {
    const int32_t is_shifted = trial->variant & SHIFTED;
    const int32_t lines = sprite->height * GLYPH_ROWS;
    uint32_t address = trial->in.hl = LIBRARY_TRIAL_DATA;
    library_poke(trial, address++, (uint8_t)(sprite->width + is_shifted));
    library_poke(trial, address++, (uint8_t)sprite->height);
    for (int32_t shift = 0; shift < (is_shifted ? CELL_DOTS : 1); shift++) {
        for (int32_t i = 0; i < (sprite->width + is_shifted) * lines; i++) {
            library_poke(trial, address++,
                         dots_of(sprite, i / lines * CELL_DOTS - shift, i % lines));
        }
    }
}

static void dot_sprite(LibraryTrial *trial) {
    DotSprite sprite = {2, 2};
    if (!trial->is_timed) {
        sprite.height = 1 + (library_pick(trial, 0, 29) >> library_pick(trial, 0, 4));
        const int32_t widest = SPRITE_CELL_LIMIT / (sprite.height + 1) - 1;
        sprite.width = 1 + (library_pick(trial, 0, widest - 1) >> library_pick(trial, 0, 4));
    }
    random_fill(&trial->random, sprite.bytes, sizeof sprite.bytes);
    store_dot_sprite(trial, &sprite);
    Box box = pick_place(trial);
    box.height = sprite.height + 1;
    box.width = sprite.width + 1;
    const int32_t right = library_pick(trial, 0, CELL_DOTS - 1);
    const int32_t down = library_pick(trial, 0, GLYPH_ROWS - 1);
    const int32_t first = library_pick(trial, INC_FIRST_GRAPHIC, 256 - box.height * box.width);
    trial->in.de = (uint16_t)(box.column * CELL_DOTS + right);
    trial->in.bc = (uint16_t)(box.row * GLYPH_ROWS + down);
    library_set_a(trial, first);
    fill(trial, box, ' ');
    for (int32_t i = 0; i < box.height * box.width && !(trial->variant & ERASED); i++) {
        const int32_t row = i % box.height;
        const int32_t column = i / box.height;
        put(trial, box.row + row, box.column + column, first + i);
        for (int32_t y = 0; y < GLYPH_ROWS; y++) {
            trial->expected[INC_GLYPHS_START + (first + i) * GLYPH_ROWS + y] =
                dots_of(&sprite, column * CELL_DOTS - right, row * GLYPH_ROWS + y - down);
        }
    }
    library_call(trial);
}

const LibraryModel library_drawing_models[] = {
    {"screen_address", screen_address, false, 600},
    {"get_char", screen_address, true, 300},
    {"put_char", put_char, 0, 300},
    {"clear_screen", clear_screen, 0, 4},
    {"print_at", print_at, 0, 600},
    {"print_number", print_number, SPACES, 600},
    {"print_padded", print_number, ZEROS, 600},
    {"print_signed", print_number, SIGNED, 600},
    {"print_hex", print_number, HEX, 300},
    {"fill_box", fill_box, 0, 400},
    {"scroll_up", scroll, SCREEN_COLUMNS, 400},
    {"scroll_down", scroll, -SCREEN_COLUMNS, 400},
    {"scroll_left", scroll, 1, 400},
    {"scroll_right", scroll, -1, 400},
    {"start_plotting", start_plotting, 0, 4},
    {"plot", point, LIGHT, 1000},
    {"unplot", point, DARKEN, 1000},
    {"flip_point", point, FLIP, 1000},
    {"test_point", point, LOOK, 1000},
    {"draw_line", line, LIGHT, 400},
    {"erase_line", line, DARKEN, 400},
    {"load_glyphs", load_glyphs, 0, 60},
    {"draw_block", block, BLOCK, 400},
    {"draw_sprite", block, SPRITE, 400},
    {"erase_sprite", block, ERASED_SPRITE, 400},
    {"show_picture", block, PICTURE, 100},
    {"draw_dot_sprite", dot_sprite, 0, 400},
    {"draw_shifted_sprite", dot_sprite, SHIFTED, 400},
    {"erase_dot_sprite", dot_sprite, ERASED, 200},
    {"erase_shifted_sprite", dot_sprite, SHIFTED | ERASED, 200},
    {0},
};
