#include "asm/symbols/scopes.h"

#include "asm/messages.h"
#include "asm/symbols/definitions.h"
#include "asm/syntax/reader.h"
#include "common/number.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { FULL_NAME_LIMIT = 4 * NAME_LENGTH_LIMIT };

typedef struct Block {
    Site site;
    uint8_t kind;
    Name *outer_module;
    size_t rename_count;
} Block;

typedef struct LoneLabel {
    Site site;
    uint32_t column;
    const Name *name;
} LoneLabel;

static Name *join(Assembler *as, const Name *left, const char *joint, const char *right,
                  size_t right_length) {
    char text[FULL_NAME_LIMIT];
    const size_t joint_length = strlen(joint);
    const size_t length = left->length + joint_length + right_length;
    if (length > sizeof text) {
        refuse_source(as, 0, "a name, with its scopes, is longer than the limit of %d characters",
                      FULL_NAME_LIMIT);
        return left->leader;
    }
    spend(as, length);
    memcpy(text, left->text, left->length);
    memcpy(text + left->length, joint, joint_length);
    memcpy(text + left->length + joint_length, right, right_length);
    return names_intern(&as->names, text, length);
}

Name *join_names(Assembler *as, const Name *left, const char *joint, const Name *right) {
    return join(as, left, joint, right->text, right->length);
}

// A name that no source would spell.
static Name *numbered_name(Assembler *as, const Name *name, int64_t number) {
    char digits[sizeof "-9223372036854775808"];
    const int length = snprintf(digits, sizeof digits, "%" PRId64, number);
    return join(as, name, UNIQUE_MARK, digits, (size_t)length);
}

static bool is_local(const Name *name) {
    return name->text[0] == '.' || name->is_scoped ||
           (is_digit(name->text[0]) && name->text[name->length - 1] == '$');
}

// As 1, @@, + or -.
static bool is_anonymous(const Name *name) {
    return !name->is_generated &&
           ((is_digit(name->text[0]) && !is_local(name)) || name->text[0] == '+' ||
            name->text[0] == '-' || strcmp(name->text, "@@") == 0);
}

// Counts the labels of an anonymous name so far.
static Definition *counter_of(Assembler *as, const Name *name) {
    Name *counter_name = join(as, name, UNIQUE_MARK, "", 0);
    Definition *counter = counter_name->definition;
    if (!is_current(as, counter)) {
        counter = define_symbol(as, counter_name, 0, DEFINED_VARIABLE);
    }
    if (counter && !counter->is_reassigned) {
        counter->is_hidden = counter->is_reassigned = true;
        counter->value = 0;
    }
    return counter;
}

static Name *without_module(Assembler *as, Name *name) {
    if (name->stand_in) {
        return name->stand_in;
    }
    if (name->is_special && !name->is_generated) {
        if (name->text[0] == '_' && name->is_scoped) {
            return numbered_name(as, name, as->pass.underscore_scope);
        }
        if (is_local(name) && as->pass.scope) {
            return join_names(as, as->pass.scope, name->text[0] == '.' ? "" : ".", name);
        }
    }
    return name;
}

Name *name_to_define(Assembler *as, Name *name) {
    Name *full = without_module(as, name);
    return full == name && as->pass.module && !name->is_generated
               ? join_names(as, as->pass.module, ".", name)
               : full;
}

static bool qualify_anonymous(Assembler *as, Node *node) {
    const Name *written = node->name;
    const bool is_sign = written->text[0] == '+' || written->text[0] == '-';
    const bool is_forward =
        is_sign ? written->text[0] == '+' : (written->text[written->length - 1] | ' ') == 'f';
    const Name *base = is_sign ? written
                       : written->text[0] == '@'
                           ? names_intern(&as->names, "@@", 2)
                           : names_intern(&as->names, written->text, written->length - 1U);
    const Definition *counter = counter_of(as, base);
    const int64_t number = counter ? counter->value + is_forward : 0;
    if (number > 0) {
        node->name = numbered_name(as, base, number);
        return true;
    }
    if (parse_number(written->text, written->length, &node->number)) {
        node->kind = NODE_NUMBER;
        return true;
    }
    return fail(as, node->column, "no label '%s' comes before this line", base->text);
}

bool qualify_rare_name(Assembler *as, Node *node) {
    Name *name = node->name;
    const bool is_nearest = !strcasecmp(name->text, "@f") || !strcasecmp(name->text, "@b");
    if (is_nearest ? !name_is_symbol(name) : is_anonymous(name) && name->text[0] != '@') {
        return qualify_anonymous(as, node);
    }
    as->pass.uses_dot_names |= name->text[0] == '.';
    node->name = without_module(as, name);
    if (node->name == name && as->pass.module) {
        Name *inner = join_names(as, as->pass.module, ".", name);
        node->name = name_is_symbol(inner) ? inner : name;
    }
    return true;
}

static Name *next_anonymous_name(Assembler *as, const Name *name) {
    as->parser.spelling.has_number_labels |= is_digit(name->text[0]);
    Definition *counter = counter_of(as, name);
    return numbered_name(as, name, counter ? ++counter->value : 0);
}

// Assemblers differ on whether @name and _name are local. Defining one twice shows that it is.
static bool turns_out_local(Assembler *as, Name *name) {
    const bool may_be = name->text[0] == '@' || (name->text[0] == '_' && as->pass.underscore_scope);
    if (!may_be || name->is_scoped || !is_current(as, name->definition)) {
        return false;
    }
    name->is_scoped = as->pass.must_repeat = true;
    return true;
}

