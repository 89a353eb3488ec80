// A name stands for the first of these that exists: the source's symbol of exactly that spelling,
// sorcerer.inc's, the source's only symbol that differs just in letter case, and sorcerer.inc's.
#include "asm/symbols/definitions.h"

#include "asm/encoding/operands.h"
#include "asm/messages.h"
#include "asm/output/listing.h"
#include "asm/symbols/suggestion.h"
#include "common/number.h"
#include "common/search.h"

#include <string.h>

typedef struct Borrowing {
    Name *name;
    const Definition *definition;
} Borrowing;

typedef struct {
    Definition *standard, *similar, *second_similar, *similar_standard;
} Candidates;

static bool exists(const Assembler *as, const Definition *definition) {
    return definition && definition->pass_number + !as->is_finishing >= as->pass_number;
}

static bool is_in_standard_file(const Assembler *as) {
    return as->files.items[as->site.file].is_standard;
}

static Definition *standard_definition(const Name *name) {
    Definition *definition = name->leader->spellings;
    while (definition && !(definition->is_standard && definition->name == name)) {
        definition = definition->next_spelling;
    }
    return definition;
}

static Candidates candidates_for(Assembler *as, const Name *name) {
    Candidates found = {0};
    for (Definition *each = name->leader->spellings; each && spend(as, 1);
         each = each->next_spelling) {
        if (!exists(as, each)) {
            continue;
        }
        if (each->is_standard) {
            *(each->name == name ? &found.standard : &found.similar_standard) = each;
        } else if (each->name != name) {
            found.second_similar = found.similar;
            found.similar = each;
        }
    }
    return found;
}

static Definition *best_definition(Assembler *as, const Name *name, bool prefers_standard) {
    const Candidates found = candidates_for(as, name);
    if (exists(as, name->definition) && !(prefers_standard && found.standard)) {
        return name->definition;
    }
    if (found.standard) {
        return found.standard;
    }
    return found.second_similar ? NULL : found.similar ? found.similar : found.similar_standard;
}

Definition *find_other_definition(Assembler *as, Name *name) {
    if (!name->leader->spellings) {
        return NULL;
    }
    const bool prefers_standard = is_in_standard_file(as);
    Definition *definition = best_definition(as, name, prefers_standard);
    if (definition && definition != name->definition && !prefers_standard && !name->is_borrowed &&
        !as->is_finishing) {
        name->is_borrowed = true;
        LIST_APPEND(&as->pass.borrowings, (Borrowing){name, definition});
    }
    return definition;
}

void check_borrowings(Assembler *as) {
    for (size_t i = 0; i < as->pass.borrowings.count; i++) {
        const Borrowing *borrowing = &as->pass.borrowings.items[i];
        borrowing->name->is_borrowed = false;
        as->pass.must_repeat |=
            best_definition(as, borrowing->name, false) != borrowing->definition;
    }
}

static Definition *new_definition(Assembler *as, Name *name, bool is_standard) {
    Name *leader = name->leader;
    as->pass.must_repeat |= leader->assumed_no_symbol;
    leader->assumed_no_symbol = false;
    leader->spellings = ARENA_NEW(&as->names.arena, Definition, .name = name,
                                  .next_spelling = leader->spellings, .is_standard = is_standard);
    if (!is_standard) {
        name->definition = leader->spellings;
    }
    return leader->spellings;
}

static void report_duplicate(Assembler *as, const Definition *earlier, uint32_t column,
                             DefinitionKind kind) {
    const char *hint = "";
    if (earlier->file == as->site.file && earlier->line == as->site.line && kind == DEFINED_LABEL &&
        as->frames[as->pass.depth].expansion) {
        hint = "; LOCAL, or a dot before its name, makes a new label at each use";
    } else if (kind >= DEFINED_CONSTANT && earlier->kind >= DEFINED_CONSTANT) {
        hint = "; only a name that is always set with DEFL or = may change";
    }
    hold_error(as, column, "'%s' is already defined%s", earlier->name->text, hint);
    hold_note(as, earlier->file, earlier->line, "it was defined here");
}

const Definition *earlier_constant(const Assembler *as, const Name *name) {
    const Definition *earlier =
        is_in_standard_file(as) ? standard_definition(name) : name->definition;
    return is_current(as, earlier) && earlier->kind == DEFINED_CONSTANT ? earlier : NULL;
}

Definition *define_symbol(Assembler *as, Name *name, uint32_t column, DefinitionKind kind) {
    const bool is_standard = kind == DEFINED_CONSTANT && is_in_standard_file(as);
    Definition *definition = is_standard ? standard_definition(name) : name->definition;
    if (is_current(as, definition)) {
        if (kind != DEFINED_VARIABLE || definition->kind != DEFINED_VARIABLE) {
            report_duplicate(as, definition, column, kind);
            return NULL;
        }
        definition->is_reassigned = true;
        definition->pending = NULL;
        return definition;
    }
    definition = definition ? definition : new_definition(as, name, is_standard);
    definition->pending = NULL;
    definition->file = as->site.file;
    definition->line = as->site.line;
    definition->pass_number = as->pass_number;
    definition->kind = (uint8_t)kind;
    definition->is_reassigned = false;
    LIST_APPEND(&as->pass.definitions, definition);
    if (name->keyword.operand && as->pass.dialect != DIALECT_INTEL && is_register(name)) {
        hold_warning(as, column, WARNING_REGISTER_NAME,
                     "'%s' is also a register, and means that wherever an instruction can take it",
                     name->text);
    }
    return definition;
}

