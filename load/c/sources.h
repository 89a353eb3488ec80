// The user's C files and headers, as SDCC is given them. Each is read as any text is, so it may be
// unsaved or in any encoding, and is among the build's inputs. Its copy in the workspace keeps its
// lines, but each #include there names the header's copy.
#ifndef LOAD_C_SOURCES_H
#define LOAD_C_SOURCES_H

#include "load/c/workspace.h"
#include "load/request.h"

enum { C_FILE_LIMIT = 1000 };
#define C_NO_FILE UINT32_MAX
// It comes before each source, and has the request's definitions.
#define C_DEFINITIONS_NAME "sorc-defined.h"

typedef struct {
    char *path; // as the user knows it
    char *name; // of the copy
    FileIdentity identity;
    Buffer text;
    bool is_built_in;
    uint32_t main_end_line; // where the copy has been given a `return 0;`, or 0
} CFile;

typedef struct {
    CWorkspace *workspace;
    const LoadRequest *request;
    LIST(CFile) files;
    size_t copied_count;
} CSources;

// A line of one of the files.
typedef struct {
    uint32_t file, line;
} CPlace;

// Writes the built-in headers, and the definitions: those of the request, and `target`.
bool c_sources_begin(CSources *sources, const char *target);
// Copies the file, and every header that it may include. `text` is its decoded text, or NULL to
// have it read. Returns its index, or C_NO_FILE after a message.
uint32_t c_sources_add(CSources *sources, const char *path, const Buffer *text);
// Likewise the header that the file `includer` means by `name`. If there is none, the result is
// C_NO_FILE with no message.
uint32_t c_sources_add_header(CSources *sources, uint32_t includer, const char *name);
// The file whose copy SDCC calls by the `length` bytes at `name`, or C_NO_FILE.
uint32_t c_sources_find(const CSources *sources, const char *name, size_t length);
// With a column of 0, it is at the line's first word.
Location c_sources_location(const CSources *sources, CPlace place, uint32_t column);
void c_sources_free(CSources *sources);

#endif
