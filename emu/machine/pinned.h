// The addresses in the firmware and its work areas that the emulator relies on, beyond those of
// common/sorcerer.h. Our ROMs and the originals agree on each.
#ifndef EMU_MACHINE_PINNED_H
#define EMU_MACHINE_PINNED_H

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
