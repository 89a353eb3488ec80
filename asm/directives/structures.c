#include "asm/directives/directives.h"

#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

// One part of a structure: a label, or `count` copies of one value, or both.
typedef struct Member {
    struct Member *next;
    AsmName *name; // may be NULL
    uint32_t offset;
    uint32_t count; // if 1, an operand may replace the value where the structure is placed
    AsmField field;
    bool is_block;  // takes no operand
    int8_t nesting; // 1 where an inner structure begins, and -1 where it ends
    int64_t value;
} Member;

struct AsmStructure {
    AsmName *name, *full_name;
    AsmSite site;
    uint32_t column;
    uint32_t size;
    Member *first, *last;
    const AsmName *module;      // that it was declared in, or NULL
    const AsmStructure *hidden; // what its name stands for outside that module, or NULL
};

enum { MEMBER_STEPS = 16 };

static void define_number(Assembler *as, AsmName *name, uint32_t column, AsmDefinitionKind kind,
                          int64_t value) {
    AsmDefinition *definition = asm_define_symbol(as, name, column, kind);
    if (definition) {
        definition->value = value;
    }
}

static bool add_member(Assembler *as, const AsmStatement *statement, Member member) {
    AsmStructure *structure = as->pass.structure;
    member.offset = structure->size;
    member.next = NULL;
    const size_t size = member.count * asm_field_size(member.field);
    if (structure->size + size > ADDRESS_SPACE) {
        return asm_report_error(as, statement->column,
                                "this structure is larger than the 64 KB of memory");
    }
    if (member.name) {
        define_number(as, asm_join_names(as, structure->full_name, ".", member.name),
                      statement->label_column, ASM_DEFINED_CONSTANT, member.offset);
    }
    Member *copy = memcpy(arena_take(&as->pass.arena, sizeof member), &member, sizeof member);
    *(structure->last ? &structure->last->next : &structure->first) = copy;
    structure->last = copy;
    structure->size += (uint32_t)size;
    return asm_count_steps(as, MEMBER_STEPS);
}

static bool first_value(Assembler *as, AsmNode *tree, AsmField field, int64_t *value) {
    uint8_t bytes[sizeof(uint32_t)] = {0};
    *value = 0;
    return !tree || asm_is_placeholder(tree) ||
           (asm_layout_value(as, tree, "a value", INT64_MIN, INT64_MAX, value) &&
            asm_store_field(as, field, *value, 0, tree, bytes));
}

static bool add_values(Assembler *as, const AsmStatement *statement, AsmField field) {
    bool ok = asm_read_operands(as, statement, 0, ASM_OPERAND_COUNT_LIMIT);
    for (size_t i = 0; ok && (i == 0 || asm_operand_at(as, i)); i++) {
        AsmNode *tree = asm_operand_at(as, i);
        Member member = {.count = 1, .field = field};
        if (tree && field == ASM_FIELD_BYTE && asm_is_string(tree) &&
            !as->pass.dialect.member_is_one_value) {
            for (size_t at = 0; ok && at < tree->string.length; at++) {
                member.value = tree->string.bytes[at];
                ok = add_member(as, statement, member);
            }
        } else {
            ok = first_value(as, tree, field, &member.value) && add_member(as, statement, member);
        }
    }
    return ok;
}

static bool add_block(Assembler *as, const AsmStatement *statement) {
    int64_t count = 0;
    Member member = {.field = ASM_FIELD_BYTE, .is_block = true};
    if (!asm_read_operands(as, statement, 1, 2) ||
        !asm_layout_value(as, asm_operand_at(as, 0), "a count of bytes", 0, ADDRESS_SPACE,
                          &count) ||
        !first_value(as, asm_operand_at(as, 1), ASM_FIELD_BYTE, &member.value)) {
        return false;
    }
    member.count = (uint32_t)count;
    return add_member(as, statement, member);
}

static bool takes_operand(const Member *member) {
    return member->count == 1 && !member->is_block;
}

static bool ends_value(const char *at) {
    return *at == ',' || *at == '}' || asm_ends_statement(at);
}

static char *end_of_value(Assembler *as, char *at) {
    while (!ends_value(at)) {
        at = asm_skip_blanks(asm_step_over(&as->parser, at));
    }
    return at;
}

