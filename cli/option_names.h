// Every long option of every command. Code names an option by its enumerator, so a typo does not
// compile. What an option takes and means is in the table of each command that has it.
#ifndef CLI_OPTION_NAMES_H
#define CLI_OPTION_NAMES_H

// clang-format off
#define OPTION_NAMES(X) \
    X(OPTION_AUDIO, "audio") \
    X(OPTION_AUTORUN, "autorun") \
    X(OPTION_BATCH, "batch") \
    X(OPTION_BAUD, "baud") \
    X(OPTION_BOOT_ROM, "boot-rom") \
    X(OPTION_CALLGRIND, "callgrind") \
    X(OPTION_CHARGEN, "chargen") \
    X(OPTION_CHECK, "check") \
    X(OPTION_COMMANDS, "commands") \
    X(OPTION_COMPLETION, "completion") \
    X(OPTION_COMPRESS, "compress") \
    X(OPTION_COVERAGE, "coverage") \
    X(OPTION_CRUNCH, "crunch") \
    X(OPTION_CYCLES, "cycles") \
    X(OPTION_DATA, "data") \
    X(OPTION_DEFINE, "define") \
    X(OPTION_DEPS, "deps") \
    X(OPTION_DIALECT, "dialect") \
    X(OPTION_DISK, "disk") \
    X(OPTION_DISK_BASE, "disk-base") \
    X(OPTION_DUMP, "dump") \
    X(OPTION_ECHO, "echo") \
    X(OPTION_ENTRY, "entry") \
    X(OPTION_EVAL, "eval") \
    X(OPTION_FILE, "file") \
    X(OPTION_FILTER, "filter") \
    X(OPTION_FIRST, "first") \
    X(OPTION_FORMAT, "format") \
    X(OPTION_FULL_SPEED, "full-speed") \
    X(OPTION_GO, "go") \
    X(OPTION_HEADLESS, "headless") \
    X(OPTION_HELP, "help") \
    X(OPTION_INCLUDE, "include") \
    X(OPTION_JOBS, "jobs") \
    X(OPTION_JOYSTICK, "joystick") \
    X(OPTION_JOYSTICK_LINES, "joystick-lines") \
    X(OPTION_JUNIT, "junit") \
    X(OPTION_KEEP_BAD, "keep-bad") \
    X(OPTION_KEYS, "keys") \
    X(OPTION_KIND, "kind") \
    X(OPTION_LINK, "link") \
    X(OPTION_LIST, "list") \
    X(OPTION_LISTING, "listing") \
    X(OPTION_LOAD, "load") \
    X(OPTION_MAKE, "make") \
    X(OPTION_MAN, "man") \
    X(OPTION_MONITOR, "monitor") \
    X(OPTION_MUTE, "mute") \
    X(OPTION_NAME, "name") \
    X(OPTION_NO_CHECK, "no-check") \
    X(OPTION_OUTPUT, "output") \
    X(OPTION_PAC, "pac") \
    X(OPTION_PLOT, "plot") \
    X(OPTION_POSITIONAL, "positional") \
    X(OPTION_PRINTER, "printer") \
    X(OPTION_PRINTER_RAW, "printer-raw") \
    X(OPTION_PROFILE, "profile") \
    X(OPTION_PROFILE_ROWS, "profile-rows") \
    X(OPTION_PROTECT, "protect") \
    X(OPTION_QUIET, "quiet") \
    X(OPTION_RAM, "ram") \
    X(OPTION_RECORD, "record") \
    X(OPTION_RECORD2, "record2") \
    X(OPTION_RENUMBER, "renumber") \
    X(OPTION_SCREEN, "screen") \
    X(OPTION_SCREENSHOT, "screenshot") \
    X(OPTION_SERIAL, "serial") \
    X(OPTION_SERIAL_FORMAT, "serial-format") \
    X(OPTION_SERIAL_IN, "serial-in") \
    X(OPTION_SERIAL_OUT, "serial-out") \
    X(OPTION_SERIAL_OVERRUNS, "serial-overruns") \
    X(OPTION_SERIAL_TEXT, "serial-text") \
    X(OPTION_SPEAKER, "speaker") \
    X(OPTION_STDIO, "stdio") \
    X(OPTION_STEP, "step") \
    X(OPTION_SYM, "sym") \
    X(OPTION_SYMBOLS, "symbols") \
    X(OPTION_TAPE, "tape") \
    X(OPTION_TAPE2, "tape2") \
    X(OPTION_TERMINAL, "terminal") \
    X(OPTION_TRACE, "trace") \
    X(OPTION_TRACE_LINES, "trace-lines") \
    X(OPTION_TRACE_PROGRAM, "trace-program") \
    X(OPTION_TYPE, "type") \
    X(OPTION_UNICODE, "unicode") \
    X(OPTION_UNTIL, "until") \
    X(OPTION_UPDATE_PICTURES, "update-pictures") \
    X(OPTION_WARN, "warn") \
    X(OPTION_WATCH, "watch") \
    X(OPTION_WINDOW, "window") \
    X(OPTION_WITH, "with") \
    X(OPTION_WRITE_DISKS, "write-disks") \
    X(OPTION_XREF, "xref")
// clang-format on

#define OPTION_ENUMERATOR(id, name) id,
typedef enum { NO_OPTION, OPTION_NAMES(OPTION_ENUMERATOR) OPTION_ID_COUNT } OptionId;
#undef OPTION_ENUMERATOR

// As it is typed, without the dashes.
const char *option_name(OptionId id);

#endif
