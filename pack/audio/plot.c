#include "pack/audio/plot.h"

#include "common/files/file.h"
#include "common/picture.h"
#include "pack/tape/faults.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { WIDTH = 1280, LEFT = 56, RIGHT = WIDTH - 24, GLYPH_WIDTH = 7 };
enum { NAMES_TOP = 36, BLOCKS_TOP = 50, BLOCKS_HEIGHT = 22 };
enum { PANELS_TOP = 104, PANEL_HEIGHT = 140, PANEL_STEP = 176, PANEL_COUNT = 3 };
enum { BOTTOM = PANELS_TOP + (PANEL_COUNT - 1) * PANEL_STEP + PANEL_HEIGHT, HEIGHT = BOTTOM + 32 };

typedef enum {
    PAPER,
    INK,
    GRID,
    CURVE,
    GREEN,
    AMBER,
    PALE_AMBER,
    RED,
    PALE_RED,
    COLOUR_COUNT
} Colour;

static const uint8_t palette[COLOUR_COUNT][PICTURE_CHANNELS] = {
    [PAPER] = {0xFF, 0xFF, 0xFF},      [INK] = {0x20, 0x20, 0x20},
    [GRID] = {0xDD, 0xDD, 0xDD},       [CURVE] = {0x1F, 0x5F, 0xA8},
    [GREEN] = {0x2E, 0x9E, 0x6B},      [AMBER] = {0xF0, 0xA0, 0x20},
    [PALE_AMBER] = {0xFD, 0xF0, 0xD5}, [RED] = {0xD0, 0x20, 0x20},
    [PALE_RED] = {0xFB, 0xDC, 0xDC},
};

typedef struct {
    const char *name;
    Colour colour;
    Colour tint; // behind the curves
} Mark;

static const Mark good = {"good", GREEN, PAPER};
static const Mark repaired = {"repaired", AMBER, PALE_AMBER};
static const Mark bad = {"bad", RED, PALE_RED};

typedef struct {
    IndexedPicture picture;
    const Tape *tape;
    const uint8_t *font;
} Plot;

typedef struct {
    const char *title;
    double (*value)(const SignalPoint *point); // NAN where there is none
    double least_span;
} Panel;

static double level_of(const SignalPoint *point) {
    return 20 * log10(fmax(point->level, 1e-4));
}

static double speed_of(const SignalPoint *point) {
    return point->speed > 0 ? 100 * point->speed : NAN;
}

static double confidence_of(const SignalPoint *point) {
    return point->speed > 0 ? point->confidence : NAN;
}

static const Panel panels[PANEL_COUNT] = {
    {"level (dB of full scale)", level_of, 20},
    {"speed (% of nominal)", speed_of, 2},
    {"confidence (dB above the noise; errors begin below about 13)", confidence_of, 10},
};

// What lies outside the picture is left out.
static void fill(Plot *plot, int left, int top, int width, int height, Colour colour) {
    const int first = left > 0 ? left : 0;
    const int end = left + width < WIDTH ? left + width : WIDTH;
    for (int y = top > 0 ? top : 0; first < end && y < top + height && y < HEIGHT; y++) {
        memset(plot->picture.dots + y * WIDTH + first, (int)colour, (size_t)(end - first));
    }
}

static int width_of(const char *text) {
    return (int)strlen(text) * GLYPH_WIDTH;
}

static void write_text(Plot *plot, int left, int top, const char *text) {
    for (; *text; text++, left += GLYPH_WIDTH) {
        const uint8_t *glyph = plot->font + (*text & 0x7F) * GLYPH_ROWS;
        for (int dot = 0; dot < 8 * GLYPH_ROWS; dot++) {
            if (glyph[dot / 8] << dot % 8 & 0x80) {
                fill(plot, left + dot % 8, top + dot / 8, 1, 1, INK);
            }
        }
    }
}

static int x_at(const Plot *plot, double seconds) {
    return LEFT + (int)((RIGHT - LEFT) * fmin(fmax(seconds / plot->tape->seconds, 0), 1));
}

static int x_of_byte(const Plot *plot, size_t position) {
    const size_t count = plot->tape->evidence.count;
    return x_at(plot, plot->tape->evidence.items[position < count ? position : count - 1].seconds);
}

static void draw_block(Plot *plot, const TapeBlock *block, size_t end, const Mark *mark) {
    const Mark *own = block->state == BLOCK_GOOD    ? &good
                      : tape_block_is_usable(block) ? &repaired
                                                    : &bad;
    if (own != mark) {
        return;
    }
    const int left = x_of_byte(plot, block->position);
    const int span = x_of_byte(plot, end > block->position ? end - 1 : end) - left;
    const int width = span > 3 ? span - 1 : mark == &good ? span + 1 : 2;
    fill(plot, left, BLOCKS_TOP, width, BLOCKS_HEIGHT, mark->colour);
    for (int i = 0; i < PANEL_COUNT; i++) {
        fill(plot, left, PANELS_TOP + i * PANEL_STEP, width, PANEL_HEIGHT, mark->tint);
    }
}

static void draw_blocks(Plot *plot, const TapeFile *file, const Mark *mark) {
    if (file->kind == TAPE_FILE_PROGRAM) {
        draw_block(plot, &file->header_block, file->start + TAPE_HEADER_SIZE + 1, mark);
    }
    for (size_t i = 0; i < file->blocks.count; i++) {
        const TapeBlock *block = &file->blocks.items[i];
        const size_t end =
            file->kind == TAPE_FILE_ARRAY ? file->end : block->position + block->held;
        draw_block(plot, block, end, mark);
    }
}

