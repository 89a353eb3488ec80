#include "asm/symbols/symbols.h"

#include "asm/index/index.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"
#include "common/text/number.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { FULL_NAME_LIMIT = 4 * ASM_NAME_LENGTH_LIMIT };

typedef struct AsmBlock {
    AsmSite site;
    uint8_t kind;
    AsmName *outer_module;
    size_t rename_count;
} AsmBlock;

typedef struct AsmLoneLabel {
    AsmSite site;
    uint32_t column;
    const AsmName *name;
} AsmLoneLabel;

static AsmName *join(Assembler *as, const AsmName *left, const char *joint, const char *right,
                     size_t right_length) {
    char text[FULL_NAME_LIMIT + 1]; // with room for the NUL that is copied with `joint`
    const size_t joint_length = strlen(joint);
    const size_t length = left->length + joint_length + right_length;
    if (length > FULL_NAME_LIMIT) {
        asm_report_fatal_error(as, 0,
                               "a name, with its scopes, is longer than the limit of %d characters",
                               FULL_NAME_LIMIT);
        return left->case_leader;
    }
    asm_count_steps(as, length);
    memcpy(text, left->text, left->length);
    memcpy(text + left->length, joint, joint_length + 1);
    memcpy(text + left->length + joint_length, right, right_length);
    return asm_names_intern(&as->names, text, length);
}

AsmName *asm_join_names(Assembler *as, const AsmName *left, const char *joint,
                        const AsmName *right) {
    return join(as, left, joint, right->text, right->length);
}

// A name that no source would spell.
static AsmName *numbered_name(Assembler *as, const AsmName *name, int64_t number) {
    char digits[sizeof "-9223372036854775808"];
    const int length = snprintf(digits, sizeof digits, "%" PRId64, number);
    return join(as, name, ASM_UNIQUE_MARK, digits, (size_t)length);
}

static bool is_local(const Assembler *as, const AsmName *name) {
    return (name->text[0] == '.' && !as->pass.dialect.dot_labels_are_plain) || name->is_scoped ||
           (asm_is_digit(name->text[0]) && name->text[name->length - 1] == '$');
}

// As 1, @@, + or -.
static bool is_anonymous(const AsmName *name) {
    return !name->is_generated &&
           ((asm_is_digit(name->text[0]) && name->text[name->length - 1] != '$') ||
            name->text[0] == '+' || name->text[0] == '-' || strcmp(name->text, "@@") == 0);
}

AsmDefinition *asm_counter_of(Assembler *as, const AsmName *name) {
    AsmName *counter_name = join(as, name, ASM_UNIQUE_MARK, "", 0);
    AsmDefinition *counter = counter_name->definition;
    if (!asm_is_defined_in_pass(as, counter)) {
        counter = asm_define_symbol(as, counter_name, 0, ASM_DEFINED_VARIABLE);
    }
    if (counter && !counter->is_reassigned) {
        counter->is_hidden = counter->is_reassigned = true;
        counter->value = 0;
    }
    return counter;
}

// The name as the file in frame `depth` has it, or NULL if that frame is a macro's.
static AsmName *name_in_file(Assembler *as, AsmName *name, size_t depth) {
    const AsmInputFrame *frame = &as->frames[depth];
    const uint32_t caller = depth == as->pass.depth ? as->site.caller : frame->site.caller;
    return frame->expansion ? NULL : caller == NO_CALLER ? name : numbered_name(as, name, caller);
}

// To be defined, it is the innermost file's. To be used, it is that of the first file to have it.
static AsmName *file_label(Assembler *as, AsmName *name, bool is_use) {
    for (size_t depth = as->pass.depth; depth > 0; depth--) {
        AsmName *full = name_in_file(as, name, depth);
        if (full && (!is_use || depth == 1 || asm_name_is_symbol(full))) {
            return full;
        }
    }
    return name;
}

static AsmName *without_module(Assembler *as, AsmName *name, bool is_use) {
    if (name->renamed_to) {
        return name->renamed_to;
    }
    if (name->is_special && !name->is_generated) {
        if (name->text[0] == '@' && name->length > 1 && as->pass.dialect.at_sign_is_global) {
            AsmName *bare = asm_names_intern(&as->names, name->text + 1, name->length - 1U);
            return bare->text[0] == '.' ? without_module(as, bare, is_use) : bare;
        }
        if (name->text[0] == '.' && as->pass.dialect.dot_labels_belong_to_file) {
            return file_label(as, name, is_use);
        }
        if (name->text[0] == '_' && name->is_scoped) {
            return numbered_name(as, name, as->pass.underscore_scope);
        }
        if (is_local(as, name) && as->pass.scope) {
            return asm_join_names(as, as->pass.scope, name->text[0] == '.' ? "" : ".", name);
        }
    }
    return name;
}

