#include "basic/layout/installer.h"

#include "basic/stored/keywords.h"
#include "common/machine_code.h"

#include <stdlib.h>
#include <string.h>

enum {
    USR_VECTOR = 0x0104,
    FUNCTION_CALL_ERROR = 0xC7E5,
    OUT_OF_MEMORY = 0x0C,
    // Room for a stack and a few variables between the installer and code in high memory.
    BREATHING_ROOM = 128,
    // Each CSAVE and CLOAD moves the program's end by a byte, and the line aims from there.
    LANDING_SIZE = 16,
};

// Offsets from the installer's start.
enum {
    LANDING = 12,
    HERE = LANDING + LANDING_SIZE + 9, // the address that it learns at run time
    LOWEST_TOP_OPERAND = HERE + 5,
    FIRST_MOVE = HERE + 35,
    MOVE_SIZE = 8,
    // From the end of the moves.
    USR_OPERAND = 6,
    MEMORY_TOP_OPERAND = 12,
    CLOSING_SIZE = 17,
    KEEPING_SIZE = 13,
};

typedef LIST(Segment) SegmentList;

// In the order of the tape. They are moved from the last byte back, so code for high memory, which
// may land on the tape's own copy, comes first.
static SegmentList segments_of(const BasicCarriedCode *code) {
    SegmentList list = {0};
    for (Segment segment = {.end = BASIC_WORK_AREA}; image_next_segment(code->bytes, &segment);) {
        LIST_APPEND(&list, segment);
    }
    Segment low = {0};
    while (image_next_segment(code->bytes, &low) && low.start < BASIC_WORK_AREA) {
        LIST_APPEND(&list, low);
    }
    return list;
}

typedef struct {
    uint32_t instructions, total;
} InstallerSize;

static InstallerSize installer_size(const BasicCarriedCode *code) {
    uint32_t instructions = FIRST_MOVE + CLOSING_SIZE + (code->kept.end ? KEEPING_SIZE : 0);
    uint32_t bytes = 0;
    for (Segment segment = {0}; image_next_segment(code->bytes, &segment);) {
        instructions += MOVE_SIZE;
        bytes += segment.end - segment.start;
    }
    return (InstallerSize){instructions, instructions + bytes};
}

static void append_line_for(Buffer *out, uint32_t distance) {
    char *text = format_string("LET D=PEEK(439)+256*PEEK(440)-%u:POKE 261,D/256:"
                               "POKE 260,D-256*PEEK(261):D=USR(0)",
                               distance);
    const BasicKeywordIndex keywords = basic_keyword_index();
    for (const char *at = text; *at;) {
        size_t length = 1;
        const uint8_t keyword = basic_keyword_at(&keywords, at, &length);
        buffer_append_byte(out, keyword ? keyword : (uint8_t)*at);
        at += length;
    }
    free(text);
}

void basic_append_installer_line(Buffer *out, const BasicCarriedCode *code) {
    append_line_for(out, installer_size(code).total - LANDING);
}

// The entry takes any digits at HL as the line to start from, so HL points to a 00.
static void emit_run(Buffer *out) {
    EMIT(out, LD_HL, WORD(BASIC_PROGRAM_START - 1), JP, WORD(BASIC_AUTORUN_ENTRY));
}

// Lines typed after a CLOAD move the installer, so it asks where it is, and leaves that in DE.
static void emit_opening(Buffer *out, uint32_t end) {
    EMIT(out, LD_HL, WORD(end), STORE_HL, WORD(BASIC_VARIABLES_POINTER));
    emit_run(out);
    buffer_append_repeated(out, NOP, LANDING_SIZE);
    EMIT(out, LD_HL, POP_HL, JP_HL, STORE_HL, WORD(USR_VECTOR), CALL, WORD(USR_VECTOR));
    EMIT(out, EX_DE_HL);
}

// ?OM ERROR unless the code lies between the program and the Monitor's work area.
static void emit_room_check(Buffer *out, Segment kept, InstallerSize size) {
    const uint32_t lowest_top = kept.end ? kept.end + WORK_AREA_OFFSET : 0;
    const uint32_t highest_here =
        kept.end ? kept.start - BREATHING_ROOM - (size.instructions - HERE) : UINT16_MAX;
    EMIT(out, FETCH_HL, WORD(TOP_OF_RAM_WORD), LD_BC, WORD(lowest_top));
    EMIT(out, OR_A, PREFIX, SBC_HL_BC, JR_C, 7);
    EMIT(out, LD_HL, WORD(highest_here), PREFIX, SBC_HL_DE, JR_NC, 5);
    EMIT(out, LD_E, OUT_OF_MEMORY, JP, WORD(BASIC_ERROR_ENTRY));
}

