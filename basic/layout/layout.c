#include "basic/layout/layout.h"

#include "basic/layout/installer.h"
#include "basic/stored/keywords.h"

#include <stdlib.h>
#include <string.h>

enum { POINTERS_SIZE = BASIC_PROGRAM_START - BASIC_VARIABLES_POINTER };

void basic_copy_image_bytes(Image *to, const Image *from) {
    for (Segment segment = {0}; image_next_segment(from, &segment);) {
        image_put(to, segment.start, from->memory + segment.start, segment.end - segment.start);
    }
}

// Adds the symbols and the map of `from` to an image that has none yet.
static void copy_source_details(Image *to, const Image *from) {
    for (size_t i = 0; i < from->symbols.count; i++) {
        const Symbol *symbol = &from->symbols.items[i];
        symbols_add(&to->symbols, symbol->name, symbol->value, symbol->kind);
    }
    to->map = source_map_copy(&from->map);
}

// The first address within `range` that the image has, or the range's end.
static uint32_t first_present(const Image *image, Segment range) {
    Segment found = {.end = range.start};
    return image_next_segment(image, &found) && found.start < range.end ? found.start : range.end;
}

bool basic_carry_code(Context *context, BasicProgram *program, const Image *code) {
    Image *bytes = image_new(IMAGE_CODE, code->origin);
    const Image *earlier = program->code.bytes;
    for (Segment segment = {0}; earlier && image_next_segment(earlier, &segment);) {
        const uint32_t clash = first_present(code, segment);
        if (clash < segment.end) {
            image_free(bytes);
            return report_error(
                context, in_file(code->origin),
                "the machine code at %04X clashes with code that %s already carries", clash,
                program->path);
        }
    }
    const Image *entered = earlier && earlier->has_entry ? earlier : code;
    bytes->has_entry = entered->has_entry;
    bytes->entry = entered->entry;
    basic_copy_image_bytes(bytes, code);
    copy_source_details(bytes, code);
    if (earlier) {
        basic_copy_image_bytes(bytes, earlier);
    }
    image_free(program->code.bytes);
    program->code.bytes = bytes;
    basic_reserve_for_image(&program->code, code);
    return true;
}

static SourcePlace place_in(SourceMap *map, const BasicProgram *program, SourcePlace place,
                            uint32_t first_caller) {
    place.file = source_map_file(map, program->map.files.items[place.file]);
    place.caller += place.caller == NO_CALLER ? 0 : first_caller;
    return place;
}

static void map_lines(SourceMap *map, const BasicProgram *program) {
    const uint32_t first_caller = (uint32_t)map->callers.count;
    source_map_file(map, program->path);
    for (size_t i = 0; i < program->map.callers.count; i++) {
        const SourcePlace place =
            place_in(map, program, program->map.callers.items[i], first_caller);
        LIST_APPEND(&map->callers, place);
    }
    SourcePlace place = {0};
    map->basic_lines.items =
        grow_array(map->basic_lines.items, &map->basic_lines.capacity,
                   map->basic_lines.count + program->lines.count, sizeof(BasicLineSource));
    for (size_t i = 0; i < program->lines.count; i++) {
        const BasicLine *line = &program->lines.items[i];
        if (!i || line->place.caller != line[-1].place.caller) {
            place = place_in(map, program, line->place, first_caller);
        }
        place.line = line->place.line;
        LIST_APPEND(&map->basic_lines, (BasicLineSource){line->number, place});
    }
}

// A label has no line if crunching has dropped that, or joined it to another.
static void list_labels(SymbolList *list, const BasicProgram *program) {
    if (!program->labels.count) {
        return;
    }
    uint32_t *lines = allocate(ADDRESS_SPACE, sizeof *lines); // an index from 1, by first number
    for (uint32_t i = 0; i < program->lines.count; i++) {
        lines[program->lines.items[i].first_number] = i + 1;
    }
    for (size_t i = 0; i < program->labels.count; i++) {
        const BasicLabel *label = &program->labels.items[i];
        if (lines[label->number]) {
            char *name = format_string("@%.*s", (int)label->length, label->name);
            symbols_add(list, name, program->lines.items[lines[label->number] - 1].number,
                        SYMBOL_CONSTANT);
            free(name);
        }
    }
    free(lines);
}

// Writes a line at `offset` in `out`, which has room for it. Returns the offset of the next.
static inline size_t put_line(Buffer *out, size_t offset, BasicLink link, uint16_t number,
                              const uint8_t *text, size_t length) {
    const size_t next = offset + BASIC_LINE_OVERHEAD + length;
    uint8_t *bytes = out->bytes + offset;
    set_word_at(bytes, link.given ? link.value : (uint16_t)(BASIC_PROGRAM_START + next));
    set_word_at(bytes + 2, number);
    memcpy(bytes + STORED_LINE_HEAD, text, length);
    bytes[STORED_LINE_HEAD + length] = 0;
    return next;
}

// A self-starting tape enters at line 0.
static void append_added_line(Buffer *out, const BasicProgram *program) {
    Buffer text = {0};
    if (program->code.bytes) {
        basic_append_installer_line(&text, &program->code);
    } else if (program->autorun && (!program->lines.count || program->lines.items[0].number)) {
        buffer_append_byte(&text, KEYWORD_REM);
    }
    if (text.length) {
        const size_t offset = out->length;
        buffer_extend(out, BASIC_LINE_OVERHEAD + text.length);
        put_line(out, offset, (BasicLink){0}, 0, text.bytes, text.length);
    }
    buffer_free(&text);
}

