#include "asm/evaluate.h"

#include "asm/syntax/syntax.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

struct Expression {
    Arena arena; // holds the tree and the location
    const AsmNode *tree;
    Location where;
};

typedef struct {
    AsmEvaluator evaluator;
    Context *context;
    const Expression *expression;
    const ExpressionScope *scope;
} Evaluation;

static Location location_at(const Expression *expression, uint32_t column) {
    Location where = expression->where;
    where.column += where.column ? column - 1 : 0;
    where.end_column = 0;
    return where;
}

static Location location_of_message(const Expression *expression, const AsmSyntaxMessage *message) {
    Location where = location_at(expression, message->column);
    if (message->end_column) {
        where.end_column = location_at(expression, message->end_column).column;
    }
    return where;
}

static bool is_function(const AsmNode *call, const char *name) {
    return call->left->kind == ASM_NODE_NAME && strcasecmp(call->left->name->text, name) == 0;
}

static bool check_calls(AsmParser *parser, const AsmNode *node) {
    if (node->kind == ASM_NODE_CALL && !is_function(node, "peek") && !is_function(node, "dpeek") &&
        !is_function(node, "lo") && !is_function(node, "hi")) {
        asm_syntax_error(parser, node->column,
                         "only peek, dpeek, lo and hi take an argument in brackets");
        return false;
    }
    return !asm_node_has_branches(node) ||
           (check_calls(parser, node->left) && (!node->right || check_calls(parser, node->right)));
}

static const AsmNode *parse_whole(AsmParser *parser) {
    if (!asm_parse_operands(parser)) {
        return NULL;
    }
    const size_t count = parser->operands.count;
    if (count != 1 || (*parser->cursor != '\n' && *parser->cursor != ';')) {
        asm_syntax_error(parser,
                         count > 1 ? asm_node_start(parser->operands.items[1])
                                   : asm_column_of(parser, parser->cursor),
                         count == 0 ? "expected a value" : "expected only one expression");
        return NULL;
    }
    return check_calls(parser, parser->operands.items[0]) ? parser->operands.items[0] : NULL;
}

static size_t word_length(const char *text) {
    size_t length = 0;
    while (asm_is_letter(text[length]) || asm_is_digit(text[length]) ||
           (text[length] && strchr("_.?", text[length]))) {
        length++;
    }
    return length;
}

// The parser would end a name at a subscript. So it is shown board?2? for board[2], and each name
// is then taken from the text as it was written.
static void hide_subscripts(char *line) {
    for (char *at = line; *at;) {
        if (*at == '"' || *at == '\'') {
            char *end = strchr(at + 1, *at);
            at = end ? end + 1 : at + 1;
            continue;
        }
        const bool is_name = asm_is_letter(*at) || *at == '_';
        at += word_length(at) ? word_length(at) : 1;
        for (size_t digits; is_name && *at == '[' && (digits = strspn(at + 1, "0123456789")) &&
                            at[digits + 1] == ']';) {
            at[0] = at[digits + 1] = '?';
            at += word_length(at);
        }
    }
}

// A script may hold thousands of expressions, so none keeps the parser's table of keywords.
static AsmNode *copy_tree(Arena *arena, const AsmNode *node, const char *text) {
    AsmNode *copy = arena_take(arena, sizeof *copy);
    *copy = *node;
    if (asm_node_has_branches(node)) {
        copy->left = copy_tree(arena, node->left, text);
        copy->right = node->right ? copy_tree(arena, node->right, text) : NULL;
    } else if (node->kind == ASM_NODE_STRING) {
        copy->string.bytes = (uint8_t *)arena_copy(arena, node->string.bytes, node->string.length);
    } else if (node->kind == ASM_NODE_NAME) {
        copy->name = arena_take(arena, sizeof(AsmName) + node->name->length + 1);
        *copy->name = (AsmName){.length = node->name->length};
        memcpy(copy->name->text, node->name->text, node->name->length + 1U);
        for (char *at = copy->name->text; (at = strchr(at, '?')); at++) {
            const size_t offset = node->column - 1 + (size_t)(at - copy->name->text);
            if (offset < strlen(text) && strchr("[]", text[offset])) {
                *at = text[offset];
            }
        }
    }
    return copy;
}

static bool has_letter(const char *text) {
    while (*text && !asm_is_letter(*text)) {
        text++;
    }
    return *text != '\0';
}

