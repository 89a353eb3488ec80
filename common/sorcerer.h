// The facts about the machine and its firmware that more than one part needs.
#ifndef COMMON_SORCERER_H
#define COMMON_SORCERER_H

enum {
    CPU_HZ = 2106333,
    FRAME_CYCLES = 35061,
    ADDRESS_SPACE = 0x10000,

    PAC_START = 0xC000,
    PAC_SIZE = 0x2000,
    PAC_WARM_START = 0xDFFA,
    PAC_COLD_START = 0xDFFD,
    MONITOR_START = 0xE000,
    MONITOR_SIZE = 0x1000,
    TOP_OF_RAM_WORD = 0xF000,
    SCREEN_START = 0xF080,
    SCREEN_COLUMNS = 64,
    SCREEN_ROWS = 30,
    CHARGEN_START = 0xF800,
    CHARGEN_SIZE = 0x400,
    CHARACTER_RAM_START = 0xFC00,
    GLYPH_ROWS = 8,

    // The Monitor's work area starts this far below the top of RAM, with its stack beneath.
    WORK_AREA_OFFSET = 0x6E,
    // The work area and the stack together.
    MONITOR_RAM_SIZE = 0x100,

    CPM_START = 0x0100,

    BASIC_WORK_AREA = 0x0100,
    BASIC_CURRENT_LINE = 0x0147,
    BASIC_VARIABLES_POINTER = 0x01B7,
    BASIC_ARRAYS_POINTER = 0x01B9,
    BASIC_ARRAYS_END_POINTER = 0x01BB,
    BASIC_PROGRAM_START = 0x01D5,
    BASIC_AUTORUN_ENTRY = 0xC858,
    BASIC_TAPE_TYPE = 0xC2,
    BASIC_LAST_LINE = 65529,
};

// Addresses in the firmware and its work areas, on which our ROMs and the originals agree.
enum {
    MONITOR_WARM_START = 0xE003,
    MONITOR_USER_START = 0xE006,
    MONITOR_BREAK_CHECK = 0xE015,
    MONITOR_SCAN = 0xE018,
    MONITOR_VIDEO = 0xE01B,

    BASIC_ERROR_ENTRY = 0xC322,
    BASIC_RELINK = 0xC3DD,
    BASIC_CLEAR = 0xC426,
    BASIC_RUN_ON = 0xC689,

    BASIC_STACK_TOP_POINTER = 0x0145,
    BASIC_MEMORY_TOP_POINTER = 0x0192,
    BASIC_STATEMENT_POINTER = 0x01AF,
    // The accumulator's last byte, which is 00 just when it holds zero.
    BASIC_ACCUMULATOR_EXPONENT = 0x01C2,
    // What BASIC_CURRENT_LINE holds outside the program.
    BASIC_DIRECT_MODE = 0xFFFF,
};

#endif