// The variables get the room that the installer and the tape's copy took.
static void emit_moves(Buffer *out, const SegmentList *segments, InstallerSize size) {
    EMIT(out, LD_HL, WORD(ADDRESS_SPACE - HERE), ADD_HL_DE);
    EMIT(out, STORE_HL, WORD(BASIC_VARIABLES_POINTER));
    EMIT(out, LD_HL, WORD(size.total - 1 - HERE), ADD_HL_DE);
    for (size_t i = segments->count; i-- > 0;) {
        const Segment segment = segments->items[i];
        EMIT(out, LD_DE, WORD(segment.end - 1), LD_BC, WORD(segment.end - segment.start));
        EMIT(out, PREFIX, LDDR);
    }
}

static void emit_closing(Buffer *out, const BasicCarriedCode *code) {
    const uint16_t usr = code->bytes->has_entry ? code->bytes->entry : FUNCTION_CALL_ERROR;
    EMIT(out, LD_A, KEYWORD_REM, STORE_A, WORD(BASIC_PROGRAM_START + STORED_LINE_HEAD));
    EMIT(out, LD_HL, WORD(usr), STORE_HL, WORD(USR_VECTOR));
    if (code->kept.end) {
        const uint32_t top = code->kept.start - 1;
        EMIT(out, LD_HL, WORD(top), STORE_HL, WORD(BASIC_MEMORY_TOP_POINTER));
        EMIT(out, LD_HL, WORD(top - BASIC_USUAL_STRING_SPACE), STORE_HL,
             WORD(BASIC_STACK_TOP_POINTER));
        EMIT(out, LD_SP_HL);
    }
    emit_run(out);
}

void basic_append_installer(Buffer *out, const BasicCarriedCode *code, uint32_t address) {
    const InstallerSize size = installer_size(code);
    SegmentList segments = segments_of(code);
    emit_opening(out, address + size.total);
    emit_room_check(out, code->kept, size);
    emit_moves(out, &segments, size);
    emit_closing(out, code);
    for (size_t i = 0; i < segments.count; i++) {
        const Segment segment = segments.items[i];
        buffer_append(out, code->bytes->memory + segment.start, segment.end - segment.start);
    }
    free(segments.items);
}

// Names the first of the code's addresses within `area`, if there is one.
static bool stays_out_of(Context *context, const BasicCarriedCode *code, Segment area,
                         const char *what) {
    Segment segment = {.end = area.start};
    uint32_t address = image_next_segment(code->bytes, &segment) ? segment.start : ADDRESS_SPACE;
    if (address >= area.end && code->kept.start < area.end && code->kept.end > area.start) {
        address = code->kept.start > area.start ? code->kept.start : area.start;
    }
    if (address >= area.end) {
        return true;
    }
    const SourceMap *map = &code->bytes->map;
    const SourceSpan *span = source_map_span_at(map, (uint16_t)address);
    const Location where =
        span ? source_map_location(map, span->place) : in_file(code->bytes->origin);
    emit_error(context, where, "the machine code at %04X clashes with %s (%04X-%04X)", address,
               what, area.start, area.end - 1);
    report_note(context, where, "code can lie at 0000-00FF, or in RAM above the BASIC program");
    return false;
}

bool basic_code_fits(Context *context, const BasicCarriedCode *code, uint32_t address,
                     uint32_t ram_size) {
    const uint32_t ram_end = ram_size && ram_size < PAC_START ? ram_size : PAC_START;
    const uint32_t program_end = address + installer_size(code).instructions + BREATHING_ROOM;
    const struct {
        Segment area;
        const char *what;
    } taken[] = {
        {{BASIC_WORK_AREA, BASIC_PROGRAM_START}, "BASIC's work area"},
        {{BASIC_PROGRAM_START, program_end}, "the BASIC program"},
        {{ram_end - MONITOR_RAM_SIZE, ram_end}, "the Monitor's stack and work area"},
        {{ram_end, PAC_START}, "addresses past the end of RAM"},
        {{PAC_START, TOP_OF_RAM_WORD}, "the BASIC and Monitor ROMs"},
        {{TOP_OF_RAM_WORD, TOP_OF_RAM_WORD + 2}, "the Monitor's record of the top of RAM"},
        {{CHARGEN_START, CHARACTER_RAM_START}, "the character ROM"},
    };
    for (size_t i = 0; i < COUNT_OF(taken); i++) {
        if (taken[i].area.start < taken[i].area.end &&
            !stays_out_of(context, code, taken[i].area, taken[i].what)) {
            return false;
        }
    }
    return true;
}

