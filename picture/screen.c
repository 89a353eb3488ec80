#include "picture/screen.h"

#include "picture/dots.h"
#include "picture/fit.h"

#include <stdlib.h>
#include <string.h>

enum { CODE_COUNT = 256, CELL_LIMIT = SCREEN_COLUMNS * SCREEN_ROWS };

typedef struct {
    const PictureWishes *wishes;
    const uint8_t *font;      // NULL if it is not to be used
    uint32_t columns, rows;   // the room, and then the size of the map
    uint32_t budget;          // of programmable characters
    Tones tones;              // as the PNG has them
    bool is_drawing;          // they are all lit or dark
    uint32_t different_cells; // of a drawing that fits the room, less the blank one; else 0
    PictureCell cells[CELL_LIMIT];
    CellShape shapes[CELL_LIMIT]; // of the cells that have no code, each once
    uint32_t shape_count;
} Screen;

// `shape_count` if it is not there.
static uint32_t find_shape(const Screen *screen, CellShape shape) {
    uint32_t index = 0;
    while (index < screen->shape_count && screen->shapes[index] != shape) {
        index++;
    }
    return index;
}

// A blank cell is a space in any font, and so takes no character.
static void share_shapes(Screen *screen) {
    screen->shape_count = 0;
    for (uint32_t i = 0; i < screen->columns * screen->rows; i++) {
        PictureCell *cell = &screen->cells[i];
        cell->code = cell->shape ? cell->code : ' ';
        if (!cell->code && find_shape(screen, cell->shape) == screen->shape_count) {
            screen->shapes[screen->shape_count++] = cell->shape;
        }
    }
}

static void take_dots(Screen *screen) {
    const Tones *tones = &screen->tones;
    screen->columns = cells_across(tones->width);
    screen->rows = cells_across(tones->height);
    for (uint32_t i = 0; i < screen->columns * screen->rows; i++) {
        screen->cells[i].shape = tones_cell(tones, (TonesBox){0, 0, tones->width, tones->height},
                                            (int32_t)(i % screen->columns * CELL_SIDE),
                                            (int32_t)(i / screen->columns * CELL_SIDE));
    }
    share_shapes(screen);
    screen->different_cells = screen->shape_count;
}

// A cell that is just one of our letters is text, which reads as well in another font.
static void take_letters(Screen *screen) {
    for (uint32_t code = '!'; screen->font && code <= '~'; code++) {
        const CellShape letter = cell_of_font(screen->font, code);
        for (uint32_t i = 0; i < screen->columns * screen->rows; i++) {
            if (!screen->cells[i].code && screen->cells[i].shape == letter) {
                screen->cells[i].code = (uint8_t)code;
            }
        }
    }
    share_shapes(screen);
}

// The characters end at FF unless the source places them, which spares the standard graphics for
// as long as can be.
static void append_screen(Buffer *out, const Screen *screen) {
    const uint32_t count = screen->shape_count;
    const uint32_t first =
        picture_wish(screen->wishes, PICTURE_FIRST, CODE_COUNT - (count ? count : 1));
    buffer_append_byte(out, (uint8_t)first);
    buffer_append_byte(out, (uint8_t)count);
    for (uint32_t i = 0; i < count; i++) {
        cell_append(out, screen->shapes[i]);
    }
    buffer_append_byte(out, (uint8_t)screen->columns);
    buffer_append_byte(out, (uint8_t)screen->rows);
    for (uint32_t i = 0; i < screen->columns * screen->rows; i++) {
        const PictureCell cell = screen->cells[i];
        buffer_append_byte(out, cell.code ? cell.code
                                          : (uint8_t)(first + find_shape(screen, cell.shape)));
    }
}

static uint32_t count_letters(const Screen *screen) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < screen->columns * screen->rows; i++) {
        count += screen->cells[i].code > ' ';
    }
    return count;
}

// A new string. `error` is in thousandths.
static char *describe_fit(const Screen *screen, uint32_t error) {
    Buffer text = {0};
    if (screen->different_cells) {
        buffer_printf(&text, "its %u different cells are too many; ", screen->different_cells);
    }
    buffer_printf(&text, "fitted to %u x %u cells with %u character%s", screen->columns,
                  screen->rows, screen->shape_count, screen->shape_count == 1 ? "" : "s");
    if (count_letters(screen)) {
        buffer_printf(&text, " (and the font in %u)", count_letters(screen));
    }
    buffer_printf(&text, "; the error of tone is %u.%u%%", error / 10, error % 10);
    return (char *)text.bytes;
}