AsmName *asm_name_to_define(Assembler *as, AsmName *name) {
    AsmName *full = without_module(as, name, false);
    return full == name && as->pass.module && !name->is_generated
               ? asm_join_names(as, as->pass.module, ".", name)
               : full;
}

static bool qualify_anonymous(Assembler *as, AsmNode *node) {
    const AsmName *written = node->name;
    const bool is_sign = written->text[0] == '+' || written->text[0] == '-';
    const bool is_forward =
        is_sign ? written->text[0] == '+' : (written->text[written->length - 1] | ' ') == 'f';
    const AsmName *base = is_sign ? written
                          : written->text[0] == '@'
                              ? asm_names_intern(&as->names, "@@", 2)
                              : asm_names_intern(&as->names, written->text, written->length - 1U);
    const AsmDefinition *counter = asm_counter_of(as, base);
    const int64_t number = counter ? counter->value + is_forward : 0;
    if (number > 0) {
        node->name = numbered_name(as, base, number);
        return true;
    }
    if (parse_number(written->text, written->length, &node->number)) {
        node->kind = ASM_NODE_NUMBER;
        return true;
    }
    return asm_report_error(as, node->column, "no label '%s' comes before this line", base->text);
}

bool asm_qualify_special_name(Assembler *as, AsmNode *node) {
    AsmName *name = node->name;
    const bool is_nearest = !strcasecmp(name->text, "@f") || !strcasecmp(name->text, "@b");
    if (is_nearest ? !asm_name_is_symbol(name) : is_anonymous(name) && name->text[0] != '@') {
        return qualify_anonymous(as, node);
    }
    as->pass.uses_dot_names |= name->text[0] == '.';
    node->name = without_module(as, name, true);
    if (node->name == name && as->pass.module) {
        AsmName *inner = asm_join_names(as, as->pass.module, ".", name);
        node->name = asm_name_is_symbol(inner) ? inner : name;
    }
    return true;
}

static AsmName *next_anonymous_name(Assembler *as, const AsmName *name) {
    as->parser.spelling.has_number_labels |= asm_is_digit(name->text[0]);
    AsmDefinition *counter = asm_counter_of(as, name);
    return numbered_name(as, name, counter ? ++counter->value : 0);
}

// Assemblers differ on whether @name and _name are local. Defining one twice shows that it is.
static bool turns_out_local(Assembler *as, AsmName *name) {
    const bool may_be = name->text[0] == '@' || (name->text[0] == '_' && as->pass.underscore_scope);
    if (!may_be || name->is_scoped || !asm_is_defined_in_pass(as, name->definition)) {
        return false;
    }
    name->is_scoped = as->pass.must_repeat = true;
    return true;
}

void asm_define_label(Assembler *as, const AsmStatement *statement) {
    AsmName *name = statement->label;
    if (!name || (name->is_special && turns_out_local(as, name))) {
        return;
    }
    AsmName *full = name->is_special && is_anonymous(name) ? next_anonymous_name(as, name)
                                                           : asm_name_to_define(as, name);
    const bool is_ordinary = !full->is_generated && !(name->is_special && is_local(as, name));
    AsmDefinition *definition =
        asm_define_symbol(as, full, statement->label_column,
                          is_ordinary ? ASM_DEFINED_LABEL : ASM_DEFINED_LOCAL_LABEL);
    if (definition) {
        definition->value = as->pass.address + as->pass.phase_offset;
    }
    if (statement->is_public) {
        asm_share_name(as, name, statement->label_column, ASM_SHARE_EXPORT);
    }
    if (is_ordinary &&
        (name->text[0] != '@' || (as->pass.dialect.at_sign_is_global && name->text[1] != '.'))) {
        as->pass.scope = full;
    }
}

void asm_read_dot_label(Assembler *as, AsmStatement *statement) {
    const AsmName *label = statement->label;
    if (asm_is_letter(label->text[1]) || label->text[1] == '_') {
        AsmName *bare = asm_names_intern(&as->names, label->text + 1, label->length - 1U);
        bare->case_leader->follows_label_dot = true;
        statement->label = as->dots_mark_labels ? bare : statement->label;
    }
}

