// Phrases: runs of two to six instructions that share one handler, such as LD A,(HL); CP n; JR NZ.
// The jump from one handler to the next costs the host more than most instructions do, and within
// a phrase the compiler drops the flags that nothing reads. A branch that is taken leaves the
// phrase early. A jump into its middle is no trouble, since that address has an entry of its own.
//
// Z80_PHRASES(X) calls X(name, name, ...) for each phrase, with the names of instructions.h. The
// entries, the handlers, the decoder and the tests are all made from that one list, which is chosen
// from the profiles and sources of programs. Each phrase takes some milliseconds to compile, which
// is what keeps it short.
//
// Those that read a byte of data, READING_PHRASES, have two handlers. The ordinary one first tests
// whether the byte is a device's. The direct one does not, and serves a machine that has no device.
// So that single instructions have direct handlers too, that list holds phrases of one.
//
// No phrase may use a port, since a request to stop is noticed only at a handler's end. SCF and CCF
// may come only first, since they read Q, which is recorded only at a handler's end.
#ifndef EMU_CPU_PHRASES_H
#define EMU_CPU_PHRASES_H

#include "emu/cpu/phrase_list.h"

enum { PHRASE_LIMIT = 6 };

// clang-format off

#define OTHER_PHRASES(X) PHRASE_SHARE_1(X) PHRASE_SHARE_2(X) PHRASE_SHARE_3(X)
#define Z80_PHRASES(X) OTHER_PHRASES(X) READING_PHRASES(X)

#define BY_LENGTH(a, b, c, d, e, f, chosen, ...) chosen
#define NAME_1(prefix, a) prefix##_##a
#define NAME_2(prefix, a, b) prefix##_##a##_##b
#define NAME_3(prefix, a, ...) NAME_2(prefix##_##a, __VA_ARGS__)
#define NAME_4(prefix, a, ...) NAME_3(prefix##_##a, __VA_ARGS__)
#define NAME_5(prefix, a, ...) NAME_4(prefix##_##a, __VA_ARGS__)
#define NAME_6(prefix, a, ...) NAME_5(prefix##_##a, __VA_ARGS__)
#define PHRASE_NAME(prefix, ...) \
    BY_LENGTH(__VA_ARGS__, NAME_6, NAME_5, NAME_4, NAME_3, NAME_2, NAME_1, )(prefix, __VA_ARGS__)

// Calls F(name, place) for each instruction of a phrase.
#define EACH_1(F, a) F(a, 0)
#define EACH_2(F, a, b) F(a, 0) F(b, 1)
#define EACH_3(F, a, b, c) EACH_2(F, a, b) F(c, 2)
#define EACH_4(F, a, b, c, d) EACH_3(F, a, b, c) F(d, 3)
#define EACH_5(F, a, b, c, d, e) EACH_4(F, a, b, c, d) F(e, 4)
#define EACH_6(F, a, b, c, d, e, f) EACH_5(F, a, b, c, d, e) F(f, 5)
#define EACH_IN_PHRASE(F, ...) \
    BY_LENGTH(__VA_ARGS__, EACH_6, EACH_5, EACH_4, EACH_3, EACH_2, EACH_1, )(F, __VA_ARGS__)

// clang-format on

#endif
