#include "asm/index/index.h"

#include "asm/dialects/rewriting.h"
#include "asm/directives/directives.h"
#include "asm/encoding/encoding.h"
#include "asm/symbols/symbols.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// One spelling may stand for a name of each class.
typedef enum { CLASS_SYMBOL, CLASS_STANDARD, CLASS_MACRO, CLASS_MODULE } NameClass;

typedef struct {
    const AsmName *name;
    NameClass class;
    uint32_t number;
} Entry;

typedef struct {
    AsmWord *word;
    IndexedWord found;
} Finding;

typedef struct {
    Assembler *as;
    NameIndex *index;
    AsmFileWords *files;
    Entry *entries; // a hash table
    size_t entry_count, entry_mask;
    LIST(Finding) findings;
    size_t budget; // of words that regions and macros may still be searched for
} Indexer;

enum { SEARCH_BUDGET = 50000000, FIRST_TABLE_SIZE = 1024 };

static Entry *entry_for(const Indexer *indexer, const AsmName *name, NameClass class) {
    for (size_t at = name->hash;; at++) {
        Entry *entry = &indexer->entries[at & indexer->entry_mask];
        if (!entry->name || (entry->name == name && entry->class == class)) {
            return entry;
        }
    }
}

static void grow_table(Indexer *indexer) {
    Entry *old = indexer->entries;
    const size_t old_size = old ? indexer->entry_mask + 1 : 0;
    indexer->entry_mask = (old ? old_size * 4 : FIRST_TABLE_SIZE) - 1;
    indexer->entries = allocate(indexer->entry_mask + 1, sizeof(Entry));
    for (size_t i = 0; i < old_size; i++) {
        if (old[i].name) {
            *entry_for(indexer, old[i].name, old[i].class) = old[i];
        }
    }
    free(old);
}

static uint32_t known_number(const Indexer *indexer, const AsmName *name, NameClass class) {
    const Entry *entry = entry_for(indexer, name, class);
    return entry->name ? entry->number : NO_NAME;
}

// Adds the name, with `facts`, if it is new.
static uint32_t number_of(Indexer *indexer, const AsmName *name, NameClass class,
                          IndexedName facts) {
    if (indexer->entry_count * 2 > indexer->entry_mask) {
        grow_table(indexer);
    }
    Entry *entry = entry_for(indexer, name, class);
    if (!entry->name) {
        facts.is_generated = name->is_generated;
        *entry = (Entry){name, class, name_index_add(indexer->index, name->text, facts)};
        indexer->entry_count++;
    }
    return entry->number;
}

static uint32_t number_of_symbol(Indexer *indexer, const AsmDefinition *symbol) {
    static const NameKind kinds[] = {NAME_LABEL, NAME_LOCAL_LABEL, NAME_CONSTANT, NAME_VARIABLE};
    const Assembler *as = indexer->as;
    const bool is_settled = !as->is_refused || as->pass.guesses.count == 0;
    return number_of(indexer, symbol->name, symbol->is_standard ? CLASS_STANDARD : CLASS_SYMBOL,
                     (IndexedName){.kind = kinds[symbol->kind],
                                   .has_value = is_settled && asm_has_value(symbol),
                                   .is_standard = symbol->is_standard,
                                   .value = symbol->value,
                                   .file = indexer->files[symbol->file].number,
                                   .line = symbol->line});
}

// What the full name stands for at the current site, or NO_NAME.
static uint32_t look_up(Indexer *indexer, AsmName *name) {
    const AsmDefinition *symbol = asm_find_anywhere(indexer->as, name);
    return asm_is_defined_in_pass(indexer->as, symbol)
               ? number_of_symbol(indexer, symbol)
               : known_number(indexer, name->case_leader, CLASS_SYMBOL);
}

