// A name stands for the first of these that exists:
//  1. the source's symbol of exactly that spelling;
//  2. sorcerer.inc's symbol of exactly that spelling;
//  3. the source's symbol that differs just in letter case, if there is only one;
//  4. sorcerer.inc's symbol that differs just in letter case.
// Rule 3 comes before rule 2 for a later name, and IFDEF does not see one, so that adding it
// changes no source.
#include "asm/symbols/symbols.h"

#include "asm/encoding/encoding.h"
#include "asm/index/index.h"
#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/symbols/later_names.h"
#include "common/text/number.h"
#include "common/text/search.h"

#include <string.h>

// A name that was taken for a symbol by rule 2, 3 or 4. A later definition may prove that wrong.
typedef struct AsmInexactUse {
    AsmName *name;
    const AsmDefinition *definition;
    uint32_t module;
} AsmInexactUse;

typedef struct {
    AsmDefinition *standard, *similar, *second_similar, *similar_standard;
} Candidates;

// While the text is being read, a symbol of the pass before counts too.
static bool exists(const Assembler *as, const AsmDefinition *definition) {
    return definition && definition->pass_number + !as->is_finishing >= as->pass_number;
}

static bool is_in_standard_file(const Assembler *as) {
    return as->files.items[as->site.file].is_standard;
}

static AsmDefinition *standard_definition(const AsmName *name) {
    AsmDefinition *definition = name->case_leader->spellings;
    while (definition && !(definition->is_standard && definition->name == name)) {
        definition = definition->next_spelling;
    }
    return definition;
}

static Candidates candidates_for(Assembler *as, const AsmName *name) {
    Candidates found = {0};
    for (AsmDefinition *each = name->case_leader->spellings; each && asm_count_steps(as, 1);
         each = each->next_spelling) {
        if (!exists(as, each)) {
            continue;
        }
        if (each->is_standard) {
            *(each->name == name ? &found.standard : &found.similar_standard) = each;
        } else if (each->name != name && !as->pass.dialect.names_keep_case) {
            found.second_similar = found.similar;
            found.similar = each;
        }
    }
    return found;
}

static AsmDefinition *best_definition(Assembler *as, const AsmName *name, bool prefers_standard) {
    const Candidates found = candidates_for(as, name);
    if (exists(as, name->definition) && !(prefers_standard && found.standard)) {
        return name->definition;
    }
    const bool yields = found.similar && !found.second_similar && !prefers_standard &&
                        asm_is_later_name(name->text);
    if (found.standard && !yields) {
        return found.standard;
    }
    return found.second_similar ? NULL : found.similar ? found.similar : found.similar_standard;
}

AsmDefinition *asm_search_definitions(Assembler *as, AsmName *name) {
    if (!name->case_leader->spellings) {
        return NULL;
    }
    const bool prefers_standard = is_in_standard_file(as);
    AsmDefinition *definition = best_definition(as, name, prefers_standard);
    if (definition && definition != name->definition && !prefers_standard &&
        !name->is_used_inexactly && !as->is_finishing) {
        name->is_used_inexactly = true;
        LIST_APPEND(&as->pass.inexact_uses, (AsmInexactUse){name, definition, as->module});
    }
    return definition;
}

void asm_check_inexact_uses(Assembler *as) {
    for (size_t i = 0; i < as->pass.inexact_uses.count; i++) {
        const AsmInexactUse *use = &as->pass.inexact_uses.items[i];
        asm_switch_module(as, use->module);
        use->name->is_used_inexactly = false;
        as->pass.must_repeat |= best_definition(as, use->name, false) != use->definition;
    }
}

static AsmDefinition *new_definition(Assembler *as, AsmName *name, bool is_standard) {
    AsmName *case_leader = name->case_leader;
    as->pass.must_repeat |= case_leader->assumed_no_symbol;
    case_leader->assumed_no_symbol = false;
    case_leader->spellings =
        ARENA_NEW(&as->names.arena, AsmDefinition, .name = name,
                  .next_spelling = case_leader->spellings, .is_standard = is_standard);
    if (!is_standard) {
        name->definition = case_leader->spellings;
    }
    return case_leader->spellings;
}

static void report_duplicate(Assembler *as, const AsmDefinition *earlier, uint32_t column,
                             AsmDefinitionKind kind) {
    const char *hint = "";
    if (earlier->file == as->site.file && earlier->line == as->site.line &&
        kind == ASM_DEFINED_LABEL && as->frame->expansion) {
        hint = "; LOCAL, or a dot before its name, makes a new label at each use";
    } else if (kind >= ASM_DEFINED_CONSTANT && earlier->kind >= ASM_DEFINED_CONSTANT) {
        hint = "; only a name that is always set with DEFL or = may change";
    }
    asm_hold_error(as, column, "'%s' is already defined%s", earlier->name->text, hint);
    asm_hold_note(as, earlier->file, earlier->line, "it was defined here");
}

