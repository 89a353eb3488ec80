#include "asm/directives/structures.h"

#include "asm/directives/data.h"
#include "asm/directives/directives.h"
#include "asm/messages.h"
#include "asm/output/emit.h"
#include "asm/symbols/definitions.h"
#include "asm/symbols/scopes.h"
#include "asm/symbols/values.h"
#include "asm/syntax/reader.h"

#include <string.h>

// A label, or a run of like values, or both.
typedef struct Member {
    struct Member *next;
    Name *name; // may be NULL
    uint32_t offset;
    uint32_t count; // of values; an operand replaces a lone one
    Field field;
    bool is_block; // takes no operand
    int64_t value;
} Member;

struct Structure {
    Name *name, *full_name;
    Site site;
    uint32_t column;
    uint32_t size;
    Member *first, *last;
};

enum { MEMBER_STEPS = 16 };

static void define_number(Assembler *as, Name *name, uint32_t column, DefinitionKind kind,
                          int64_t value) {
    Definition *definition = define_symbol(as, name, column, kind);
    if (definition) {
        definition->value = value;
    }
}

static bool add_member(Assembler *as, const Statement *statement, Member member) {
    Structure *structure = as->pass.structure;
    member.offset = structure->size;
    member.next = NULL;
    const size_t size = member.count * field_size(member.field);
    if (structure->size + size > ADDRESS_SPACE) {
        return fail(as, statement->column, "this structure is larger than the 64 KB of memory");
    }
    if (member.name) {
        define_number(as, join_names(as, structure->full_name, ".", member.name),
                      statement->label_column, DEFINED_CONSTANT, member.offset);
    }
    Member *copy = memcpy(arena_take(&as->pass.arena, sizeof member), &member, sizeof member);
    *(structure->last ? &structure->last->next : &structure->first) = copy;
    structure->last = copy;
    structure->size += (uint32_t)size;
    return spend(as, MEMBER_STEPS);
}

static bool first_value(Assembler *as, Node *tree, Field field, int64_t *value) {
    uint8_t bytes[sizeof(uint32_t)] = {0};
    *value = 0;
    return !tree || is_undecided(tree) ||
           (layout_value(as, tree, "a value", INT64_MIN, INT64_MAX, value) &&
            store_field(as, field, *value, 0, tree, bytes));
}

static bool add_values(Assembler *as, const Statement *statement, Field field) {
    bool ok = read_operands(as, statement, 0, OPERAND_COUNT_LIMIT);
    for (size_t i = 0; ok && (i == 0 || operand(as, i)); i++) {
        Node *tree = operand(as, i);
        Member member = {.count = 1, .field = field};
        if (tree && field == FIELD_BYTE && is_text(tree)) {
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

static bool add_block(Assembler *as, const Statement *statement) {
    int64_t count = 0;
    Member member = {.field = FIELD_BYTE, .is_block = true};
    if (!read_operands(as, statement, 1, 2) ||
        !layout_value(as, operand(as, 0), "a count of bytes", 0, ADDRESS_SPACE, &count) ||
        !first_value(as, operand(as, 1), FIELD_BYTE, &member.value)) {
        return false;
    }
    member.count = (uint32_t)count;
    return add_member(as, statement, member);
}

static bool takes_operand(const Member *member) {
    return member->count == 1 && !member->is_block;
}

static bool read_values(Assembler *as, const Statement *statement, const Structure *structure) {
    size_t count = 0;
    for (const Member *member = structure->first; member && spend(as, 1); member = member->next) {
        count += takes_operand(member);
    }
    return read_operands(as, statement, 0, count);
}

static bool add_inner(Assembler *as, const Statement *statement, const Structure *inner) {
    bool ok = read_values(as, statement, inner);
    size_t next = 0;
    for (const Member *each = inner->first; ok && each; each = each->next) {
        Member member = *each;
        member.name = statement->label && each->name
                          ? join_names(as, statement->label, ".", each->name)
                          : NULL;
        Node *tree = takes_operand(each) ? operand(as, next++) : NULL;
        ok = (!tree || first_value(as, tree, member.field, &member.value)) &&
             add_member(as, statement, member);
    }
    return ok;
}

bool declare_member(Assembler *as, const Statement *statement, const Macro *macro) {
    Name *label = statement->label;
    if (label && label->text[0] == '.' && label->length > 1) {
        label = names_intern(&as->names, label->text + 1, label->length - 1U);
    }
    if (label && !add_member(as, statement, (Member){.name = label})) {
        return false;
    }
    if (macro) {
        return macro->structure ? add_inner(as, statement, macro->structure)
                                : use_macro(as, statement, macro);
    }
    const Directive *directive = directive_named(statement->operation);
    Handler *handler = directive ? directive->handler : NULL;
    if (handler == do_data || handler == do_text) {
        return add_values(as, statement, directive->variant);
    }
    if (handler == do_space) {
        return add_block(as, statement);
    }
    if (handler == do_end_structure) {
        return do_end_structure(as, statement);
    }
    if (statement->operation) {
        // Most likely the ENDS is missing, and all that follows would be in error too.
        finish_structure(as);
        hold_note(as, as->site.file, as->site.line, "this line cannot be part of it");
    }
    return !statement->operation;
}

bool do_structure(Assembler *as, const Statement *statement) {
    finish_structure(as);
    Name *name = statement->label ? statement->label : read_name(as);
    if (name) {
        as->pass.structure = ARENA_NEW(&as->pass.arena, Structure, name, name_to_define(as, name),
                                       as->site, statement->column);
    }
    return name;
}

bool do_end_structure(Assembler *as, const Statement *statement) {
    Structure *structure = as->pass.structure;
    if (!structure) {
        return fail(as, statement->column, "%s has no STRUCT to close", statement->operation->text);
    }
    as->pass.structure = NULL;
    define_number(as, structure->full_name, statement->column, DEFINED_CONSTANT, structure->size);
    register_macro(as,
                   ARENA_NEW(&as->pass.arena, Macro, .name = structure->name,
                             .origin = structure->site, .structure = structure),
                   statement->column);
    return true;
}

void finish_structure(Assembler *as) {
    const Structure *structure = as->pass.structure;
    if (structure) {
        hold_error_at(as, structure->site, structure->column, "this STRUCT has no ENDS");
        as->pass.structure = NULL;
    }
}

bool place_structure(Assembler *as, const Statement *statement, const Structure *structure) {
    if (!read_values(as, statement, structure)) {
        return false;
    }
    const Name *label = statement->label ? name_to_define(as, statement->label) : NULL;
    const bool is_blank = is_in_blank_section(as) && !operand(as, 0);
    uint8_t *bytes = is_blank ? NULL : emit_bytes(as, structure->size, SPAN_DATA);
    reserve_bytes(as, is_blank ? structure->size : 0);
    bool ok = true;
    size_t next = 0;
    for (const Member *member = structure->first; member && !as->is_refused;
         member = member->next) {
        if (label && member->name) {
            define_number(as, join_names(as, label, ".", member->name), statement->label_column,
                          DEFINED_LOCAL_LABEL, as->pass.here + member->offset);
        }
        Node *tree = takes_operand(member) ? operand(as, next++) : NULL;
        if (bytes && tree && !is_undecided(tree)) {
            ok &= put_value(as, tree, member->field, bytes + member->offset);
            continue;
        }
        const size_t size = field_size(member->field);
        for (size_t i = 0; bytes && i < member->count * size; i++) {
            bytes[member->offset + i] = (uint8_t)(member->value >> 8 * (i % size));
        }
    }
    return ok;
}