// Likewise, but a name that the build did not define is added. It is the same in any letter case.
static uint32_t look_up_or_add(Indexer *indexer, AsmName *name, IndexedName facts) {
    const uint32_t number = look_up(indexer, name);
    if (number == NO_NAME) {
        return number_of(indexer, name->case_leader, CLASS_SYMBOL, facts);
    }
    IndexedName *known = &indexer->index->names.items[number];
    if (known->kind == NAME_UNDEFINED) {
        known->kind = facts.kind;
        known->file = facts.file;
        known->line = facts.line;
    }
    return number;
}

static void find(Indexer *indexer, uint32_t file, AsmWord *word, uint32_t number,
                 bool is_definition, bool is_guessed) {
    if (word->meaning != number || is_definition) {
        LIST_APPEND(&indexer->findings,
                    (Finding){word,
                              {indexer->files[file].number, word->line, word->start, word->end,
                               number, is_definition, is_guessed}});
    }
    word->meaning = number;
    word->is_traced |= !is_guessed;
}

typedef struct {
    AsmWord *first, *end;
} WordRange;

static AsmWord *first_word_from(const AsmWordList *words, uint32_t line) {
    size_t low = 0;
    for (size_t high = words->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (words->items[middle].line < line) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return &words->items[low];
}

static WordRange words_of_lines(Indexer *indexer, uint32_t file, uint32_t first, uint32_t last) {
    const AsmWordList *words = &indexer->files[file].words;
    if (words->count == 0 || first > last) {
        return (WordRange){0};
    }
    const WordRange range = {first_word_from(words, first), first_word_from(words, last + 1)};
    const size_t count = (size_t)(range.end - range.first);
    indexer->budget -= count < indexer->budget ? count : indexer->budget;
    return indexer->budget ? range : (WordRange){0};
}

// 1 + the index of the marked macro's parameter or local label that the word is, or 0.
static size_t parameter_of(const Assembler *as, const AsmWord *word) {
    const AsmName *name = word->name;
    return name->parameter || name->keyword.operand || asm_is_defined_in_pass(as, name->definition)
               ? name->parameter
               : name->case_leader->parameter_in_any_case;
}

static void find_parameters(Indexer *indexer, const AsmRegion *region, WordRange range) {
    const AsmMacro *macro = region->macro;
    uint32_t *numbers = allocate(macro->parameter_count + macro->local_count, sizeof *numbers);
    asm_mark_parameters(macro, true);
    for (AsmWord *word = range.first; word < range.end; word++) {
        const size_t which = word->meaning == NO_NAME ? parameter_of(indexer->as, word) : 0;
        const bool is_head = word->line == region->site.line;
        const bool is_local = which > macro->parameter_count;
        const bool is_marked = word->start > 0 && word->text[-1] == '\\';
        if (!which || (is_head && !is_local && word->role != ASM_WORD_OPERAND) ||
            (macro->needs_backslashes && !is_head && !is_local && !is_marked)) {
            continue;
        }
        uint32_t *number = &numbers[which - 1]; // 1 + its index, once it has been met
        const bool is_definition = is_local ? word->role >= ASM_WORD_LABEL : !*number;
        if (!*number) {
            const IndexedName facts = {.kind = NAME_PARAMETER,
                                       .file = indexer->files[region->site.file].number,
                                       .line = word->line};
            *number = 1 + name_index_add(indexer->index, word->name->text, facts);
        }
        word->is_local = is_local;
        word->is_parameter = !is_local;
        find(indexer, region->site.file, word, *number - 1, is_definition, false);
    }
    asm_mark_parameters(macro, false);
    free(numbers);
}

static void apply_region(Indexer *indexer, const AsmRegion *region) {
    const WordRange range =
        words_of_lines(indexer, region->site.file, region->site.line, region->last_line);
    asm_return_to_site(indexer->as, region->site);
    if (region->macro) {
        find_parameters(indexer, region, range);
        return;
    }
    for (AsmWord *word = range.first; word < range.end; word++) {
        if (!word->module && word->line > region->site.line) {
            word->module = region->module;
        }
        if (!word->alias && word->name == region->local) {
            word->alias = region->alias;
        }
    }
}

static bool opens_scope(const AsmWord *word) {
    const char first = word->name->text[0];
    return word->role == ASM_WORD_LABEL && first != '.' && first != '@' && !asm_is_digit(first) &&
           !word->is_local && !word->alias;
}

static bool ends_module(const AsmWord *word) {
    const AsmDirective *directive =
        word->role == ASM_WORD_OPERATION ? asm_directive_named(word->name) : NULL;
    return directive && directive->handler == asm_do_end_block &&
           directive->variant == ASM_BLOCK_MODULE;
}

// Gives the words of unread lines their modules. A run of such lines may have modules and labels of
// its own, which the pass knew nothing of, so each note is corrected for those.
static void place_unread_lines(Indexer *indexer) {
    Assembler *as = indexer->as;
    LIST(AsmName *) modules = {0};
    bool has_own_scope = false;
    uint32_t last_order = UINT32_MAX;
    for (size_t i = 0; i < as->pass.mentions.count; i++) {
        AsmMention *note = &as->pass.mentions.items[i];
        if (note->name) {
            continue;
        }
        const AsmSite site = note->site;
        if (site.order - last_order > 1) {
            modules.count = has_own_scope = false;
        }
        const WordRange range = site.order == last_order
                                    ? (WordRange){0}
                                    : words_of_lines(indexer, site.file, site.line, site.line);
        last_order = site.order;
        asm_return_to_site(as, site);
        note->module = modules.count ? modules.items[modules.count - 1] : note->module;
        for (AsmWord *word = range.first; word < range.end; word++) {
            word->module = word->module ? word->module : note->module;
            word->is_unread |= note->is_skipped || word->role == ASM_WORD_OPERAND;
            has_own_scope |= opens_scope(word);
            modules.count -= modules.count && ends_module(word);
            if (word->role == ASM_WORD_MODULE) {
                LIST_APPEND(&modules, note->module
                                          ? asm_join_names(as, note->module, ".", word->name)
                                          : word->name);
            }
        }
        note->scope = has_own_scope ? NULL : note->scope;
    }
    free((void *)modules.items);
}

// The length of the text before any mark that makes it unique.
static size_t unmarked_length(const char *text, size_t length) {
    for (size_t i = 1; i + 1 < length; i++) {
        if (text[i] == *ASM_UNIQUE_MARK && text[i + 1] == *ASM_UNIQUE_MARK) {
            return i;
        }
    }
    return length;
}

static bool ends_with(const char *text, size_t length, const char *end, size_t end_length) {
    return length >= end_length && strncasecmp(text + length - end_length, end, end_length) == 0;
}

// False where a directive has defined one name by way of another word, as ENDS does.
static bool spells(const AsmName *written, const AsmName *full) {
    const bool has_mark = written->text[0] == '.' || written->text[0] == '@';
    return asm_is_digit(full->text[0]) || full->text[0] == '@' ||
           ends_with(full->text, unmarked_length(full->text, full->length),
                     written->text + has_mark,
                     unmarked_length(written->text, written->length) - has_mark);
}

// Whether the expansion of the word could be `written`, which ends with a mark if it is local.
static bool expands_to(const AsmWord *word, const AsmName *written) {
    const AsmName *name = word->name;
    const size_t length = unmarked_length(written->text, written->length);
    if (!written->is_generated) {
        return !word->is_parameter && !word->is_local && name == written;
    }
    return (word->is_local || word->is_parameter) &&
           (name->length == length || name->text[0] == '.') &&
           ends_with(written->text, length, name->text, name->length);
}

// The word is in the macro's body, or else among the arguments of a use that led there.
static void trace_expanded(Indexer *indexer, const AsmMention *mention, const AsmName *written,
                           uint32_t number) {
    const AsmCaller *callers = indexer->as->pass.callers.items;
    for (AsmSite site = mention->site;; site = callers[site.caller].site) {
        const WordRange range = words_of_lines(indexer, site.file, site.line, site.line);
        bool is_found = false;
        for (AsmWord *word = range.first; word < range.end; word++) {
            if (!expands_to(word, written) || word->role == ASM_WORD_OPERATION) {
                continue;
            }
            is_found = true;
            if (written->is_generated) {
                name_index_join(indexer->index, word->meaning, number);
            } else {
                find(indexer, site.file, word, number, mention->is_definition, false);
            }
        }
        if (is_found || site.caller == NO_CALLER || !callers[site.caller].macro) {
            return;
        }
    }
}

// `ship: sprite` defines ship.x after the member sprite.x, so the two are spelled alike.
static void join_member(Indexer *indexer, const AsmMention *mention, const AsmName *label,
                        uint32_t number) {
    Assembler *as = indexer->as;
    const char *after = mention->site.text + mention->column - 1 + label->length;
    after += strspn(after, ": \t");
    const size_t length = asm_word_length(after);
    const char *member = NULL;
    for (const char *at = mention->name->text; (at = strstr(at, label->text)); at++) {
        member = member || at[label->length] != '.' ? member : at + label->length + 1;
    }
    if (member && *member && length > 0 && length <= ASM_NAME_LENGTH_LIMIT) {
        const AsmName *own = asm_names_intern(&as->names, member, strlen(member));
        const AsmName *structure = asm_names_intern(&as->names, after, length);
        const uint32_t model = look_up(indexer, asm_join_names(as, structure, ".", own));
        name_index_join(indexer->index, model == NO_NAME ? number : model, number);
    }
}

static void trace_mention(Indexer *indexer, const AsmMention *mention) {
    Assembler *as = indexer->as;
    const AsmSite site = mention->site;
    const char *text = site.text + strnlen(site.text, mention->column - 1);
    const size_t length = asm_word_length(text);
    if (length == 0 || length > ASM_NAME_LENGTH_LIMIT) {
        return;
    }
    asm_return_to_site(as, site);
    const AsmName *written = asm_spelled_name(&as->parser, text, length);
    const uint32_t number = look_up_or_add(indexer, mention->name, (IndexedName){0});
    if (!spells(written, mention->name)) {
        join_member(indexer, mention, written, number);
        return;
    }
    const WordRange range = words_of_lines(indexer, site.file, site.line, site.line);
    for (AsmWord *word = range.first; word < range.end; word++) {
        if (word->text == text) {
            find(indexer, site.file, word, number, mention->is_definition, false);
            return;
        }
    }
    trace_expanded(indexer, mention, written, number);
}

// The word in full, as the assembler would have had it under the label `scope`.
static AsmName *full_name(Indexer *indexer, const AsmWord *word, const AsmName *scope) {
    Assembler *as = indexer->as;
    AsmName *name = word->name;
    if (word->alias) {
        return word->alias;
    }
    const bool is_dotted = name->text[0] == '.' && !as->pass.dialect.dot_labels_are_plain;
    if (scope && (is_dotted || name->is_scoped)) {
        return asm_join_names(as, scope, is_dotted ? "" : ".", name);
    }
    AsmName *inner = word->module ? asm_join_names(as, word->module, ".", name) : name;
    return word->role >= ASM_WORD_LABEL || look_up(indexer, inner) != NO_NAME ? inner : name;
}

static uint32_t guess_definition(Indexer *indexer, uint32_t file, const AsmWord *word,
                                 AsmName *full) {
    IndexedName facts = {.file = indexer->files[file].number, .line = word->line};
    if (word->role == ASM_WORD_MACRO) {
        facts.kind = NAME_MACRO;
        return number_of(indexer, word->name->case_leader, CLASS_MACRO, facts);
    }
    if (word->role == ASM_WORD_MODULE) {
        facts.kind = NAME_MODULE;
        return number_of(indexer, full, CLASS_MODULE, facts);
    }
    facts.kind = word->role == ASM_WORD_CONSTANT ? NAME_CONSTANT
                 : word->name->text[0] == '.'    ? NAME_LOCAL_LABEL
                                                 : NAME_LABEL;
    return look_up_or_add(indexer, full, facts);
}

static uint32_t guess_use(Indexer *indexer, const AsmWord *word, AsmName *full) {
    const AsmName *name = word->name;
    const AsmKeyword keyword = name->keyword;
    const uint32_t macro = known_number(indexer, name->case_leader, CLASS_MACRO);
    if (word->role == ASM_WORD_OPERATION) {
        const bool is_built_in = keyword.instruction || keyword.directive ||
                                 (keyword.intel && indexer->as->pass.dialect.has_8080_mnemonics);
        if (is_built_in && !(name->macro && name->macro->name == name)) {
            return NO_NAME;
        }
        return macro == NO_NAME ? look_up(indexer, full) : macro;
    }
    const bool is_reserved = keyword.operand || keyword.operator_row;
    const uint32_t symbol = is_reserved ? NO_NAME : look_up(indexer, full);
    return symbol == NO_NAME && (name->macro || !is_reserved) ? macro : symbol;
}

// Looks up the words that no note has reached: first those that define, and then the rest.
static void guess_in_file(Indexer *indexer, uint32_t file, bool takes_definitions) {
    const AsmWordList *words = &indexer->files[file].words;
    const AsmName *scope = NULL;
    asm_return_to_site(indexer->as, indexer->files[file].site);
    for (size_t i = 0; i < words->count; i++) {
        AsmWord *word = &words->items[i];
        const bool defines = word->role >= ASM_WORD_LABEL;
        const bool is_wanted = word->meaning == NO_NAME && defines == takes_definitions;
        if ((!is_wanted && word->role != ASM_WORD_LABEL) || asm_is_digit(word->name->text[0])) {
            continue;
        }
        AsmName *full = full_name(indexer, word, scope);
        const uint32_t number = !is_wanted ? NO_NAME
                                : defines  ? guess_definition(indexer, file, word, full)
                                           : guess_use(indexer, word, full);
        if (number != NO_NAME) {
            find(indexer, file, word, number, defines, true);
        }
        scope = opens_scope(word) ? full : scope;
    }
}

// A line of a macro or an included file may be passed over in several places, and mean something
// else in each. All those names must then be spelled alike.
static void guess_in_unread_line(Indexer *indexer, const AsmMention *note) {
    const AsmSite site = note->site;
    const WordRange range = words_of_lines(indexer, site.file, site.line, site.line);
    asm_return_to_site(indexer->as, site);
    for (AsmWord *word = range.first; word < range.end; word++) {
        if (word->is_traced || word->role >= ASM_WORD_LABEL || asm_is_digit(word->name->text[0])) {
            continue;
        }
        AsmWord here = *word;
        here.module = note->module;
        const uint32_t number = guess_use(indexer, &here, full_name(indexer, &here, note->scope));
        if (number != NO_NAME) {
            find(indexer, site.file, word, number, false, true);
        }
    }
}

// Each module has its own table of names, so a parent is looked for by its text.
static void find_parent(Indexer *indexer, const Entry *entry) {
    Assembler *as = indexer->as;
    const AsmName *name = entry->name;
    if (name->is_generated || entry->class == CLASS_MACRO || !strchr(name->text + 1, '.') ||
        asm_names_intern(&as->names, name->text, name->length) != name) {
        return;
    }
    uint32_t *parent = &indexer->index->names.items[entry->number].parent;
    for (size_t length = name->length - 1U; length > 0 && *parent == NO_NAME; length--) {
        if (name->text[length] == '.') {
            const AsmName *prefix = asm_names_intern(&as->names, name->text, length);
            *parent = known_number(indexer, prefix, CLASS_SYMBOL);
            *parent = *parent == NO_NAME ? known_number(indexer, prefix, CLASS_MODULE) : *parent;
        }
    }
}

static void list_keywords(const Assembler *as, NameIndex *index) {
    const AsmNameTable *table = &as->names.case_leaders;
    for (uint32_t i = 0; i <= table->mask; i++) {
        const AsmName *name = table->slots[i];
        if (!name) {
            continue;
        }
        const AsmKeyword keyword = name->keyword;
        const NameKind kind =
            (as->pass.dialect.has_8080_mnemonics ? keyword.intel : keyword.instruction)
                ? NAME_INSTRUCTION
            : keyword.directive && name->is_listed_directive ? NAME_DIRECTIVE
            : keyword.operand && name->text[0] != '('        ? NAME_REGISTER
            : keyword.operator_row                           ? NAME_OPERATOR
                                                             : NAME_UNDEFINED;
        if (kind != NAME_UNDEFINED) {
            name_index_add(index, name->text, (IndexedName){.kind = kind});
        }
    }
}

static void cut_files_into_words(Indexer *indexer) {
    Assembler *as = indexer->as;
    const AsmPass *pass = &as->pass;
    for (uint32_t i = 0; i < as->files.count; i++) {
        const uint32_t order = i < pass->modules_begun ? as->modules[i].first_order : 0;
        indexer->files[i].number = name_index_file(indexer->index, as->files.items[i].path);
        indexer->files[i].site = (AsmSite){.file = i, .caller = NO_CALLER, .order = order};
    }
    for (size_t i = pass->mentions.count; i-- > 0;) {
        const AsmSite site = pass->mentions.items[i].site;
        indexer->files[site.file].site.order = site.order;
    }
    for (uint32_t i = 0; i < as->files.count; i++) {
        if (as->files.items[i].is_text) {
            asm_return_to_site(as, indexer->files[i].site);
            asm_find_words(as, i, &indexer->files[i].words);
        }
    }
}

void asm_index_names(Assembler *as, NameIndex *index) {
    Indexer indexer = {as, index, allocate(as->files.count, sizeof(AsmFileWords)),
                       .budget = SEARCH_BUDGET};
    grow_table(&indexer);
    as->steps = 0;
    cut_files_into_words(&indexer);
    for (size_t i = 0; i < as->pass.definitions.count; i++) {
        const AsmDefinition *symbol = as->pass.definitions.items[i];
        LIST_APPEND(&as->pass.indexed_symbols,
                    symbol->is_hidden ? NO_NAME : number_of_symbol(&indexer, symbol));
    }
    place_unread_lines(&indexer);
    for (size_t i = 0; i < as->pass.regions.count; i++) {
        apply_region(&indexer, &as->pass.regions.items[i]);
    }
    for (size_t i = 0; i < as->pass.mentions.count; i++) {
        if (as->pass.mentions.items[i].name) {
            trace_mention(&indexer, &as->pass.mentions.items[i]);
        }
    }
    for (uint32_t i = 0; i < as->files.count; i++) {
        guess_in_file(&indexer, i, true);
    }
    for (uint32_t i = 0; i < as->files.count; i++) {
        guess_in_file(&indexer, i, false);
    }
    for (size_t i = 0; i < as->pass.mentions.count; i++) {
        if (!as->pass.mentions.items[i].name) {
            guess_in_unread_line(&indexer, &as->pass.mentions.items[i]);
        }
    }
    asm_index_pastes(as, indexer.files, index);
    for (uint32_t module = as->pass.modules_begun; module-- > 0;) {
        asm_switch_module(as, module);
        for (size_t i = 0; i <= indexer.entry_mask; i++) {
            if (indexer.entries[i].name) {
                find_parent(&indexer, &indexer.entries[i]);
            }
        }
    }
    list_keywords(as, index);
    for (size_t i = 0; i < indexer.findings.count; i++) {
        const Finding *finding = &indexer.findings.items[i];
        name_index_add_word(index, finding->found, finding->word->text);
    }
    for (size_t i = 0; i < as->files.count; i++) {
        free(indexer.files[i].words.items);
    }
    free(indexer.files);
    free(indexer.entries);
    free(indexer.findings.items);
}