static bool has_brace_or_blank(Assembler *as) {
    for (char *at = asm_skip_blanks(as->parser.cursor); *at != ',' && *at != '{';) {
        at = end_of_value(as, at);
        if (*at != ',') {
            return *at == '}';
        }
        at = asm_skip_blanks(at + 1);
    }
    return true;
}

// A value that is left out becomes a ?. NULL after a message.
static AsmNode *read_value(Assembler *as) {
    char *start = asm_skip_blanks(as->parser.cursor);
    char *end = as->parser.cursor = end_of_value(as, start);
    asm_accept_character(as, ',');
    if (end > start) {
        return asm_parse_stretch(as, start, end) ? asm_operand_at(as, 0) : NULL;
    }
    return ARENA_NEW(&as->pass.trees, AsmNode, .kind = ASM_NODE_NAME,
                     .column = asm_column_of(&as->parser, start),
                     .name = asm_names_intern(&as->names, "?", 1));
}

static bool close_brace(Assembler *as) {
    return asm_accept_character(as, '}') ||
           asm_report_error(as, asm_cursor_column(as), "expected a closing brace");
}

// Braces may stand around all the values, and around those of an inner structure.
static bool read_grouped_values(Assembler *as, const AsmStructure *structure, size_t count) {
    AsmNode **values = arena_take(&as->pass.trees, count * sizeof(AsmNode *));
    LIST(bool) braces = {0};
    const bool has_outer_brace = asm_accept_character(as, '{');
    size_t next = 0;
    bool ok = true;
    for (const Member *member = structure->first; ok && member; member = member->next) {
        if (member->nesting > 0) {
            LIST_APPEND(&braces, asm_accept_character(as, '{'));
        } else if (member->nesting < 0 && braces.count > 0 && braces.items[--braces.count]) {
            ok = close_brace(as);
            asm_accept_character(as, ',');
        } else if (takes_operand(member)) {
            ok = (values[next++] = read_value(as)) != NULL;
        }
    }
    free(braces.items);
    as->parser.operands.count = 0;
    for (size_t i = 0; ok && i < next; i++) {
        LIST_APPEND(&as->parser.operands, values[i]);
    }
    return ok && (!has_outer_brace || close_brace(as));
}

// The one of its name that is meant here.
static const AsmStructure *visible_structure(const Assembler *as, const AsmStructure *structure) {
    const AsmName *current = as->pass.module;
    while (structure->hidden && structure->module &&
           !(current &&
             strncmp(current->text, structure->module->text, structure->module->length) == 0 &&
             strchr(".", current->text[structure->module->length]))) {
        structure = structure->hidden;
    }
    return structure;
}

static bool read_values(Assembler *as, const AsmStatement *statement,
                        const AsmStructure *structure) {
    size_t count = 0;
    for (const Member *member = structure->first; member && asm_count_steps(as, 1);
         member = member->next) {
        count += takes_operand(member);
    }
    return has_brace_or_blank(as) ? read_grouped_values(as, structure, count)
                                  : asm_read_operands(as, statement, 0, count);
}

static bool add_inner(Assembler *as, const AsmStatement *statement, const AsmStructure *inner) {
    bool ok =
        read_values(as, statement, inner) && add_member(as, statement, (Member){.nesting = 1});
    size_t next = 0;
    for (const Member *each = inner->first; ok && each; each = each->next) {
        Member member = *each;
        member.name = statement->label && each->name
                          ? asm_join_names(as, statement->label, ".", each->name)
                          : NULL;
        AsmNode *tree = takes_operand(each) ? asm_operand_at(as, next++) : NULL;
        ok = (!tree || asm_is_placeholder(tree) ||
              first_value(as, tree, member.field, &member.value)) &&
             add_member(as, statement, member);
    }
    return ok && add_member(as, statement, (Member){.nesting = -1});
}