static void append_program(Buffer *out, const BasicProgram *program) {
    append_added_line(out, program);
    size_t offset = out->length;
    buffer_extend(out, basic_program_size(program) + program->after.length);
    for (size_t i = 0; i < program->lines.count; i++) {
        const BasicLine *line = &program->lines.items[i];
        offset = put_line(out, offset, line->link, line->number, program->text.bytes + line->start,
                          line->end - line->start);
    }
    buffer_truncate(out, offset);
    if (!program->lacks_final_link) {
        buffer_append_word(out, 0);
    }
    buffer_append(out, program->after.bytes, program->after.length);
}

// What a self-starting tape loads at 01B7-01D4: no variables, no arrays, and DATA from the start.
static void fill_pointers(uint8_t *pointers, uint32_t end) {
    memset(pointers, 0, POINTERS_SIZE);
    for (size_t i = 0; i < 3; i++) {
        set_word_at(pointers + 2 * i, (uint16_t)end);
    }
    set_word_at(pointers + 6, BASIC_PROGRAM_START - 1);
}

bool basic_is_plain_autorun(const Image *image) {
    const uint32_t limit = stored_basic_limit(image);
    Segment segment = {0};
    StoredLine first = {0};
    uint8_t pointers[POINTERS_SIZE];
    fill_pointers(pointers, limit);
    return image->has_entry && image->entry == BASIC_AUTORUN_ENTRY &&
           image_next_segment(image, &segment) && segment.start == BASIC_VARIABLES_POINTER &&
           segment.end == image_extent(image).end &&
           memcmp(image->memory + segment.start, pointers, sizeof pointers) == 0 &&
           stored_basic_next_line(image->memory, limit, &first) && first.number == 0;
}

static void set_entry(Image *image, uint32_t entry) {
    image->has_entry = true;
    image->entry = (uint16_t)entry;
    image->type = 0; // LOG will not start a type with bit 7 set
}

static bool add_surroundings(Context *context, const BasicProgram *program, Image *image,
                             uint32_t end) {
    const Image *given = program->surroundings;
    if (given) {
        const uint32_t clash = first_present(given, (Segment){BASIC_PROGRAM_START, end});
        if (clash < end) {
            return report_error(context, in_file(program->path),
                                "#memory at %04X clashes with the BASIC program (%04X-%04X)", clash,
                                BASIC_PROGRAM_START, end - 1);
        }
        basic_copy_image_bytes(image, given);
        if (given->has_entry) {
            set_entry(image, given->entry);
        }
    }
    uint8_t pointers[POINTERS_SIZE];
    fill_pointers(pointers, end + program->variables_offset);
    if (program->autorun) {
        image_put(image, BASIC_VARIABLES_POINTER, pointers, sizeof pointers);
        set_entry(image, BASIC_AUTORUN_ENTRY);
    } else if (program->sets_variables) {
        image_put(image, BASIC_VARIABLES_POINTER, pointers, 2);
    }
    return true;
}

// The installer starts the program, so an older tape's means of starting itself are not needed.
static bool may_carry_code(Context *context, const BasicProgram *program) {
    const Segment extent =
        program->surroundings ? image_extent(program->surroundings) : (Segment){0};
    if (extent.end &&
        (extent.start < BASIC_VARIABLES_POINTER || extent.end > BASIC_PROGRAM_START)) {
        return report_error(context, in_file(program->path),
                            "the program already loads bytes at %04X-%04X, so it cannot also carry "
                            "code; list it, and change its #memory lines to #code",
                            extent.start, extent.end - 1);
    }
    return true;
}

static bool fill_image(Context *context, const BasicProgram *program, uint32_t ram_size,
                       Buffer *bytes, Image *image) {
    append_program(bytes, program);
    const uint32_t end = BASIC_PROGRAM_START + (uint32_t)bytes->length;
    if (program->code.bytes) {
        if (!may_carry_code(context, program) ||
            !basic_code_fits(context, &program->code, end, ram_size)) {
            return false;
        }
        basic_append_installer(bytes, &program->code, end);
        set_entry(image, end);
        copy_source_details(image, program->code.bytes);
    }
    if (bytes->length > BASIC_STORED_SIZE_LIMIT) {
        return report_error(context, in_file(program->path),
                            "the program takes %zu bytes, more than the machine can address",
                            bytes->length);
    }
    image_put(image, BASIC_PROGRAM_START, bytes->bytes, bytes->length);
    map_lines(&image->map, program);
    list_labels(&image->basic_labels, program);
    return program->code.bytes || add_surroundings(context, program, image, end);
}

Image *basic_lay_out(Context *context, const BasicProgram *program, uint32_t ram_size) {
    Image *image = image_new(IMAGE_BASIC, program->path);
    Buffer bytes = {0};
    if (!fill_image(context, program, ram_size, &bytes, image)) {
        image_free(image);
        image = NULL;
    }
    buffer_free(&bytes);
    return image;
}