bool asm_try_dots_as_label_marks(Assembler *as, const AsmName *undefined) {
    const bool is_likely = undefined->case_leader->follows_label_dot && !as->pass.uses_dot_names;
    as->pass.must_repeat |= is_likely && !as->dots_mark_labels;
    as->dots_mark_labels |= is_likely;
    return as->pass.must_repeat;
}

bool asm_is_forward_referenced(Assembler *as, AsmName *name) {
    const AsmName *full = asm_name_to_define(as, name);
    return full->case_leader->is_used && !asm_is_defined_in_pass(as, full->definition);
}

void asm_remember_lone_label(Assembler *as, const AsmStatement *statement) {
    if (asm_count_steps(as, 4 * (size_t)ASM_STATEMENT_STEPS) && !is_anonymous(statement->label) &&
        !statement->label->is_generated) {
        LIST_APPEND(&as->pass.lone_labels,
                    (AsmLoneLabel){as->site, statement->label_column,
                                   asm_name_to_define(as, statement->label)});
    }
}

void asm_undo_renames(Assembler *as, size_t kept_count) {
    while (as->pass.renames.count > kept_count) {
        const AsmRename *rename = &as->pass.renames.items[--as->pass.renames.count];
        rename->name->renamed_to = rename->earlier_renamed_to;
    }
}

bool asm_do_begin_block(Assembler *as, const AsmStatement *statement) {
    AsmPass *pass = &as->pass;
    if (pass->blocks.count == ASM_NESTING_LIMIT) {
        return asm_report_fatal_error(as, statement->column,
                                      "blocks are nested past the limit of %d", ASM_NESTING_LIMIT);
    }
    const AsmBlock block = {as->site, statement->variant, pass->module, pass->renames.count};
    if (statement->variant == ASM_BLOCK_MODULE) {
        AsmName *name = asm_read_name(as);
        if (!name) {
            return false;
        }
        pass->module = pass->module ? asm_join_names(as, pass->module, ".", name) : name;
    }
    LIST_APPEND(&pass->blocks, block);
    return true;
}

bool asm_do_end_block(Assembler *as, const AsmStatement *statement) {
    AsmPass *pass = &as->pass;
    const AsmBlock *block = pass->blocks.count ? &pass->blocks.items[pass->blocks.count - 1] : NULL;
    if (!block || block->kind != statement->variant) {
        return asm_report_error(as, statement->column, "%s has no %s to close",
                                statement->operation->text,
                                statement->variant == ASM_BLOCK_PROC ? "PROC" : "MODULE");
    }
    if (as->options->names) {
        asm_note_block(as, block->site, block->rename_count);
    }
    asm_undo_renames(as, block->rename_count);
    pass->module = block->outer_module;
    pass->blocks.count--;
    return true;
}

// A macro's plain LOCAL names were renamed when it was expanded.
bool asm_do_local(Assembler *as, const AsmStatement *statement) {
    if (!asm_current_frame(as)->expansion && as->pass.blocks.count == 0) {
        return asm_report_error(as, statement->column, "%s belongs in a macro, a repeat or a PROC",
                                statement->operation->text);
    }
    do {
        AsmName *name = asm_read_name(as);
        if (!name) {
            return false;
        }
        if (!name->is_generated) {
            LIST_APPEND(&as->pass.renames, (AsmRename){name, name->renamed_to});
            name->renamed_to = numbered_name(as, name, ++as->pass.unique_count);
        }
    } while (asm_accept_character(as, ','));
    return true;
}

bool asm_do_underscore_scope(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    as->pass.underscore_scope = ++as->pass.unique_count;
    asm_skip_statement(as);
    return true;
}

void asm_finish_scopes(Assembler *as) {
    AsmPass *pass = &as->pass;
    const AsmSite site = as->site;
    asm_undo_renames(as, 0);
    // Some assemblers have a MODULE that only names the file, and is never closed.
    for (size_t i = 0; i < pass->blocks.count; i++) {
        if (pass->blocks.items[i].kind == ASM_BLOCK_PROC) {
            asm_hold_error_at(as, pass->blocks.items[i].site, 0, "this PROC has no ENDP");
        }
    }
    for (size_t i = 0; i < pass->lone_labels.count; i++) {
        const AsmLoneLabel *lone = &pass->lone_labels.items[i];
        if (!lone->name->case_leader->is_used) {
            as->site = lone->site;
            asm_hold_warning(as, lone->column, WARNING_LONE_LABEL,
                             "'%s' is taken for a label, but nothing uses it", lone->name->text);
        }
    }
    as->site = site;
    pass->blocks.count = pass->lone_labels.count = 0;
    pass->scope = pass->module = NULL;
    pass->underscore_scope = 0;
}
