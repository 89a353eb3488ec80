// Every warning, with the name that -Wno-NAME and -Werror=NAME call it by. People's scripts give
// these names, so one stays here even if its warning goes.
#ifndef COMMON_DIAGNOSTICS_WARNINGS_H
#define COMMON_DIAGNOSTICS_WARNINGS_H

// clang-format off
#define WARNINGS(X) \
    /* Assembly */ \
    X(AFTER_END, "after-end") \
    X(COMPILER, "compiler") \
    X(DIALECT, "dialect") \
    X(DISTANCE, "distance") \
    X(END_LABEL, "end-label") \
    X(ESCAPE, "escape") \
    X(LEADING_ZERO, "leading-zero") \
    X(LETTER_CASE, "letter-case") \
    X(LONE_LABEL, "lone-label") \
    X(MISSING_ARGUMENT, "missing-argument") \
    X(OPEN_PHASE, "open-phase") \
    X(PRECEDENCE, "precedence") \
    X(REDEFINED, "redefined") \
    X(REGISTER_NAME, "register-name") \
    X(SCOPE, "scope") \
    X(TRUTH, "truth") \
    X(USER, "user") \
    /* BASIC */ \
    X(CAPTURED_TEXT, "captured-text") \
    X(EMPTY_INPUT, "empty-input") \
    X(EMPTY_LINE, "empty-line") \
    X(HIDDEN_KEYWORD, "hidden-keyword") \
    X(IGNORED_TEXT, "ignored-text") \
    X(JOINED_STRINGS, "joined-strings") \
    X(LINE_ORDER, "line-order") \
    X(LONG_LINE, "long-line") \
    X(MISSING_LINE, "missing-line") \
    X(NEVER_SET, "never-set") \
    X(NOT_IN_ORIGINAL, "not-in-original") \
    X(OTHER_BASIC, "other-basic") \
    X(OUT_OF_RANGE, "out-of-range") \
    X(REPEATED_LINE, "repeated-line") \
    X(SAME_NAME, "same-name") \
    X(SELF_READING, "self-reading") \
    X(STRING_SPACE, "string-space") \
    X(SYNTAX, "syntax") \
    X(TOO_BIG, "too-big") \
    X(TYPE_MISMATCH, "type-mismatch") \
    X(UNREACHED, "unreached") \
    X(WRAPPED_LINE, "wrapped-line") \
    /* Files and tapes */ \
    X(AUDIO_LENGTH, "audio-length") \
    X(DAMAGED, "damaged") \
    X(DROPPED, "dropped") \
    X(LONG_NAME, "long-name") \
    X(NOT_COMPRESSED, "not-compressed") \
    X(OTHER_ROMS, "other-roms") \
    X(OVER_ROM, "over-rom") \
    X(OVER_STACK, "over-stack") \
    X(REPAIRED, "repaired") \
    X(UNCLOSED, "unclosed") \
    /* Options and inputs */ \
    X(IGNORED_INPUT, "ignored-input") \
    X(IGNORED_OPTION, "ignored-option") \
    /* Running */ \
    X(AMBIGUOUS_NAME, "ambiguous-name") \
    X(BARE_ADDRESS, "bare-address") \
    X(BLANK_DISK, "blank-disk") \
    X(EMPTY_DRIVE, "empty-drive") \
    X(EMPTY_RECORDING, "empty-recording") \
    X(EMPTY_SERIAL, "empty-serial") \
    X(ENDLESS_HALT, "endless-halt") \
    X(LEFT_OFF_DISK, "left-off-disk") \
    X(LONG_TRACE, "long-trace") \
    X(LOST_OUTPUT, "lost-output") \
    X(OVERRUN, "overrun") \
    X(WRONG_BAUD, "wrong-baud") \
    X(RUNAWAY, "runaway") \
    X(TAPE_END, "tape-end") \
    X(UNENTERED_LINE, "unentered-line") \
    X(UNREAD_KEYS, "unread-keys") \
    X(UNSAVED_DISK, "unsaved-disk") \
    X(UNSET_REGISTER, "unset-register") \
    X(ORIGINAL_ROMS, "original-roms") \
    X(WORK_AREA, "work-area")
// clang-format on

#define WARNING_ENUMERATOR(identifier, name) WARNING_##identifier,
typedef enum { NO_WARNING, WARNINGS(WARNING_ENUMERATOR) WARNING_COUNT } Warning;
#undef WARNING_ENUMERATOR

// "" for NO_WARNING.
const char *warning_name(Warning warning);
// NO_WARNING if there is none of that name.
Warning warning_named(const char *name);

#endif
