// Each module has a table of names to itself, so its symbols and macros are private at no cost to a
// look-up. What it makes public is listed in one more table, which is searched only for a name that
// the module lacks.
#include "asm/symbols/symbols.h"

#include "asm/messages.h"
#include "common/files/file.h"

#include <stdlib.h>
#include <string.h>

// A name that a module offers to the others.
typedef struct AsmOffer {
    AsmSite site;
    uint32_t column;
    const AsmName *written;
    AsmName *full;
    bool must_be_defined;
} AsmOffer;

// An entry of the shared table. The table's names point to `entry`.
typedef struct {
    AsmDefinition entry;
    AsmDefinition *symbol;
} Public;

static AsmModule *current_module(const Assembler *as) {
    return &as->modules[as->module];
}

void asm_switch_module(Assembler *as, uint32_t index) {
    if (index != as->module) {
        AsmModule *left = current_module(as);
        left->names = as->names;
        left->keyword_dialect = as->keyword_dialect;
        left->dialect = as->pass.dialect;
        left->dots_mark_labels = as->dots_mark_labels;
        as->module = index;
        as->names = current_module(as)->names;
        as->keyword_dialect = current_module(as)->keyword_dialect;
        as->pass.dialect = current_module(as)->dialect;
        as->dots_mark_labels = current_module(as)->dots_mark_labels;
    }
}

void asm_switch_to_module_of_site(Assembler *as) {
    uint32_t low = 0;
    for (uint32_t high = as->pass.modules_begun; high - low > 1;) {
        const uint32_t middle = (low + high) / 2;
        *(as->modules[middle].first_order <= as->site.order ? &low : &high) = middle;
    }
    asm_switch_module(as, low);
}

void asm_begin_module(Assembler *as, uint32_t index) {
    asm_switch_module(as, index);
    AsmModule *module = current_module(as);
    module->first_order = as->site.order + 1;
    module->first_span = as->pass.image->map.spans.count;
    module->first_definition = as->pass.definitions.count;
    module->definition_end = SIZE_MAX;
    as->pass.modules_begun = index + 1;
}

static void publish(Assembler *as, const char *text, AsmDefinition *symbol, uint32_t column) {
    AsmName *name = asm_names_intern(&as->shared_names, text, strlen(text));
    if (!name->definition) {
        Public *added = ARENA_NEW(&as->shared_names.arena, Public,
                                  {.name = name, .next_spelling = name->case_leader->spellings});
        name->definition = name->case_leader->spellings = &added->entry;
    }
    Public *public = (Public *)name->definition;
    if (!asm_is_defined_in_pass(as, &public->entry)) {
        public->entry.pass_number = as->pass_number;
        public->symbol = symbol;
        symbol->is_public = true;
        return;
    }
    // Two modules may well include one list of constants.
    const AsmDefinition *earlier = public->symbol;
    const bool is_same_constant = earlier->kind >= ASM_DEFINED_CONSTANT &&
                                  symbol->kind >= ASM_DEFINED_CONSTANT && !earlier->pending &&
                                  !symbol->pending && earlier->value == symbol->value;
    if (earlier != symbol && !is_same_constant) {
        asm_hold_error(as, column, "'%s' is public in two modules", text);
        asm_hold_note(as, earlier->file, earlier->line, "the other one is defined here");
    }
}

void asm_publish_number(Assembler *as, const char *text, int64_t value) {
    AsmName *name = asm_names_intern(&as->shared_names, text, strlen(text));
    if (!asm_is_defined_in_pass(as, name->definition)) {
        publish(as, text,
                ARENA_NEW(&as->shared_names.arena, AsmDefinition, .name = name, .value = value,
                          .pass_number = as->pass_number, .kind = ASM_DEFINED_CONSTANT),
                0);
    }
}

static void publish_offer(Assembler *as, const AsmOffer *offer) {
    AsmDefinition *symbol = offer->full->definition;
    if (!asm_is_defined_in_pass(as, symbol)) {
        // A name that is public in another module is not one of this module's in other letters.
        const bool may_be_similar = offer->must_be_defined || !current_module(as)->imports_freely;
        symbol = may_be_similar ? asm_search_definitions(as, offer->full) : NULL;
    }
    if (symbol && (offer->must_be_defined || !symbol->is_standard)) {
        publish(as, offer->written->text, symbol, offer->column);
    } else if (offer->must_be_defined && !as->pass.names_are_missing) {
        asm_hold_error(as, offer->column, "'%s' is made public, but this module does not define it",
                       offer->written->text);
    }
}