// The worst are drawn last, so that on a long tape they are not hidden.
static void draw_files(Plot *plot, const TapeFileList *files) {
    const Mark *const marks[] = {&good, &repaired, &bad};
    int legend = RIGHT - 250;
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        for (size_t j = 0; j < files->count; j++) {
            draw_blocks(plot, &files->items[j], marks[i]);
        }
        fill(plot, legend, 11, 10, 10, marks[i]->colour);
        write_text(plot, legend + 14, 12, marks[i]->name);
        legend += width_of(marks[i]->name) + 44;
    }
    int free_from = 0;
    for (size_t i = 0; i < files->count; i++) {
        Buffer label = {0};
        tape_file_append_label(&label, &files->items[i]);
        const int left = x_of_byte(plot, files->items[i].start);
        if (left >= free_from) {
            write_text(plot, left, NAMES_TOP, buffer_text(&label));
            free_from = left + width_of(buffer_text(&label)) + GLYPH_WIDTH;
        }
        buffer_free(&label);
    }
}

static double first_at_least(const double *steps, size_t count, double least) {
    size_t i = 0;
    while (i + 1 < count && steps[i] < least) {
        i++;
    }
    return steps[i];
}

static void draw_time_axis(Plot *plot) {
    static const double steps[] = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800};
    const int step = (int)first_at_least(steps, COUNT_OF(steps), plot->tape->seconds / 14);
    for (int seconds = 0; seconds <= plot->tape->seconds; seconds += step) {
        char text[32];
        snprintf(text, sizeof text, "%d:%02d", seconds / 60, seconds % 60);
        write_text(plot, x_at(plot, seconds) - width_of(text) / 2, BOTTOM + 10, text);
        for (int i = 0; i < PANEL_COUNT; i++) {
            fill(plot, x_at(plot, seconds), PANELS_TOP + i * PANEL_STEP, 1, PANEL_HEIGHT, GRID);
        }
    }
}

typedef struct {
    double low, high;
} Range;

// Of the points from `first` to `last`; NAN if none has a value.
static Range range_of(const Plot *plot, const Panel *panel, size_t first, size_t last) {
    Range range = {NAN, NAN};
    for (size_t i = first; i <= last && i < plot->tape->trace.count; i++) {
        const double value = panel->value(&plot->tape->trace.items[i]);
        range = (Range){fmin(range.low, value), fmax(range.high, value)};
    }
    return range;
}

static int y_at(int top, Range scale, double value) {
    return top + (int)lround(PANEL_HEIGHT * (scale.high - value) / (scale.high - scale.low));
}

static Range draw_scale(Plot *plot, const Panel *panel, int top) {
    static const double steps[] = {0.5, 1, 2, 5, 10, 20, 50, 100, 1000};
    const Range range = range_of(plot, panel, 0, SIZE_MAX);
    const double middle = isnan(range.low) ? 0 : (range.low + range.high) / 2;
    const double span = fmax(range.high - range.low, panel->least_span);
    const double step = first_at_least(steps, COUNT_OF(steps), span / 5);
    const int first = (int)floor((middle - span / 2) / step);
    const int last = (int)ceil((middle + span / 2) / step);
    const Range scale = {first * step, last * step};
    for (int i = first; i <= last; i++) {
        char text[32];
        snprintf(text, sizeof text, "%g", i * step);
        write_text(plot, LEFT - 6 - width_of(text), y_at(top, scale, i * step) - 4, text);
        fill(plot, LEFT, y_at(top, scale, i * step), RIGHT - LEFT, 1, GRID);
    }
    return scale;
}

// The value at a fractional index, between its two neighbours.
static double value_between(const Plot *plot, const Panel *panel, double index) {
    const size_t before = (size_t)index;
    const double first = range_of(plot, panel, before, before).low;
    const double second = range_of(plot, panel, before + 1, before + 1).low;
    return first + (second - first) * (index - (double)before);
}

// Each column spans all the values in its time, so that a short dropout shows on a long tape.
static void draw_panel(Plot *plot, const Panel *panel, int top) {
    write_text(plot, LEFT, top - 16, panel->title);
    const Range scale = draw_scale(plot, panel, top);
    const double points = plot->tape->seconds * SIGNAL_POINTS_PER_SECOND / (RIGHT - LEFT);
    for (int x = 0; x < RIGHT - LEFT; x++) {
        const Range inner =
            range_of(plot, panel, (size_t)(x * points) + 1, (size_t)((x + 1) * points));
        const double start = value_between(plot, panel, x * points);
        const double end = value_between(plot, panel, (x + 1) * points);
        const double low = fmin(inner.low, fmin(start, end));
        const double high = fmax(inner.high, fmax(start, end));
        if (!isnan(low)) {
            const int y = y_at(top, scale, high);
            fill(plot, LEFT + x, y, 1, y_at(top, scale, low) - y + 2, CURVE);
        }
    }
}

bool audio_plot_save(Context *context, const char *path, const Tape *tape,
                     const TapeFileList *files, const uint8_t *font) {
    Plot plot = {{WIDTH, HEIGHT, allocate(WIDTH, HEIGHT), palette, COLOUR_COUNT}, tape, font};
    fill(&plot, 0, 0, WIDTH, HEIGHT, PAPER);
    char title[120];
    snprintf(title, sizeof title, "%s", path_name(tape->path));
    write_text(&plot, LEFT, 12, title);
    draw_files(&plot, files);
    draw_time_axis(&plot);
    for (int i = 0; i < PANEL_COUNT; i++) {
        draw_panel(&plot, &panels[i], PANELS_TOP + i * PANEL_STEP);
    }
    const bool ok = picture_save_indexed(context, path, &plot.picture);
    free(plot.picture.dots);
    return ok;
}