static bool fits_room(const Screen *screen) {
    return cells_across(screen->tones.width) <= screen->columns &&
           cells_across(screen->tones.height) <= screen->rows;
}

// Returns the error.
static uint32_t fit(Screen *screen) {
    const PictureWishes *wishes = screen->wishes;
    Tones tones =
        wishes->is_given[PICTURE_UNSCALED]
            ? tones_padded(&screen->tones)
            : tones_scaled(&screen->tones, picture_wish(wishes, PICTURE_COLUMNS, SCREEN_COLUMNS),
                           picture_wish(wishes, PICTURE_ROWS, SCREEN_ROWS));
    // Where the dots stay as they were, so do the letters and the blank cells.
    if (!wishes->is_given[PICTURE_UNSCALED] &&
        (tones.width != screen->tones.width || tones.height != screen->tones.height)) {
        memset(screen->cells, 0, sizeof screen->cells);
    }
    screen->columns = tones.width / CELL_SIDE;
    screen->rows = tones.height / CELL_SIDE;
    const uint32_t error = picture_fit(&tones, screen->budget, screen->font, screen->cells);
    tones_free(&tones);
    share_shapes(screen);
    return error;
}

// NULL, or a new string that says why the options cannot be met, whatever the cells are.
static char *check_wishes(const Screen *screen) {
    const bool *is_given = screen->wishes->is_given;
    const uint32_t first = picture_wish(screen->wishes, PICTURE_FIRST, INC_FIRST_GRAPHIC);
    if (first + screen->budget > CODE_COUNT) {
        return format_string("codes %02X-FF hold only %u characters, not %u", first,
                             CODE_COUNT - first, screen->budget);
    }
    if (!fits_room(screen) && (is_given[PICTURE_EXACT] || is_given[PICTURE_UNSCALED])) {
        return format_string("%u x %u pixels do not fit in %u x %u cells without scaling",
                             screen->tones.width, screen->tones.height, screen->columns,
                             screen->rows);
    }
    return is_given[PICTURE_EXACT] && !screen->is_drawing
               ? copy_string("this is not in two colours, so it cannot be exact")
               : NULL;
}

// True if that settles it, with either an error or few enough shapes.
static bool try_dot_for_dot(Screen *screen, PictureResult *result) {
    take_dots(screen);
    if (screen->shape_count <= screen->budget) {
        return true;
    }
    if (screen->wishes->is_given[PICTURE_EXACT]) {
        result->error = format_string("this has %u different cells besides the blank one, so it "
                                      "cannot be exact with %u characters",
                                      screen->shape_count, screen->budget);
        return true;
    }
    take_letters(screen);
    if (screen->shape_count <= screen->budget) {
        result->remark = format_string("its %u different cells are too many, so its text is left "
                                       "to the font, which differs on a real machine",
                                       screen->different_cells);
    }
    return result->remark != NULL;
}

uint32_t picture_make_screen(const Picture *picture, const PictureWishes *wishes,
                             const uint8_t *font, PictureResult *result) {
    const bool inverts = wishes->is_given[PICTURE_INVERT];
    Screen *screen = allocate(1, sizeof *screen);
    screen->wishes = wishes;
    screen->font = wishes->is_given[PICTURE_NO_FONT] ? NULL : font;
    screen->columns = picture_wish(wishes, PICTURE_COLUMNS, SCREEN_COLUMNS);
    screen->rows = picture_wish(wishes, PICTURE_ROWS, SCREEN_ROWS);
    screen->budget =
        picture_wish(wishes, PICTURE_CHARACTERS,
                     CODE_COUNT - picture_wish(wishes, PICTURE_FIRST, INC_FIRST_GRAPHIC));
    screen->is_drawing = dots_of_enlarged_screen(picture, inverts, &screen->tones) ||
                         dots_of_drawing(picture, inverts, &screen->tones);
    if (!screen->is_drawing) {
        screen->tones = tones_of_picture(picture, inverts);
    }
    uint32_t fitted = 0;
    result->error = check_wishes(screen);
    if (!result->error &&
        !(screen->is_drawing && fits_room(screen) && try_dot_for_dot(screen, result))) {
        const uint32_t error = fit(screen);
        result->remark = describe_fit(screen, error);
        fitted = screen->columns * screen->rows;
    }
    if (!result->error) {
        append_screen(&result->bytes, screen);
    }
    tones_free(&screen->tones);
    free(screen);
    return fitted;
}