void asm_end_module(Assembler *as) {
    const AsmSite site = as->site;
    current_module(as)->definition_end = as->pass.definitions.count;
    for (size_t i = 0; i < as->pass.offers.count; i++) {
        as->site = as->pass.offers.items[i].site;
        publish_offer(as, &as->pass.offers.items[i]);
    }
    as->pass.offers.count = 0;
    as->site = site;
}

void asm_share_name(Assembler *as, AsmName *name, uint32_t column, int how) {
    AsmName *full = asm_name_to_define(as, name);
    if (how & ASM_SHARE_IMPORT) {
        // An earlier line may have taken the name for one of this module's in other letters.
        as->pass.must_repeat |= as->module_count > 1 && !name->case_leader->is_imported &&
                                name->case_leader->spellings && name->case_leader->is_used &&
                                !name->definition;
        name->case_leader->is_imported = true;
        name->import_pass = how == ASM_SHARE_IMPORT ? as->pass_number : name->import_pass;
    }
    if (how & ASM_SHARE_EXPORT) {
        full->case_leader->is_used = full->is_used_as_spelled = true;
    }
    if (how & ASM_SHARE_EXPORT && as->module_count > 1 && asm_count_steps(as, sizeof(AsmOffer))) {
        LIST_APPEND(&as->pass.offers,
                    (AsmOffer){as->site, column, name, full, !(how & ASM_SHARE_IMPORT)});
    }
}

bool asm_do_share(Assembler *as, const AsmStatement *statement) {
    for (size_t i = 0; asm_operand_at(as, i); i++) {
        const AsmNode *tree = asm_operand_at(as, i);
        if (tree->kind == ASM_NODE_NAME) {
            asm_share_name(as, tree->name, tree->column, statement->variant);
        } else if (as->module_count > 1) {
            return asm_report_operand_error(as, tree, "%s takes names", statement->operation->text);
        }
    }
    return true;
}

void asm_import_freely(Assembler *as) {
    current_module(as)->imports_freely = true;
}

// While the text is being read, what was public in the pass before counts too.
static AsmDefinition *symbol_of(const Assembler *as, const AsmDefinition *entry) {
    return entry && entry->pass_number + !as->is_finishing >= as->pass_number
               ? ((const Public *)entry)->symbol
               : NULL;
}

static AsmDefinition *public_named(Assembler *as, const AsmName *name, bool in_any_case) {
    const AsmName *shared = asm_names_intern(&as->shared_names, name->text, name->length);
    AsmDefinition *found = symbol_of(as, shared->definition);
    if (found || !in_any_case) {
        return found;
    }
    for (const AsmDefinition *each = shared->case_leader->spellings; each && asm_count_steps(as, 1);
         each = each->next_spelling) {
        if (found && symbol_of(as, each)) {
            return NULL;
        }
        found = found ? found : symbol_of(as, each);
    }
    return found;
}

AsmDefinition *asm_find_import(Assembler *as, const AsmName *name, AsmDefinition *similar) {
    const bool in_any_case =
        !similar && !current_module(as)->imports_freely && !as->pass.dialect.names_keep_case;
    AsmDefinition *found = asm_may_import(as, name) ? public_named(as, name, in_any_case) : NULL;
    return found ? found : similar;
}

// The symbol of just that name in another of the program's own modules, or NULL.
static const AsmDefinition *symbol_elsewhere(Assembler *as, const AsmName *name) {
    const uint32_t count = as->module_count - as->has_library;
    for (uint32_t i = 0; i < count && asm_count_steps(as, name->length); i++) {
        const AsmDefinition *symbol =
            i == as->module
                ? NULL
                : asm_names_intern(&as->modules[i].names, name->text, name->length)->definition;
        if (asm_is_defined_in_pass(as, symbol) && !name->is_generated) {
            return symbol;
        }
    }
    return NULL;
}