const AsmDefinition *asm_earlier_constant(const Assembler *as, const AsmName *name) {
    const AsmDefinition *earlier =
        is_in_standard_file(as) ? standard_definition(name) : name->definition;
    return asm_is_defined_in_pass(as, earlier) && earlier->kind == ASM_DEFINED_CONSTANT ? earlier
                                                                                        : NULL;
}

AsmDefinition *asm_define_symbol(Assembler *as, AsmName *name, uint32_t column,
                                 AsmDefinitionKind kind) {
    asm_note_definition(as, name, column);
    const bool is_standard = kind == ASM_DEFINED_CONSTANT && is_in_standard_file(as);
    AsmDefinition *definition = is_standard ? standard_definition(name) : name->definition;
    if (asm_is_defined_in_pass(as, definition)) {
        if (kind != ASM_DEFINED_VARIABLE || definition->kind != ASM_DEFINED_VARIABLE) {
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
    definition->is_reassigned = definition->is_public = false;
    LIST_APPEND(&as->pass.definitions, definition);
    if (name->keyword.operand && !as->pass.dialect.has_8080_mnemonics && asm_is_register(name)) {
        asm_hold_warning(
            as, column, WARNING_REGISTER_NAME,
            "'%s' is also a register, and means that wherever an instruction can take it",
            name->text);
    }
    return definition;
}

AsmName *asm_variable_spelling(Assembler *as, AsmName *name, uint32_t column, bool ignores_case) {
    if (asm_is_defined_in_pass(as, name->definition)) {
        return name;
    }
    const Candidates found = candidates_for(as, name);
    if (found.second_similar || !asm_is_defined_in_pass(as, found.similar) ||
        found.similar->kind != ASM_DEFINED_VARIABLE) {
        return name;
    }
    AsmName *similar = found.similar->name;
    if (name->is_used_inexactly) {
        return similar;
    }
    asm_hold_warning(as, column, WARNING_LETTER_CASE, "'%s' is taken for %s '%s'", name->text,
                     ignores_case ? "the variable" : "a new variable, and not for", similar->text);
    return ignores_case ? similar : name;
}

bool asm_is_defined_yet(Assembler *as, AsmName *name, uint32_t column) {
    asm_note_use(as, name, column);
    const Candidates found = candidates_for(as, name);
    if ((asm_is_defined_in_pass(as, found.standard) && !asm_is_later_name(name->text)) ||
        asm_is_defined_in_pass(as, name->definition) ||
        (as->pass.dialect.if_takes_unknown_as_zero && name->import_pass == as->pass_number)) {
        return true;
    }
    if (asm_is_defined_in_pass(as, found.similar) && found.similar->kind == ASM_DEFINED_LABEL) {
        asm_hold_warning(as, column, WARNING_LETTER_CASE, "'%s' is taken for the label '%s'",
                         name->text, found.similar->name->text);
    }
    return asm_is_defined_in_pass(as, found.similar) ||
           asm_is_defined_in_pass(as, found.second_similar);
}

static bool is_defined_in(const char *text, const AsmName *name) {
    for (const char *at = text; at && (at = text_find_any_case(at, name->text)); at++) {
        if (at > text && at[-1] == '\n' && !asm_is_name_character(at[name->length])) {
            return true;
        }
    }
    return false;
}

// Among several modules, a name that one of them has is the likelier meaning.
static bool is_in_library(Assembler *as, const AsmName *name) {
    return !as->modules[as->module].includes_library && !asm_is_in_another_module(as, name) &&
           (asm_library_has(as->options, name->text, name->length) ||
            is_defined_in(as->options->library.include, name));
}

// Just past the current module's symbols in `pass.definitions`.
static size_t definition_end(const Assembler *as) {
    const size_t end = as->modules[as->module].definition_end;
    return end < as->pass.definitions.count ? end : as->pass.definitions.count;
}

static AsmSuggestion nearest_symbol(Assembler *as, const AsmName *name) {
    enum { CANDIDATE_LIMIT = 20000 };
    AsmSuggestion suggestion = asm_suggestion_for(name->text);
    if (as->pass.error_count > MESSAGE_LIMIT || as->pass.must_repeat) {
        return suggestion;
    }
    const size_t first = as->modules[as->module].first_definition;
    for (size_t i = first; i < definition_end(as) && i < first + CANDIDATE_LIMIT; i++) {
        const AsmDefinition *definition = as->pass.definitions.items[i];
        if (!definition->name->is_generated) {
            asm_suggestion_consider(&suggestion, definition->name->text, definition->name->length);
        }
    }
    asm_suggest_routines(as, &suggestion);
    return suggestion;
}

// The local label of the same name under another routine, if there is just one.
static AsmDefinition *label_in_other_scope(Assembler *as, const AsmName *name) {
    const char *local = strrchr(name->text, '.');
    const size_t length = local ? strlen(local) : 0;
    AsmDefinition *found = NULL;
    for (size_t i = as->modules[as->module].first_definition;
         local && i < definition_end(as) && asm_count_steps(as, 1); i++) {
        AsmDefinition *each = as->pass.definitions.items[i];
        const AsmName *other = each->name;
        if (other->length >= length && strcmp(other->text + other->length - length, local) == 0) {
            if (found) {
                return NULL;
            }
            found = each;
        }
    }
    return found;
}

const AsmDefinition *asm_find_file_wide_label(Assembler *as, const AsmName *name, uint32_t column) {
    const char *local = strrchr(name->text, '.');
    const AsmDefinition *found = local && local[1] == 'L' ? label_in_other_scope(as, name) : NULL;
    if (found) {
        asm_hold_warning(as, column, WARNING_SCOPE,
                         "'%s' is taken for '%s', as GNU as would take it", local,
                         found->name->text);
    }
    return found;
}

static bool is_hex_number(const AsmName *name) {
    int64_t number = 0;
    return (name->text[name->length - 1] | ' ') == 'h' && name->length <= strlen("FFFFh") &&
           parse_digits(name->text, name->length - 1U, 16, &number);
}

// False if there is no hint to give.
static bool report_with_hint(Assembler *as, const AsmName *name, uint32_t column) {
    if (as->pass.error_count > MESSAGE_LIMIT) {
        asm_hold_error(as, column, "'%s' is not defined", name->text);
    } else if (name->keyword.operand) {
        asm_hold_error(as, column,
                       "'%s' is not defined; a register or a condition cannot stand here",
                       name->text);
    } else if (is_defined_in(as->options->standard_include, name)) {
        asm_hold_error(as, column, "'%s' is not defined; INCLUDE \"sorcerer.inc\" defines it",
                       name->text);
        asm_hold_cure_at_start(as, "INCLUDE", "\"sorcerer.inc\"");
    } else if (is_in_library(as, name)) {
        asm_hold_error(as, column,
                       "'%s' is not defined; INCLUDE \"" ASM_LIBRARY_INCLUDE "\" defines it",
                       name->text);
        asm_hold_cure_at_start(as, "INCLUDE", "\"" ASM_LIBRARY_INCLUDE "\"");
    } else if (is_hex_number(name)) {
        asm_hold_error(
            as, column,
            "'%s' is not defined; a hex number must begin with a digit, so write a 0 before it",
            name->text);
        asm_hold_cure(as, (AsmColumns){column}, "0%s", name->text);
    } else {
        return false;
    }
    return true;
}

// A local label of the same routine as `name` needs only its own part.
static const char *shortest_spelling(const Assembler *as, const AsmName *name, uint32_t column,
                                     const char *full) {
    const char *local = strrchr(name->text, '.');
    const size_t scope_length = local ? (size_t)(local - name->text) : 0;
    const bool is_local = local && column && as->site.text[column - 1] == '.';
    return is_local && strncmp(full, name->text, scope_length + 1) == 0 ? full + scope_length
                                                                        : full;
}

void asm_report_undefined(Assembler *as, const AsmName *name, uint32_t column) {
    const Candidates found = candidates_for(as, name);
    if (found.second_similar) {
        asm_hold_error(as, column, "'%s' could be '%s' or '%s'", name->text,
                       found.second_similar->name->text, found.similar->name->text);
        asm_hold_cure(as, (AsmColumns){column}, "%s", found.second_similar->name->text);
        asm_hold_cure(as, (AsmColumns){column}, "%s", found.similar->name->text);
        return;
    }
    if (as->pass.names_are_missing) {
        return;
    }
    if (name->is_generated && name->is_special) {
        asm_hold_error(as, column, "no such label follows this line");
        return;
    }
    if (report_with_hint(as, name, column) || asm_report_unshared(as, name, column)) {
        return;
    }
    const AsmDefinition *elsewhere = label_in_other_scope(as, name);
    const char *near = elsewhere ? elsewhere->name->text : nearest_symbol(as, name).best;
    if (near) {
        asm_hold_error(as, column, "'%s' is not defined; did you mean '%s'?", name->text, near);
        asm_hold_cure(as, (AsmColumns){column}, "%s", shortest_spelling(as, name, column, near));
    } else {
        asm_hold_error(as, column, "'%s' is not defined", name->text);
    }
}

void asm_export_symbols(const Assembler *as, SymbolList *symbols) {
    static const SymbolKind kinds[] = {SYMBOL_LABEL, SYMBOL_LOCAL_LABEL, SYMBOL_CONSTANT,
                                       SYMBOL_CONSTANT};
    symbols->items =
        grow_array(NULL, &symbols->capacity, as->pass.definitions.count, sizeof(Symbol));
    for (size_t i = 0; i < as->pass.definitions.count; i++) {
        const AsmDefinition *definition = as->pass.definitions.items[i];
        if (asm_is_exported(as, definition)) {
            symbols_add(symbols, definition->name->text, (int32_t)definition->value,
                        kinds[definition->kind]);
        }
    }
}
