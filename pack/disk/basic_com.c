// BASIC's cold start never returns, and erases any program. So the opening code makes the closing
// code the Monitor's input driver. When BASIC first asks for a key, that moves the program down
// from between the two, and starts it.
#include "pack/disk/basic_com.h"

#include "common/stored_basic.h"
#include "pack/program.h"

#include <string.h>

enum {
    CARRIED_START = 0x0300,     // past all that a cold start writes
    COMMAND_PROCESSOR = 0xA200, // in 48 KB, which is the most that leaves room for a ROM-PAC
};

// Offsets in the opening code, and then in the closing code.
enum { CLOSING_OPERAND = 27, REFUSAL_TEXT = 41 };
enum { DRIVER_OPERAND = 4, START_OPERAND = 29, ENTRY_OPERAND = 37, RUN = 39, CLOSING_SIZE = 45 };

typedef struct {
    uint16_t start, length, entry;
} Carried;

#define WORD(value) (uint8_t)(value), (uint8_t)((value) >> 8)

static void append_opening(Buffer *out, uint16_t closing) {
    // clang-format off
    const uint8_t code[REFUSAL_TEXT] = {
        0x2A, WORD(INC_BASIC_READY_TEXT),       // ld hl,(READY_TEXT)
        0x11, 'R', 'E',                         // ld de,"RE"
        0xB7, 0xED, 0x52,                       // or a; sbc hl,de
        0x11, WORD(CPM_START + REFUSAL_TEXT),   // ld de,refusal
        0x0E, 9, 0xC2, WORD(5),                 // ld c,9; jp nz,5
        0xCD, WORD(INC_MON_FIND_WORK_AREA),     // call FIND_WORK_AREA
        0xFD, 0x6E, INC_MWA_INPUT,              // ld l,(iy+INPUT)
        0xFD, 0x66, INC_MWA_INPUT + 1,          // ld h,(iy+INPUT+1)
        0x22, WORD(closing + DRIVER_OPERAND),   // ld (driver),hl
        0xFD, 0x36, INC_MWA_INPUT, (uint8_t)closing,            // ld (iy+INPUT),LOW closing
        0xFD, 0x36, INC_MWA_INPUT + 1, (uint8_t)(closing >> 8), // ld (iy+INPUT+1),HIGH closing
        0xC3, WORD(INC_BASIC_COLD_START),       // jp COLD_START
    };
    // clang-format on
    const size_t end = out->length + CARRIED_START - CPM_START;
    buffer_append(out, code, sizeof code);
    buffer_append_text(out, "This needs BASIC in the ROM-PAC slot$");
    const size_t gap = end - out->length;
    memset(buffer_extend(out, gap), 0, gap);
}

static void append_closing(Buffer *out, Carried carried) {
    // clang-format off
    const uint8_t code[CLOSING_SIZE] = {
        0xCD, WORD(INC_MON_FIND_WORK_AREA),     // call FIND_WORK_AREA
        0x21, WORD(0),                          // ld hl,driver
        0xFD, 0x75, INC_MWA_INPUT,              // ld (iy+INPUT),l
        0xFD, 0x74, INC_MWA_INPUT + 1,          // ld (iy+INPUT+1),h
        0xFD, 0xF9,                             // ld sp,iy
        0x3E, '\f', 0xCD, WORD(INC_MON_SEND),   // ld a,CLEAR; call SEND
        0x21, WORD(carried.start + carried.length), // ld hl,end
        0x22, WORD(BASIC_VARIABLES_POINTER),    // ld (VARIABLES_POINTER),hl
        0x21, WORD(CARRIED_START),              // ld hl,CARRIED_START
        0x11, WORD(carried.start),              // ld de,start
        0x01, WORD(carried.length),             // ld bc,length
        0xED, 0xB0,                             // ldir
        0xC3, WORD(carried.entry),              // jp entry
        0xCD, WORD(BASIC_CLEAR),                // run: call RESET
        0xC3, WORD(BASIC_RUN_ON),               // jp RUN_ON
    };
    // clang-format on
    buffer_append(out, code, sizeof code);
}

static void append_file(Buffer *out, Carried carried, const uint8_t *program) {
    append_opening(out, (uint16_t)(CARRIED_START + carried.length));
    buffer_append(out, program, carried.length);
    append_closing(out, carried);
}

static bool can_carry(Segment extent) {
    return extent.start > CPM_START && extent.start <= BASIC_PROGRAM_START &&
           extent.end > BASIC_PROGRAM_START;
}

bool basic_com_wrap(Context *context, const Image *program, Buffer *bytes) {
    const Segment extent = image_extent(program);
    const uint32_t length = extent.end - extent.start;
    const uint32_t limit = COMMAND_PROCESSOR - CARRIED_START - CLOSING_SIZE;
    Segment first = {0};
    image_next_segment(program, &first);
    if (!can_carry(extent) || first.end != extent.end ||
        !stored_basic_is_linked(program->memory, extent.end)) {
        return report_error(context, in_file(program->origin),
                            "CP/M can start BASIC only if it is one run of linked lines, with no "
                            "#memory apart from them");
    }
    if (length > limit) {
        return report_error(context, in_file(program->origin),
                            "the program takes %u bytes, and CP/M can load %u of BASIC", length,
                            limit);
    }
    const uint32_t entry = program->has_entry ? program->entry : CARRIED_START + length + RUN;
    append_file(bytes, (Carried){(uint16_t)extent.start, (uint16_t)length, (uint16_t)entry},
                program->memory + extent.start);
    return true;
}

Image *basic_com_unwrap(const char *origin, const Buffer *bytes) {
    const size_t offset = CARRIED_START - CPM_START;
    if (bytes->length < offset) {
        return NULL;
    }
    const uint16_t length =
        (uint16_t)(word_at(bytes->bytes + CLOSING_OPERAND) - DRIVER_OPERAND - CARRIED_START);
    if (length > COMMAND_PROCESSOR || bytes->length < offset + length + CLOSING_SIZE) {
        return NULL;
    }
    const uint8_t *program = bytes->bytes + offset;
    const Carried carried = {word_at(program + length + START_OPERAND), length,
                             word_at(program + length + ENTRY_OPERAND)};
    Buffer again = {0};
    append_file(&again, carried, program);
    const bool is_ours = memcmp(again.bytes, bytes->bytes, again.length) == 0 &&
                         can_carry((Segment){carried.start, (uint32_t)carried.start + length});
    buffer_free(&again);
    if (!is_ours) {
        return NULL;
    }
    Image *image = image_new(IMAGE_BASIC, origin);
    image_put(image, carried.start, program, length);
    image->has_entry = carried.entry != CARRIED_START + length + RUN;
    image->entry = image->has_entry ? carried.entry : 0;
    pack_make_basic(image);
    return image;
}
