#include "asm/symbols/later_names.h"

#include <string.h>

// These lists never grow. Each name lacks its prefix, and has a space on both sides.
static const char first_monitor_names[] =
    " COLD_START WARM_START USER_START RECEIVE SEND SERIAL_IN SERIAL_OUT BREAK_CHECK KEYBOARD "
    "VIDEO PARALLEL_IN PARALLEL_OUT MOTOR_ON MOTOR_OFF SAVE LOAD READ_LINE FIND_WORK_AREA "
    "SEND_TEXT ERROR ABORT SEND_HEX_WORD SEND_HEX_BYTE SEND_NEWLINE SEND_ADDRESS "
    "SEND_SPACED_BYTE SKIP_DELIMITERS FIRST_ARGUMENT NEXT_ARGUMENT PARSE_HEX MOTOR_OFF_NOW "
    "WRITE_LEADER SEND_SPACES READ_CHECKSUM READ_LEADER UPPER_CASE WRITE_CHECKSUM CENTRONICS "
    "PRINT_ONLY RESET_SCREEN SHOW_CURSOR CURSOR_ADDRESS HIDE_CURSOR LOAD_GRAPHICS "
    "GRAPHICS_TABLE DUMP_COMMAND ENTER_COMMAND MOVE_COMMAND GO_COMMAND SET_COMMAND "
    "SAVE_COMMAND FILES_COMMAND LOAD_COMMAND BATCH_COMMAND CREATE_COMMAND LIST_COMMAND "
    "TEST_COMMAND PAC_COMMAND ";
static const char first_basic_names[] =
    " COLD_START WARM_START READY_TEXT ERROR READY RELINK RESET COMPARE_HL_DE PRINT_CHAR "
    "WAIT_KEY RUN_ON GET_INTEGER FC_ERROR PARSE_DECIMAL AUTORUN FRESH_LINE NEWLINE "
    "RETURN_BYTE PRINT_TEXT GET_BYTE RETURN_INTEGER PRINT_DECIMAL WARM_JUMP USR_JUMP "
    "USR_ADDRESS OUT_STUB INP_STUB NULLS WIDTH LAST_ZONE MUTED STACK_TOP CURRENT_LINE "
    "PROGRAM_POINTER INPUT_LINE COLUMN IS_STRING MEMORY_TOP FREE_STRING_TOP STATEMENT_POINTER "
    "TEXT_POINTER CONT_LINE CONT_POINTER VARIABLES_POINTER ARRAYS_POINTER ARRAYS_END_POINTER "
    "DATA_POINTER ACCUMULATOR PROGRAM_START ";

static bool is_missing_from(const char *list, const char *prefix, const char *name) {
    if (strncmp(name, prefix, strlen(prefix)) != 0) {
        return false;
    }
    const char *word = name + strlen(prefix);
    const size_t length = strlen(word);
    for (const char *space = list; space[1]; space = strchr(space + 1, ' ')) {
        if (strncmp(space + 1, word, length) == 0 && space[1 + length] == ' ') {
            return false;
        }
    }
    return true;
}

bool asm_is_later_name(const char *name) {
    return is_missing_from(first_monitor_names, "MON_", name) ||
           is_missing_from(first_basic_names, "BASIC_", name);
}
