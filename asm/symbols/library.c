// The routine library is one more module, read after all the others. Each of its routines stands
// between `IFUSED name` and ENDIF, so marking a name as used there brings in the routine, and
// through it whatever that calls.
#include "asm/symbols/symbols.h"

#include "asm/messages.h"

#include <string.h>
#include <strings.h>

typedef struct {
    const char *text;
    size_t length;
} Routine;

// Steps `*routine`, whose text is at first the library's, to the next that programs may name.
static bool next_routine(Routine *routine) {
    static const char opening[] = "\n        IFUSED ";
    static const char private_prefix[] = "lib_";
    do {
        const char *found = routine->text ? strstr(routine->text, opening) : NULL;
        if (!found) {
            return false;
        }
        routine->text = found + strlen(opening);
        routine->length = strcspn(routine->text, " \n");
    } while (strncmp(routine->text, private_prefix, strlen(private_prefix)) == 0);
    return true;
}

bool asm_library_has(const AsmOptions *options, const char *name, size_t length) {
    for (Routine each = {options->library.source}; next_routine(&each);) {
        if (each.length == length && strncasecmp(each.text, name, length) == 0) {
            return true;
        }
    }
    return false;
}

static bool sees_library(const Assembler *as, uint32_t module) {
    return as->options->library.needs_no_include || as->modules[module].includes_library;
}

static bool is_public(Assembler *as, Routine routine) {
    const AsmName *shared = asm_names_intern(&as->shared_names, routine.text, routine.length);
    return shared->case_leader->spellings != NULL;
}

// Whether a module names the routine, and has no symbol that the name could mean.
static bool is_lacked(Assembler *as, Routine routine) {
    for (uint32_t i = 0; i < as->module && asm_count_steps(as, routine.length); i++) {
        const AsmName *name =
            asm_names_intern(&as->modules[i].names, routine.text, routine.length)->case_leader;
        if (sees_library(as, i) && (name->is_used || name->is_imported) && !name->spellings) {
            return !is_public(as, routine);
        }
    }
    return false;
}

static AsmName *choose(Assembler *as, const char *text, size_t length) {
    AsmName *name = asm_names_intern(&as->names, text, length);
    name->case_leader->is_used = true;
    return name;
}

static bool is_asked_for(const Assembler *as, Routine routine) {
    const AsmLibrary *library = &as->options->library;
    for (size_t i = 0; i < library->wanted_count; i++) {
        if (strlen(library->wanted[i]) == routine.length &&
            strncasecmp(library->wanted[i], routine.text, routine.length) == 0) {
            return true;
        }
    }
    return false;
}

static bool is_defined_by_a_module(Assembler *as, Routine routine) {
    for (uint32_t i = 0; i < as->module; i++) {
        if (asm_names_intern(&as->modules[i].names, routine.text, routine.length)
                ->case_leader->spellings) {
            return true;
        }
    }
    return false;
}

void asm_choose_routines(Assembler *as) {
    for (Routine each = {as->options->library.source}; next_routine(&each);) {
        if (is_lacked(as, each) || (is_asked_for(as, each) && !is_defined_by_a_module(as, each))) {
            choose(as, each.text, each.length)->case_leader->is_offered = true;
        }
    }
}

AsmDefinition *asm_find_routine(Assembler *as, const AsmName *name) {
    if (asm_is_in_library(as) || !sees_library(as, as->module) || name->case_leader->spellings) {
        return NULL;
    }
    AsmNames *names = &as->modules[as->module_count - 1].names;
    const AsmName *routine = asm_names_intern(names, name->text, name->length)->case_leader;
    return routine->is_offered ? routine->spellings : NULL;
}

void asm_suggest_routines(Assembler *as, AsmSuggestion *suggestion) {
    for (Routine each = {as->options->library.source};
         sees_library(as, as->module) && next_routine(&each);) {
        const AsmName *name = asm_names_intern(&as->names, each.text, each.length);
        asm_suggestion_consider(suggestion, name->text, name->length);
    }
}
