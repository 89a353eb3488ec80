// Loading a shared library when it is first wanted. Linking one costs every start of sorc, and the
// libraries together cost more than a whole build and test.
#ifndef COMMON_LIBRARY_H
#define COMMON_LIBRARY_H

#include "common/buffer.h"

#ifdef __APPLE__
#define LIBRARY_FILE(name, version) "lib" name "." version ".dylib"
#else
#define LIBRARY_FILE(name, version) "lib" name ".so." version
#endif

// For a struct of the library's functions, each under its own name and with its own type.
#define LIBRARY_MEMBER(name) __typeof__(name) *name; // NOLINT(bugprone-macro-parentheses)
// For the list of their names, in the same order.
#define LIBRARY_NAME(name) #name,

// What to say when the build found no headers for the library, and so left its feature out.
#define LIBRARY_LEFT_OUT(name)                                                                     \
    "this sorc was built without " name "; install its headers, and build sorc again"

// Looks in `folders`, which ends with NULL, and then where the system does. Returns a handle for
// dlsym; or NULL, having appended the cause to `why_not`.
void *library_open(const char *file, const char *const *folders, Buffer *why_not);

// Fills `functions`, a struct of one pointer for each of `names`, which ends with NULL. The library
// stays loaded. On failure it appends the cause to `why_not`.
bool library_load(const char *file, const char *const *names, void *functions, Buffer *why_not);

#endif
