// BASIC's cold start never returns, and erases any program. So the opening code makes the closing
// code the Monitor's input driver. When BASIC first asks for a key, that moves the program down
// from between the two, and starts it.
#include "pack/disk/basic_com.h"

#include "common/machine_code.h"
#include "common/stored_basic.h"
#include "pack/program.h"

#include <string.h>

enum {
    CARRIED_START = 0x0300,     // past all that a cold start writes
    COMMAND_PROCESSOR = 0xA200, // in 48 KB, which is the most that leaves room for a ROM-PAC
};

// Offsets in the opening code, and then in the closing code.
enum { CLOSING_OPERAND = 27, REFUSAL_TEXT = 40 };
enum { DRIVER_OPERAND = 4, START_OPERAND = 29, ENTRY_OPERAND = 37, RUN = 39, CLOSING_SIZE = 45 };

typedef struct {
    uint16_t start, length, entry;
} Carried;

// The instructions that only this code has. Those with (IY+n) follow WITH_IY.
enum { JP_NZ = 0xC2, FETCH_L = 0x6E, FETCH_H = 0x66, STORE_L = 0x75, STORE_H = 0x74, STORE = 0x36 };
enum { BDOS = 5, PRINT_TEXT = 9 };

static void append_opening(Buffer *out, uint16_t closing) {
    const size_t end = out->length + CARRIED_START - CPM_START;
    EMIT(out, FETCH_HL, WORD(INC_BASIC_READY_TEXT), LD_DE, 'R', 'E', OR_A, PREFIX, SBC_HL_DE);
    EMIT(out, LD_DE, WORD(CPM_START + REFUSAL_TEXT), LD_C, PRINT_TEXT, JP_NZ, WORD(BDOS));

    EMIT(out, CALL, WORD(INC_MON_FIND_WORK_AREA));
    EMIT(out, WITH_IY, FETCH_L, INC_MWA_INPUT, WITH_IY, FETCH_H, INC_MWA_INPUT + 1);
    EMIT(out, STORE_HL, WORD(closing + DRIVER_OPERAND));
    EMIT(out, WITH_IY, STORE, INC_MWA_INPUT, (uint8_t)closing);
    EMIT(out, WITH_IY, STORE, INC_MWA_INPUT + 1, (uint8_t)(closing >> 8));
    EMIT(out, JP, WORD(INC_BASIC_COLD_START));

    buffer_append_text(out, "This needs BASIC in the ROM-PAC slot$");
    const size_t gap = end - out->length;
    memset(buffer_extend(out, gap), 0, gap);
}

static void append_closing(Buffer *out, Carried carried) {
    // The opening code has filled in the input driver that was there before.
    EMIT(out, CALL, WORD(INC_MON_FIND_WORK_AREA), LD_HL, WORD(0));
    EMIT(out, WITH_IY, STORE_L, INC_MWA_INPUT, WITH_IY, STORE_H, INC_MWA_INPUT + 1);
    EMIT(out, WITH_IY, LD_SP_HL, LD_A, '\f', CALL, WORD(INC_MON_SEND));

    // A program that brings its own pointers then overwrites this one.
    EMIT(out, LD_HL, WORD(carried.start + carried.length), STORE_HL, WORD(BASIC_VARIABLES_POINTER));
    EMIT(out, LD_HL, WORD(CARRIED_START), LD_DE, WORD(carried.start), LD_BC, WORD(carried.length));
    EMIT(out, PREFIX, LDIR, JP, WORD(carried.entry));

    // The entry of a program that has none does what RUN does.
    EMIT(out, CALL, WORD(BASIC_CLEAR), JP, WORD(BASIC_RUN_ON));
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