void define_label(Assembler *as, const Statement *statement) {
    Name *name = statement->label;
    if (!name || (name->is_special && turns_out_local(as, name))) {
        return;
    }
    Name *full = name->is_special && is_anonymous(name) ? next_anonymous_name(as, name)
                                                        : name_to_define(as, name);
    const bool is_ordinary = !full->is_generated && !(name->is_special && is_local(name));
    Definition *definition = define_symbol(as, full, statement->label_column,
                                           is_ordinary ? DEFINED_LABEL : DEFINED_LOCAL_LABEL);
    if (definition) {
        definition->value = as->pass.address + as->pass.phase_offset;
    }
    if (is_ordinary && name->text[0] != '@') {
        as->pass.scope = full;
    }
}

void read_dot_label(Assembler *as, Statement *statement) {
    const Name *label = statement->label;
    if (is_letter(label->text[1]) || label->text[1] == '_') {
        Name *bare = names_intern(&as->names, label->text + 1, label->length - 1U);
        bare->leader->follows_label_dot = true;
        statement->label = as->dots_mark_labels ? bare : statement->label;
    }
}

bool try_dots_as_label_marks(Assembler *as, const Name *undefined) {
    const bool is_likely = undefined->leader->follows_label_dot && !as->pass.uses_dot_names;
    as->pass.must_repeat |= is_likely && !as->dots_mark_labels;
    as->dots_mark_labels |= is_likely;
    return as->pass.must_repeat;
}

bool is_awaited(Assembler *as, Name *name) {
    const Name *full = name_to_define(as, name);
    return full->leader->is_used && !is_current(as, full->definition);
}

void remember_lone_label(Assembler *as, const Statement *statement) {
    if (spend(as, 4 * (size_t)STATEMENT_STEPS) && !is_anonymous(statement->label) &&
        !statement->label->is_generated) {
        LIST_APPEND(&as->pass.lone_labels, (LoneLabel){as->site, statement->label_column,
                                                       name_to_define(as, statement->label)});
    }
}

void undo_renames(Assembler *as, size_t kept_count) {
    while (as->pass.renames.count > kept_count) {
        const Rename *rename = &as->pass.renames.items[--as->pass.renames.count];
        rename->name->stand_in = rename->earlier_stand_in;
    }
}

bool do_begin_block(Assembler *as, const Statement *statement) {
    Pass *pass = &as->pass;
    if (pass->blocks.count == NESTING_LIMIT) {
        return refuse_source(as, statement->column, "blocks are nested past the limit of %d",
                             NESTING_LIMIT);
    }
    const Block block = {as->site, statement->variant, pass->module, pass->renames.count};
    if (statement->variant == BLOCK_MODULE) {
        Name *name = read_name(as);
        if (!name) {
            return false;
        }
        pass->module = pass->module ? join_names(as, pass->module, ".", name) : name;
    }
    LIST_APPEND(&pass->blocks, block);
    return true;
}

bool do_end_block(Assembler *as, const Statement *statement) {
    Pass *pass = &as->pass;
    const Block *block = pass->blocks.count ? &pass->blocks.items[pass->blocks.count - 1] : NULL;
    if (!block || block->kind != statement->variant) {
        return fail(as, statement->column, "%s has no %s to close", statement->operation->text,
                    statement->variant == BLOCK_PROC ? "PROC" : "MODULE");
    }
    undo_renames(as, block->rename_count);
    pass->module = block->outer_module;
    pass->blocks.count--;
    return true;
}

// A macro's plain LOCAL names were renamed when it was expanded.
bool do_local(Assembler *as, const Statement *statement) {
    if (!current_frame(as)->expansion && as->pass.blocks.count == 0) {
        return fail(as, statement->column, "%s belongs in a macro, a repeat or a PROC",
                    statement->operation->text);
    }
    do {
        Name *name = read_name(as);
        if (!name) {
            return false;
        }
        if (!name->is_generated) {
            LIST_APPEND(&as->pass.renames, (Rename){name, name->stand_in});
            name->stand_in = numbered_name(as, name, ++as->pass.unique_count);
        }
    } while (accept_character(as, ','));
    return true;
}

bool do_underscore_scope(Assembler *as, const Statement *statement) {
    (void)statement;
    as->pass.underscore_scope = ++as->pass.unique_count;
    skip_statement(as);
    return true;
}

void finish_scopes(Assembler *as) {
    const Pass *pass = &as->pass;
    undo_renames(as, 0);
    // Some assemblers have a MODULE that only names the file, and is never closed.
    for (size_t i = 0; i < pass->blocks.count; i++) {
        if (pass->blocks.items[i].kind == BLOCK_PROC) {
            hold_error_at(as, pass->blocks.items[i].site, 0, "this PROC has no ENDP");
        }
    }
    for (size_t i = 0; i < pass->lone_labels.count; i++) {
        const LoneLabel *lone = &pass->lone_labels.items[i];
        if (!lone->name->leader->is_used) {
            as->site = lone->site;
            hold_warning(as, lone->column, WARNING_LONE_LABEL,
                         "'%s' is taken for a label, but nothing uses it", lone->name->text);
        }
    }
}
