#include "picture/sheet.h"

#include "picture/dots.h"

enum { CODE_COUNT = 256, SPRITE_HEAD = 2 };

typedef struct {
    Tones dots;
    uint32_t width, height; // of a frame, in dots
    uint32_t columns, rows; // likewise in cells
    uint32_t first, count;  // the frames that are wanted
} Sheet;

// A sprite is too small to dither, so each pixel is taken for the nearer of the two extremes.
static Tones split_by_lightness(const Picture *picture, bool inverts) {
    Tones dots = tones_new(picture->width, picture->height);
    const size_t count = (size_t)dots.width * dots.height;
    uint32_t darkest = UINT8_MAX;
    uint32_t lightest = 0;
    for (size_t i = 0; i < count; i++) {
        dots.values[i] = tones_lightness(picture->pixels + i * PICTURE_CHANNELS);
        darkest = dots.values[i] < darkest ? dots.values[i] : darkest;
        lightest = dots.values[i] > lightest ? dots.values[i] : lightest;
    }
    for (size_t i = 0; i < count; i++) {
        dots.values[i] = (2U * dots.values[i] >= darkest + lightest) != inverts ? TONE_LIT : 0;
    }
    return dots;
}

// This and the next two return NULL, or a new string that says what is wrong.
static char *measure(Sheet *sheet, const PictureWishes *wishes) {
    const Tones *dots = &sheet->dots;
    sheet->width = picture_wish(wishes, PICTURE_FRAME_WIDTH, dots->width);
    sheet->height = picture_wish(wishes, PICTURE_FRAME_HEIGHT, dots->height);
    if (dots->width % sheet->width || dots->height % sheet->height) {
        return format_string("a sheet of %u x %u pixels does not divide into frames of %u x %u",
                             dots->width, dots->height, sheet->width, sheet->height);
    }
    const uint32_t frames = dots->width / sheet->width * (dots->height / sheet->height);
    sheet->columns = cells_across(sheet->width);
    sheet->rows = cells_across(sheet->height);
    sheet->first = picture_wish(wishes, PICTURE_FRAME, 0);
    sheet->count = wishes->is_given[PICTURE_FRAME] ? 1 : frames;
    return sheet->first < frames ? NULL
                                 : format_string("there is no frame %u; the sheet has 0 to %u",
                                                 sheet->first, frames - 1);
}

static void append_cell(Buffer *out, const Sheet *sheet, uint32_t frame, uint32_t column,
                        uint32_t row, uint32_t shift) {
    const uint32_t across = sheet->dots.width / sheet->width;
    const TonesBox box = {frame % across * sheet->width, frame / across * sheet->height,
                          sheet->width, sheet->height};
    cell_append(out, tones_cell(&sheet->dots, box, (int32_t)(column * CELL_SIDE) - (int32_t)shift,
                                (int32_t)(row * CELL_SIDE)));
}

static char *append_glyphs(Buffer *out, const Sheet *sheet, const PictureWishes *wishes) {
    const uint32_t cells = sheet->columns * sheet->rows;
    const uint32_t count = sheet->count * cells;
    const bool spares_graphics = count <= CODE_COUNT - INC_FIRST_USER_GRAPHIC;
    const uint32_t first = picture_wish(
        wishes, PICTURE_FIRST, spares_graphics ? INC_FIRST_USER_GRAPHIC : INC_FIRST_GRAPHIC);
    if (first + count > CODE_COUNT) {
        return format_string("this makes %u characters, but codes %02X-FF hold only %u", count,
                             first, CODE_COUNT - first);
    }
    buffer_append_byte(out, (uint8_t)first);
    buffer_append_byte(out, (uint8_t)count);
    for (uint32_t i = 0; i < count; i++) {
        append_cell(out, sheet, sheet->first + i / cells, i % sheet->columns,
                    i % cells / sheet->columns, 0);
    }
    return NULL;
}

static char *append_sprites(Buffer *out, const Sheet *sheet, bool is_shifted) {
    if (sheet->columns > SCREEN_COLUMNS || sheet->rows > SCREEN_ROWS) {
        return format_string("a sprite of %u x %u dots is larger than the screen; width= and "
                             "height= cut a sheet into frames",
                             sheet->width, sheet->height);
    }
    const uint32_t shifts = is_shifted ? CELL_SIDE : 1;
    const uint32_t columns = sheet->columns + is_shifted;
    const uint32_t cells = columns * sheet->rows;
    if ((uint64_t)sheet->count * (SPRITE_HEAD + shifts * cells * CELL_SIDE) > ADDRESS_SPACE) {
        return copy_string("these sprites are larger than the 64 KB of memory");
    }
    for (uint32_t frame = sheet->first; frame < sheet->first + sheet->count; frame++) {
        buffer_append_byte(out, (uint8_t)columns);
        buffer_append_byte(out, (uint8_t)sheet->rows);
        for (uint32_t i = 0; i < shifts * cells; i++) {
            append_cell(out, sheet, frame, i % cells / sheet->rows, i % sheet->rows, i / cells);
        }
    }
    return NULL;
}

void picture_cut_sheet(const Picture *picture, const PictureWishes *wishes, PictureResult *result) {
    const bool inverts = wishes->is_given[PICTURE_INVERT];
    Sheet sheet = {0};
    const bool is_drawing = dots_of_drawing(picture, inverts, &sheet.dots);
    if (!is_drawing) {
        sheet.dots = split_by_lightness(picture, inverts);
    }
    result->error = measure(&sheet, wishes);
    if (!result->error) {
        result->error =
            wishes->kind == PICTURE_KIND_GLYPHS
                ? append_glyphs(&result->bytes, &sheet, wishes)
                : append_sprites(&result->bytes, &sheet, wishes->is_given[PICTURE_SHIFTED]);
    }
    if (!result->error && !is_drawing) {
        result->remark = format_string("this is not in two colours, so the lighter half of its "
                                       "range is %s",
                                       inverts ? "dark" : "lit");
    }
    tones_free(&sheet.dots);
}