// The installer's address as the first line gives it, or 0 if that is some other line.
static uint32_t address_from_line(const Image *image, uint32_t limit) {
    StoredLine line = {0};
    if (!stored_basic_next_line(image->memory, limit, &line) || line.number ||
        line.link != line.end) {
        return 0;
    }
    const uint8_t *minus = memchr(line.text, KEYWORD_MINUS, line.length);
    const uint32_t distance = minus ? (uint16_t)strtoul((const char *)minus + 1, NULL, 10) : 0;
    Buffer expected = {0};
    append_line_for(&expected, distance);
    const bool matches = strcmp(buffer_text(&expected), (const char *)line.text) == 0;
    buffer_free(&expected);
    const uint32_t end = stored_basic_end(image->memory, limit);
    return matches && end && end + LANDING + distance <= limit ? limit - distance - LANDING : 0;
}

// Reads the operands, trusting the caller to compare the rest.
static bool decode_installer(const uint8_t *bytes, uint32_t size, BasicCarriedCode *code) {
    uint32_t at = FIRST_MOVE;
    for (; at + MOVE_SIZE + CLOSING_SIZE <= size && bytes[at] == LD_DE; at += MOVE_SIZE) {
        const uint32_t end = word_at(bytes + at + 1) + 1U;
        const uint32_t length = word_at(bytes + at + 4);
        if (length > end || length > size) {
            return false;
        }
        size -= length;
        image_put(code->bytes, end - length, bytes + size, length);
    }
    if (at + CLOSING_SIZE > size) {
        return false;
    }
    if (word_at(bytes + at + USR_OPERAND) != FUNCTION_CALL_ERROR) {
        code->bytes->has_entry = true;
        code->bytes->entry = word_at(bytes + at + USR_OPERAND);
    }
    if (at + CLOSING_SIZE + KEEPING_SIZE <= size) {
        code->kept.start = word_at(bytes + at + MEMORY_TOP_OPERAND) + 1U;
        code->kept.end = (uint16_t)(word_at(bytes + LOWEST_TOP_OPERAND) - WORK_AREA_OFFSET);
        if (code->kept.start >= code->kept.end || code->kept.start < BASIC_WORK_AREA ||
            code->kept.end > PAC_START) {
            return false;
        }
    }
    basic_reserve_code_bytes(code);
    return true;
}

uint32_t basic_find_installer(const Image *image, BasicCarriedCode *code) {
    const uint32_t limit = stored_basic_limit(image);
    const uint32_t address = address_from_line(image, limit);
    const Segment extent = image_extent(image);
    *code = (BasicCarriedCode){0};
    if (!address || extent.start != BASIC_PROGRAM_START || extent.end != limit ||
        (image->has_entry && image->entry != address)) {
        return 0;
    }
    code->bytes = image_new(IMAGE_CODE, image->origin);
    Buffer rebuilt = {0};
    Context silent = {0};
    if (decode_installer(image->memory + address, limit - address, code) &&
        basic_code_fits(&silent, code, address, 0)) {
        basic_append_installer(&rebuilt, code, address);
    }
    const bool same = rebuilt.bytes && rebuilt.length == limit - address &&
                      memcmp(rebuilt.bytes, image->memory + address, rebuilt.length) == 0;
    buffer_free(&rebuilt);
    if (!same) {
        image_free(code->bytes);
        *code = (BasicCarriedCode){0};
    }
    return same ? address : 0;
}

Image *basic_carried_code(const Image *image) {
    BasicCarriedCode code;
    basic_find_installer(image, &code);
    return code.bytes;
}

uint32_t basic_ram_needed(const Image *image) {
    BasicCarriedCode code;
    basic_find_installer(image, &code);
    image_free(code.bytes);
    const uint32_t loaded = stored_basic_limit(image) + BREATHING_ROOM + BASIC_USUAL_STRING_SPACE;
    return (code.kept.end > loaded ? code.kept.end : loaded) + MONITOR_RAM_SIZE;
}
