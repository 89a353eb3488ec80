// What an option needs in order to have any effect. Each option states its needs in its table. The
// code that does the work notes which were met, and an option that lacks one gets a warning.
#ifndef LOAD_NEEDS_H
#define LOAD_NEEDS_H

#include "common/diagnostics/report.h"

// Each has the words that follow "--OPTION has no effect: " when it is not met.
// clang-format off
#define NEEDS(X) \
    /* Of the inputs */ \
    X(SOURCE, "no input is a source") \
    X(ASSEMBLY, "no input is assembly source") \
    X(BASIC, "no input is a BASIC program") \
    X(TAPE, "no program comes from a tape or a recording") \
    X(DAMAGEABLE, "no program comes from a tape, a recording, a quickload file or Intel HEX") \
    X(MOVABLE, "nothing here is machine code to be placed") \
    X(STARTABLE, "nothing here can be given a start address") \
    X(PICTURE, "no test expects a picture") \
    /* Of the output */ \
    X(OUTPUT, "there is no output; give -o") \
    X(ROOM_FOR_ENTRY, "nothing that is written has room for a start address") \
    X(NO_VECTOR, "the ROM-PAC starts by its own jump at DFFD") \
    X(ROOM_FOR_NAME, "the output has no room for a name") \
    X(ROOM_FOR_TYPE, "the output has no room for a file type") \
    X(AUDIO_OUTPUT, "the output is not audio") \
    X(PAGE, "the output is not a web page") \
    /* Of the machine */ \
    X(NO_SNAPSHOT, "a snapshot is a whole machine, with its own ROMs") \
    X(BOOT, "a machine is booted only to make a snapshot or a web page") \
    X(RAM, "it counts only when BASIC or C is built, or a machine is booted") \
    X(SLOT, "the program is a ROM-PAC, and takes the slot") \
    X(DISK, "the machine has no disk") \
    /* Of the run */ \
    X(WINDOW, "the run has no window") \
    X(SCREEN, "the run is headless") \
    X(SOUND, "no sound is played or saved") \
    X(SERIAL_LINE, "nothing is attached to the serial line") \
    X(SERIAL_SENDER, "nothing sends to the serial line") \
    X(SERIAL_FILE, "no file is sent down the serial line") \
    X(SCRIPT, "commands are being typed at a terminal")
// clang-format on

#define NEED_PLACE(name, lack) NEED_PLACE_OF_##name,
enum { NEEDS(NEED_PLACE) NEED_COUNT };
#undef NEED_PLACE

#define NEED_BIT(name, lack) NEED_##name = 1 << NEED_PLACE_OF_##name,
enum { NEEDS(NEED_BIT) };
#undef NEED_BIT

// A set of NEED_ bits.
typedef uint32_t Needs;
_Static_assert(NEED_COUNT < 32, "each need is a bit of an int");

// The needs of the options that both a command line and a test script's `program` line take.
enum {
    NEEDS_OF_ROM = NEED_NO_SNAPSHOT | NEED_BOOT,
    NEEDS_OF_PAC = NEEDS_OF_ROM | NEED_SLOT,
    NEEDS_OF_ENTRY = NEED_ROOM_FOR_ENTRY | NEED_NO_VECTOR,
    NEEDS_OF_GO = NEED_STARTABLE | NEEDS_OF_ENTRY,
    // A program that fails to build is taken to meet all of these.
    NEEDS_OF_PROGRAM = NEED_SOURCE | NEED_ASSEMBLY | NEED_BASIC | NEED_TAPE | NEED_DAMAGEABLE |
                       NEED_MOVABLE | NEEDS_OF_GO | NEEDS_OF_PAC | NEED_RAM | NEED_PICTURE |
                       NEED_DISK,
};

// `met` may be NULL, for a caller that does not ask.
void needs_meet(Needs *met, Needs needs);
// False, with a warning about the option of that name, unless all its needs are met.
bool needs_check(Context *context, Location where, const char *option, Needs needs, Needs met);
// Warns that the option's `value` has given way to a later one.
void warn_of_overridden_option(Context *context, Location where, const char *option,
                               const char *value, const char *later_value);

#endif
