// The table of directives.
#ifndef ASM_DIRECTIVES_DIRECTIVES_H
#define ASM_DIRECTIVES_DIRECTIVES_H

#include "asm/state.h"

typedef enum {
    ROLE_PLAIN,
    ROLE_DATA,
    ROLE_IGNORED,
    ROLE_NAMING,    // its label is what it defines
    ROLE_DECLARING, // the name that it is about follows it
    ROLE_MOVING,    // its label takes the new address
    // The rest mark out blocks, and so count even in text that is skipped.
    ROLE_IF,
    ROLE_ELSE,
    ROLE_ENDIF,
    ROLE_MACRO,
    ROLE_REPEAT,
    ROLE_END_OF_BODY,
} Role;

// For `most`, when the handler reads the operands itself.
enum { OWN_SYNTAX = -1 };

typedef struct {
    const char *spellings;
    Handler *handler;
    int32_t fewest, most; // operands
    uint8_t role;
    uint8_t variant;
} Directive;

extern const Directive directives[]; // ends with a zeroed one

void add_directive_keywords(Names *names);

// NULL if it is none, or `name` is NULL.
static inline const Directive *directive_named(const Name *name) {
    return name && name->keyword.directive ? &directives[name->keyword.directive - 1] : NULL;
}

static inline Role role_of(const Name *name) {
    return directive_named(name) ? directive_named(name)->role : ROLE_PLAIN;
}

#endif
