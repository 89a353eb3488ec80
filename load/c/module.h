// One module of a C program, as the assembler will read it, and the names by which it is tied to
// the others. Each of those begins with the underscore that SDCC puts before a name of C.
#ifndef LOAD_C_MODULE_H
#define LOAD_C_MODULE_H

#include "load/c/sources.h"

typedef enum {
    C_MODULE_RUNTIME,  // our start-up code, or SDCC's library: a debugger passes over it
    C_MODULE_COMPILED, // from the user's C
    C_MODULE_ASSEMBLY, // the user's own
} CModuleKind;

typedef struct {
    char *text;
    uint32_t line; // of the module, or 0 if that is not known
} CName;

typedef LIST(CName) CNames;

// What a line of compiled assembly came from.
typedef struct {
    CPlace place;
    bool is_start_up; // it gives a static variable its first value, before main
    char *record;     // if it defines a variable, the name of that one's record; or NULL
} CLine;

typedef struct {
    CModuleKind kind;
    char *path;
    Buffer text;
    CNames defined; // for other modules to use
    CNames wanted;  // from them
    // Of a compiled one:
    LIST(CLine) lines; // from its first
    Buffer records;
} CModule;

typedef LIST(CModule) CModules;

void c_names_add(CNames *names, const char *text, size_t length, uint32_t line);
// NULL if it is not there.
const CName *c_names_find(const CNames *names, const char *text);
// Adds each name of C that a line of assembly has after any label, and outside strings and
// comments.
void c_names_add_used(CNames *names, const char *text, uint32_t line);
void c_names_free(CNames *names);
size_t c_word_length(const char *text);

void c_module_free(CModule *module);

#endif
