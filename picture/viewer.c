#include "picture/viewer.h"

#include "common/machine_code.h"
#include "picture/cell.h"

enum { PAIR = 2 };

// Ends with the picture itself, which is why it comes last.
static void append_drawing(Buffer *out, const Buffer *picture, uint32_t origin) {
    const uint32_t first = picture->bytes[0];
    const uint32_t glyph_bytes = picture->bytes[1] * (uint32_t)CELL_SIDE;
    const uint8_t *block = picture->bytes + PAIR + glyph_bytes;
    const uint8_t columns = block[0];
    const uint8_t rows = block[1];
    const uint32_t corner =
        SCREEN_START + (SCREEN_ROWS - rows) / 2U * SCREEN_COLUMNS + (SCREEN_COLUMNS - columns) / 2U;
    EMIT(out, WITH_IY, PUSH_HL, CALL, WORD(INC_MON_FIND_WORK_AREA));
    EMIT(out, CALL, WORD(INC_MON_RESET_SCREEN), CALL, WORD(INC_MON_HIDE_CURSOR));
    EMIT(out, LD_HL, WORD(0));
    const size_t operand = out->length - PAIR;
    if (glyph_bytes) {
        EMIT(out, LD_DE, WORD(CHARGEN_START + first * CELL_SIDE), LD_BC, WORD(glyph_bytes));
        EMIT(out, PREFIX, LDIR);
    }
    EMIT(out, LD_DE, WORD(corner), LD_A, rows);
    const size_t next_row = out->length;
    EMIT(out, LD_BC, WORD(columns), PREFIX, LDIR);
    EMIT(out, EX_DE_HL, LD_C, (uint8_t)(SCREEN_COLUMNS - columns), ADD_HL_BC, EX_DE_HL, DEC_A);
    EMIT(out, JR_NZ, (uint8_t)(next_row - out->length - PAIR));
    // The Monitor learns what is now under its cursor, or its next character would leave a hole.
    EMIT(out, CALL, WORD(INC_MON_SHOW_CURSOR), CALL, WORD(INC_MON_HIDE_CURSOR));
    EMIT(out, WITH_IY, POP_HL, RET);
    set_word_at(out->bytes + operand, (uint16_t)(origin + out->length));
    buffer_append(out, picture->bytes + PAIR, glyph_bytes);
    buffer_append(out, block + PAIR, (size_t)columns * rows);
}

void picture_append_program(Buffer *out, const Buffer *picture, uint16_t address) {
    const uint32_t origin = address - (uint32_t)out->length;
    EMIT(out, CALL, WORD(0));
    const size_t wait = out->length;
    EMIT(out, CALL, WORD(INC_MON_KEYBOARD));
    EMIT(out, JR_Z, (uint8_t)(wait - out->length - PAIR));
    EMIT(out, CALL, WORD(INC_MON_FIND_WORK_AREA), JP, WORD(INC_MON_RESET_SCREEN));
    set_word_at(out->bytes + wait - PAIR, (uint16_t)(origin + out->length));
    append_drawing(out, picture, origin);
}

void picture_append_usr_routine(Buffer *out, const Buffer *picture, uint16_t address) {
    const uint32_t origin = address - (uint32_t)out->length;
    EMIT(out, WORD(0), FETCH_HL, WORD(address), STORE_HL, WORD(INC_BASIC_USR_ADDRESS));
    append_drawing(out, picture, origin);
}