bool asm_declare_member(Assembler *as, const AsmStatement *statement, const AsmMacro *macro) {
    AsmName *label = statement->label;
    if (label && label->text[0] == '.' && label->length > 1) {
        label = asm_names_intern(&as->names, label->text + 1, label->length - 1U);
    }
    if (label && !add_member(as, statement, (Member){.name = label})) {
        return false;
    }
    if (macro) {
        return macro->structure ? add_inner(as, statement, visible_structure(as, macro->structure))
                                : asm_use_macro(as, statement, macro);
    }
    const AsmDirective *directive = asm_directive_named(statement->operation);
    AsmHandler *handler = directive ? directive->handler : NULL;
    if (handler == asm_do_data || handler == asm_do_text) {
        return add_values(as, statement, directive->variant);
    }
    if (handler == asm_do_space) {
        return add_block(as, statement);
    }
    if (handler == asm_do_end_structure) {
        return asm_do_end_structure(as, statement);
    }
    if (statement->operation) {
        // Most likely the ENDS is missing, and all that follows would be in error too.
        asm_finish_structure(as);
        asm_hold_note(as, as->site.file, as->site.line, "this line cannot be part of it");
    }
    return !statement->operation;
}

bool asm_do_structure(Assembler *as, const AsmStatement *statement) {
    asm_finish_structure(as);
    AsmName *name = statement->label ? statement->label : asm_read_name(as);
    if (!name) {
        return false;
    }
    as->pass.structure =
        ARENA_NEW(&as->pass.arena, AsmStructure, name, asm_name_to_define(as, name), as->site,
                  statement->column, .module = as->pass.module);
    // The first member may be given an offset.
    return !asm_accept_character(as, ',') || add_block(as, statement);
}

static void register_structure(Assembler *as, const AsmStatement *statement,
                               AsmStructure *structure, AsmName *name) {
    asm_register_macro(as,
                       ARENA_NEW(&as->pass.arena, AsmMacro, .name = name, .origin = structure->site,
                                 .structure = structure),
                       statement->column);
}

bool asm_do_end_structure(Assembler *as, const AsmStatement *statement) {
    AsmStructure *structure = as->pass.structure;
    if (!structure) {
        return asm_report_error(as, statement->column, "%s has no STRUCT to close",
                                statement->operation->text);
    }
    as->pass.structure = NULL;
    define_number(as, structure->full_name, statement->column, ASM_DEFINED_CONSTANT,
                  structure->size);
    AsmName *name = structure->name;
    if (structure->module && name->macro && name->macro->structure &&
        name->macro->structure->module != structure->module) {
        structure->hidden = name->macro->structure;
        name->macro = NULL;
    }
    register_structure(as, statement, structure, name);
    if (structure->full_name != name) {
        register_structure(as, statement, structure, structure->full_name);
    }
    return true;
}

void asm_finish_structure(Assembler *as) {
    const AsmStructure *structure = as->pass.structure;
    if (structure) {
        asm_hold_error_at(as, structure->site, structure->column, "this STRUCT has no ENDS");
        as->pass.structure = NULL;
    }
}

bool asm_place_structure(Assembler *as, const AsmStatement *statement,
                         const AsmStructure *structure) {
    if (statement->operation != structure->full_name || !structure->module) {
        structure = visible_structure(as, structure);
    }
    if (!read_values(as, statement, structure)) {
        return false;
    }
    const AsmName *label = statement->label ? asm_name_to_define(as, statement->label) : NULL;
    const bool is_blank = asm_is_in_blank_section(as) && !asm_operand_at(as, 0);
    uint8_t *bytes = is_blank ? NULL : asm_emit_bytes(as, structure->size, SPAN_DATA);
    asm_reserve_bytes(as, is_blank ? structure->size : 0);
    bool ok = true;
    size_t next = 0;
    for (const Member *member = structure->first; member && !as->is_refused;
         member = member->next) {
        if (label && member->name) {
            define_number(as, asm_join_names(as, label, ".", member->name), statement->label_column,
                          ASM_DEFINED_LOCAL_LABEL, as->pass.here + member->offset);
        }
        AsmNode *tree = takes_operand(member) ? asm_operand_at(as, next++) : NULL;
        if (bytes && tree && !asm_is_placeholder(tree)) {
            ok &= asm_put_value(as, tree, member->field, bytes + member->offset);
            continue;
        }
        const size_t size = asm_field_size(member->field);
        for (size_t i = 0; bytes && i < member->count * size; i++) {
            bytes[member->offset + i] = (uint8_t)(member->value >> 8 * (i % size));
        }
    }
    return ok;
}