Expression *expression_parse(Context *context, Location where, const char *text) {
    Expression *expression = allocate(1, sizeof *expression);
    Arena *arena = &expression->arena;
    expression->where = where;
    expression->where.file = where.file ? arena_copy(arena, where.file, strlen(where.file)) : NULL;
    expression->where.line_text =
        where.line_text ? arena_copy(arena, where.line_text, strcspn(where.line_text, "\n")) : NULL;

    char *line = format_string("%s\n\n%*s", text, ASM_TEXT_PADDING, "");
    hide_subscripts(line);
    AsmParser parser;
    AsmNames names = {0};
    asm_parser_init(&parser, &names, &names.arena);
    // The keywords cost more than all the rest, and most of a script's expressions are numbers.
    if (has_letter(text)) {
        asm_add_operator_keywords(&names);
    }
    parser.line = parser.cursor = line;
    const AsmNode *tree = parse_whole(&parser);
    expression->tree = tree ? copy_tree(arena, tree, text) : NULL;
    if (!expression->tree) {
        emit_error(context, location_of_message(expression, &parser.error), "%s",
                   parser.error.text);
        expression_free(expression);
        expression = NULL;
    } else if (parser.warning.column) {
        report_warning(context, location_of_message(expression, &parser.warning),
                       parser.warning.warning, "%s", parser.warning.text);
    }
    asm_parser_free(&parser);
    asm_names_free(&names);
    free(line);
    return expression;
}

static bool names_place(const ExpressionScope *scope, const AsmNode *node, int64_t *value) {
    return node->kind == ASM_NODE_NAME && scope->look_up_address &&
           scope->look_up_address(scope->target, node->name->text, value);
}

static bool call_value(Evaluation *evaluation, const AsmNode *call, int64_t *value) {
    const bool takes_byte = is_function(call, "lo") || is_function(call, "hi");
    if ((takes_byte || !names_place(evaluation->scope, call->right, value)) &&
        !asm_tree_evaluate(&evaluation->evaluator, call->right, value)) {
        return false;
    }
    if (takes_byte) {
        *value = *value >> (is_function(call, "hi") ? 8 : 0) & UINT8_MAX;
        return true;
    }
    const ExpressionScope *scope = evaluation->scope;
    const Location where = location_at(evaluation->expression, call->column);
    if (!scope->read_memory) {
        return report_error(evaluation->context, where, "there is no memory to read here");
    }
    if (*value < 0 || *value > UINT16_MAX) {
        return report_error(evaluation->context, where, "%lld is not an address",
                            (long long)*value);
    }
    const uint16_t address = (uint16_t)*value;
    *value = scope->read_memory(scope->target, address);
    if (is_function(call, "dpeek")) {
        *value |= scope->read_memory(scope->target, (uint16_t)(address + 1)) << 8;
    }
    return true;
}

static bool leaf_value(AsmEvaluator *evaluator, const AsmNode *node, int64_t *value) {
    Evaluation *evaluation = (Evaluation *)evaluator;
    if (node->kind == ASM_NODE_CALL) {
        return call_value(evaluation, node, value);
    }
    const char *name = node->kind == ASM_NODE_HERE ? "$" : node->name->text;
    return evaluation->scope->look_up(evaluation->scope->target, name, value) ||
           report_error(evaluation->context, location_at(evaluation->expression, node->column),
                        "'%s' is not defined", name);
}

bool expression_evaluate(Context *context, const Expression *expression,
                         const ExpressionScope *scope, int64_t *value) {
    Evaluation evaluation = {{.leaf = leaf_value}, context, expression, scope};
    if (asm_tree_evaluate(&evaluation.evaluator, expression->tree, value)) {
        return true;
    }
    if (evaluation.evaluator.fault) {
        emit_error(context, location_at(expression, evaluation.evaluator.fault_column), "%s",
                   evaluation.evaluator.fault);
    }
    return false;
}

static void visit_names(const Expression *expression, const AsmNode *node,
                        void (*visit)(void *target, const char *name, Location where),
                        void *target) {
    if (node->kind == ASM_NODE_NAME) {
        visit(target, node->name->text, location_at(expression, node->column));
    }
    if (asm_node_has_branches(node) && node->kind != ASM_NODE_CALL) {
        visit_names(expression, node->left, visit, target);
    }
    if (asm_node_has_branches(node) && node->right) {
        visit_names(expression, node->right, visit, target);
    }
}

void expression_each_name(const Expression *expression,
                          void (*visit)(void *target, const char *name, Location where),
                          void *target) {
    visit_names(expression, expression->tree, visit, target);
}

void expression_free(Expression *expression) {
    if (expression) {
        arena_free(&expression->arena);
        free(expression);
    }
}