Name *variable_name(Assembler *as, Name *name, uint32_t column, bool ignores_case) {
    if (is_current(as, name->definition)) {
        return name;
    }
    const Candidates found = candidates_for(as, name);
    if (found.second_similar || !is_current(as, found.similar) ||
        found.similar->kind != DEFINED_VARIABLE) {
        return name;
    }
    Name *similar = found.similar->name;
    if (name->is_borrowed) {
        return similar;
    }
    hold_warning(as, column, WARNING_LETTER_CASE, "'%s' is taken for %s '%s'", name->text,
                 ignores_case ? "the variable" : "a new variable, and not for", similar->text);
    return ignores_case ? similar : name;
}

bool is_defined_yet(Assembler *as, Name *name, uint32_t column) {
    list_reference(as, name);
    const Candidates found = candidates_for(as, name);
    if (is_current(as, found.standard) || is_current(as, name->definition)) {
        return true;
    }
    if (is_current(as, found.similar) && found.similar->kind == DEFINED_LABEL) {
        hold_warning(as, column, WARNING_LETTER_CASE, "'%s' is taken for the label '%s'",
                     name->text, found.similar->name->text);
    }
    return is_current(as, found.similar) || is_current(as, found.second_similar);
}

static bool is_in_standard_include(const Assembler *as, const Name *name) {
    const char *text = as->options->standard_include;
    for (const char *at = text; at && (at = text_find_any_case(at, name->text)); at++) {
        if (at > text && at[-1] == '\n' && !is_name_character(at[name->length])) {
            return true;
        }
    }
    return false;
}

static Suggestion nearest_symbol(Assembler *as, const Name *name) {
    enum { CANDIDATE_LIMIT = 20000 };
    Suggestion suggestion = suggestion_for(name->text);
    if (as->pass.error_count > MESSAGE_LIMIT || as->pass.must_repeat) {
        return suggestion;
    }
    const size_t count = as->pass.definitions.count;
    for (size_t i = 0; i < count && i < CANDIDATE_LIMIT; i++) {
        const Definition *definition = as->pass.definitions.items[i];
        if (!definition->name->is_generated) {
            suggestion_consider(&suggestion, definition->name->text, definition->name->length);
        }
    }
    return suggestion;
}

// The local label of the same name under another routine, if there is just one.
static Definition *label_in_other_scope(Assembler *as, const Name *name) {
    const char *local = strrchr(name->text, '.');
    const size_t length = local ? strlen(local) : 0;
    Definition *found = NULL;
    for (size_t i = 0; local && i < as->pass.definitions.count && spend(as, 1); i++) {
        Definition *each = as->pass.definitions.items[i];
        const Name *other = each->name;
        if (other->length >= length && strcmp(other->text + other->length - length, local) == 0) {
            if (found) {
                return NULL;
            }
            found = each;
        }
    }
    return found;
}

const Definition *find_file_label(Assembler *as, const Name *name, uint32_t column) {
    const char *local = strrchr(name->text, '.');
    const Definition *found = local && local[1] == 'L' ? label_in_other_scope(as, name) : NULL;
    if (found) {
        hold_warning(as, column, WARNING_SCOPE, "'%s' is taken for '%s', as GNU as would take it",
                     local, found->name->text);
    }
    return found;
}

static const char *hint_for(const Assembler *as, const Name *name) {
    int64_t number = 0;
    if (name->keyword.operand) {
        return "; a register or a condition cannot stand here";
    }
    if (is_in_standard_include(as, name)) {
        return "; INCLUDE \"sorcerer.inc\" defines it";
    }
    if ((name->text[name->length - 1] | ' ') == 'h' && name->length <= strlen("FFFFh") &&
        parse_digits(name->text, name->length - 1U, 16, &number)) {
        return "; a hex number must begin with a digit, so write a 0 before it";
    }
    return NULL;
}

void report_undefined(Assembler *as, const Name *name, uint32_t column) {
    const Candidates found = candidates_for(as, name);
    if (found.second_similar) {
        hold_error(as, column, "'%s' could be '%s' or '%s'", name->text,
                   found.second_similar->name->text, found.similar->name->text);
        return;
    }
    if (as->pass.names_are_missing) {
        return;
    }
    if (name->is_generated && name->is_special) {
        hold_error(as, column, "no such label follows this line");
        return;
    }
    const char *hint = as->pass.error_count <= MESSAGE_LIMIT ? hint_for(as, name) : "";
    const Definition *elsewhere = hint ? NULL : label_in_other_scope(as, name);
    const char *near = hint        ? NULL
                       : elsewhere ? elsewhere->name->text
                                   : nearest_symbol(as, name).best;
    if (near) {
        hold_error(as, column, "'%s' is not defined; did you mean '%s'?", name->text, near);
    } else {
        hold_error(as, column, "'%s' is not defined%s", name->text, hint ? hint : "");
    }
}

void export_symbols(const Assembler *as, SymbolList *symbols) {
    static const SymbolKind kinds[] = {SYMBOL_LABEL, SYMBOL_LOCAL_LABEL, SYMBOL_CONSTANT,
                                       SYMBOL_CONSTANT};
    symbols->items =
        grow_array(NULL, &symbols->capacity, as->pass.definitions.count, sizeof(Symbol));
    for (size_t i = 0; i < as->pass.definitions.count; i++) {
        const Definition *definition = as->pass.definitions.items[i];
        const bool is_overridden =
            definition->is_standard && is_current(as, definition->name->definition);
        if (!definition->is_hidden && !is_overridden) {
            symbols_add(symbols, definition->name->text, (int32_t)definition->value,
                        kinds[definition->kind]);
        }
    }
}