bool asm_is_in_another_module(Assembler *as, const AsmName *name) {
    return symbol_elsewhere(as, name) != NULL;
}

bool asm_report_unshared(Assembler *as, const AsmName *name, uint32_t column) {
    const AsmDefinition *public = asm_may_import(as, name) ? NULL : public_named(as, name, true);
    if (public) {
        asm_hold_error(as, column, "'%s' is another module's; declare it here with EXTERN",
                       name->text);
        asm_hold_note(as, public->file, public->line, "it is defined here");
        asm_hold_cure_at_start(as, "EXTERN", name->text);
        return true;
    }
    if (as->options->lacks_modules && asm_may_import(as, name)) {
        return true;
    }
    const AsmDefinition *hidden = symbol_elsewhere(as, name);
    if (hidden) {
        asm_hold_error(as, column, "'%s' is private to another module; make it PUBLIC there",
                       name->text);
        asm_hold_note(as, hidden->file, hidden->line, "it is defined here");
        return true;
    }
    if (name->case_leader->is_imported) {
        asm_hold_error(as, column, "'%s' is not defined: it is external, but %s", name->text,
                       as->module_count - as->has_library > 1 ? "no module makes it public"
                                                              : "no other module was given");
    }
    return name->case_leader->is_imported;
}

// The file's name without its extension, in characters that a symbol may have.
static void append_module_name(Buffer *out, const char *path) {
    const char *name = path_name(path);
    const size_t length = strcspn(name, ".");
    buffer_append_text(out, asm_is_letter(*name) ? "" : "_");
    for (size_t i = 0; i < length && i < ASM_EXCERPT_LIMIT; i++) {
        buffer_append_byte(out, asm_is_letter(name[i]) || asm_is_digit(name[i]) ? (uint8_t)name[i]
                                                                                : '_');
    }
}

// `taken` has the names given out so far. A symbol whose name is among them gets its module's too.
static void claim_name(Assembler *as, AsmNames *taken, AsmDefinition *symbol, uint32_t module) {
    const AsmName *own = symbol->name;
    AsmName *name = asm_names_intern(taken, own->text, own->length);
    const AsmDefinition *holder = name->definition;
    if (holder && holder->kind >= ASM_DEFINED_CONSTANT && symbol->kind >= ASM_DEFINED_CONSTANT &&
        holder->value == symbol->value) {
        symbol->is_hidden = true;
        return;
    }
    for (uint32_t number = 0; name->definition; number = number ? number + 1 : module + 1) {
        Buffer *text = &as->scratch;
        buffer_truncate(text, 0);
        append_module_name(text, as->files.items[module].path);
        if (number) {
            buffer_printf(text, "_%u", number);
        }
        buffer_printf(text, ".%s", own->text);
        name = asm_names_intern(taken, buffer_text(text), text->length);
        symbol->name = asm_names_intern(&as->shared_names, name->text, name->length);
    }
    name->definition = symbol;
}

void asm_make_names_distinct(Assembler *as) {
    enum { PUBLICS, PRIVATES, STANDARD_NAMES, RANK_COUNT };
    AsmNames taken = {0};
    for (int rank = 0; rank < RANK_COUNT && as->module_count > 1; rank++) {
        for (uint32_t module = 0; module < as->pass.modules_begun; module++) {
            for (size_t i = as->modules[module].first_definition;
                 i < as->modules[module].definition_end; i++) {
                AsmDefinition *symbol = as->pass.definitions.items[i];
                const int own_rank = symbol->is_standard ? STANDARD_NAMES
                                     : symbol->is_public ? PUBLICS
                                                         : PRIVATES;
                if (own_rank == rank && asm_is_exported(as, symbol) &&
                    !strchr("+-0123456789", symbol->name->text[0])) {
                    claim_name(as, &taken, symbol, module);
                }
            }
        }
    }
    asm_names_free(&taken);
}

void asm_free_modules(Assembler *as) {
    current_module(as)->names = as->names;
    for (uint32_t i = 0; i < as->module_count; i++) {
        asm_names_free(&as->modules[i].names);
    }
    asm_names_free(&as->shared_names);
    free(as->modules);
}
