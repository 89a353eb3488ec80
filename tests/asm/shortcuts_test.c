// The shortcuts must read any text just as the scanner and the grammar do.
#include "asm/dialects/rules.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <inttypes.h>
#include <string.h>

enum { LINES_PER_DIALECT = 12000 };

static const char *const values[] = {"a",
                                     "HL",
                                     "hl",
                                     "ix",
                                     "af'",
                                     "AF",
                                     "Loop_1",
                                     "_x",
                                     "fifteen_letters",
                                     "sixteen_letters_",
                                     "a_name_of_twenty_six_chars",
                                     "high",
                                     "NOT",
                                     "nul",
                                     "mod",
                                     "x'1F'",
                                     "b",
                                     "a.b",
                                     "a.and.b",
                                     "a$b",
                                     "?a",
                                     "@b",
                                     "caf\xC3\xA9",
                                     "0",
                                     "7",
                                     "19",
                                     "010",
                                     "09",
                                     "255",
                                     "999999999999999",
                                     "99999999999999999999",
                                     "0FFh",
                                     "0x7f",
                                     "0X1B",
                                     "0b",
                                     "0b11",
                                     "101b",
                                     "12f",
                                     "1_b",
                                     "1_f",
                                     "1_000",
                                     "1'000",
                                     "12.",
                                     "3$",
                                     "17q",
                                     "1z",
                                     "$",
                                     "$FF",
                                     "#10",
                                     "%101",
                                     "&FF",
                                     "*",
                                     ".",
                                     "'a'",
                                     "\"b;c\"",
                                     "'",
                                     "+",
                                     "--",
                                     "-1",
                                     "sin(1,2,3)"};
static const char *const joints[] = {
    "",  "",  " ", "\t", ",",  ",",       ", ", "+",  "+",        "-", " + ",   "(",
    ")", "[", "]", "*",  "/",  "&",       "|",  "<",  ">>",       "=", " and ", "?",
    ":", ";", "!", "\\", "//", "/* c */", "/*", "\f", "\xC2\xA0", "`", "{"};

static const char *pick(Random *random, const char *const *choices, size_t count) {
    return choices[random_below(random, (uint32_t)count)];
}

#define PICK(random, choices) pick(random, choices, COUNT_OF(choices))

// Mostly well formed, since a fault hides all that follows it.
static void make_line(Random *random, Buffer *line) {
    static const char *const signs[] = {"+", "-", " + ", "- "};
    for (uint32_t left = random_below(random, 4); left > 0; left--) {
        const bool is_bracketed = random_below(random, 3) == 0;
        const char *parts[] = {is_bracketed ? "(" : "", PICK(random, values), "", "",
                               is_bracketed ? ")" : "", left > 1 ? "," : ""};
        if (random_below(random, 2)) {
            parts[2] = PICK(random, signs);
            parts[3] = PICK(random, values);
        }
        for (size_t i = 0; i < COUNT_OF(parts); i++) {
            buffer_append_text(line, random_below(random, 10) ? parts[i] : PICK(random, joints));
        }
    }
    buffer_printf(line, "%s\n\n%*s", random_below(random, 4) ? "" : PICK(random, joints),
                  ASM_TEXT_PADDING, "");
}

// Plain values with several operators, whose order and warnings differ between dialects.
static void make_long_sum(Random *random, Buffer *line) {
    static const char *const plain[] = {"a", "7", "010", "0x7f", "$", "'a'"};
    static const char *const signs[] = {"+", "-",  "*",  "/",  "&",  "|",  " + ", " * ",
                                        "+", " &", "**", "&&", "||", "<<", "^",   ","};
    const uint32_t count = 2 + random_below(random, 5);
    const uint32_t bracketed_count = random_below(random, count + 1);
    buffer_append_text(line, bracketed_count ? "(" : "");
    for (uint32_t i = 1; i <= count; i++) {
        buffer_append_text(line, PICK(random, plain));
        buffer_append_text(line, i == bracketed_count ? ")" : "");
        if (random_below(random, 8) == 0) {
            buffer_append_text(line, PICK(random, joints));
        } else if (i < count) {
            buffer_append_text(line, PICK(random, signs));
        }
    }
    buffer_printf(line, "\n\n%*s", ASM_TEXT_PADDING, "");
}

static void describe_tree(Buffer *out, const AsmNode *node) {
    buffer_printf(out, " [%d %d %d %d %" PRIu32, node->kind, node->arithmetic, node->height,
                  node->bracketed, node->column);
    if (asm_node_has_branches(node)) {
        describe_tree(out, node->left);
        if (node->right) {
            describe_tree(out, node->right);
        }
    } else if (node->kind == ASM_NODE_NAME) {
        buffer_printf(out, " %s", node->name->text);
    } else if (node->kind == ASM_NODE_STRING) {
        buffer_printf(out, " %.*s", (int)node->string.length, (const char *)node->string.bytes);
    } else {
        buffer_printf(out, " %" PRId64, node->number);
    }
    buffer_append_byte(out, ']');
}

static void describe_message(Buffer *out, const AsmSyntaxMessage *message) {
    if (message->column) {
        buffer_printf(out, " %" PRIu32 "-%" PRIu32 ": %s", message->column, message->end_column,
                      message->text);
    }
}

// Reads the line once as a word, and once as operands.
static bool describe_reading(Buffer *out, AsmParser *parser, const Buffer *line) {
    buffer_printf(out, "%.*s =>", (int)strcspn(buffer_text(line), "\n"), buffer_text(line));
    parser->line = parser->cursor = (char *)line->bytes;
    const AsmName *word = asm_parse_word(parser);
    buffer_printf(out, " %s %td %td", word ? word->text : "-", parser->token - parser->line,
                  parser->cursor - parser->line);
    parser->cursor = parser->line;
    parser->error.column = parser->warning.column = 0;
    parser->warned_of_octal = false;
    const bool ok = asm_parse_operands(parser);
    for (size_t i = 0; i < parser->operands.count; i++) {
        describe_tree(out, parser->operands.items[i]);
    }
    buffer_printf(out, " %d %td", ok, parser->cursor - parser->line);
    describe_message(out, &parser->error);
    describe_message(out, &parser->warning);
    return ok;
}

static void compare_under(AsmTokenRules spelling, Random *random) {
    AsmNames names[2] = {0};
    AsmParser parsers[2];
    spelling.order = spelling.order ? spelling.order : &asm_usual_order;
    for (size_t i = 0; i < 2; i++) {
        asm_parser_init(&parsers[i], &names[i], &names[i].arena);
        asm_add_operator_keywords(&names[i]);
        parsers[i].spelling = spelling;
        parsers[i].avoids_shortcuts = i == 1;
    }
    size_t good_count = 0;
    for (size_t round = 0; round < LINES_PER_DIALECT; round++) {
        Buffer line = {0}, quick = {0}, full = {0};
        (round % 2 ? make_line : make_long_sum)(random, &line);
        describe_reading(&quick, &parsers[0], &line);
        good_count += describe_reading(&full, &parsers[1], &line);
        assert_string_equal(buffer_text(&quick), buffer_text(&full));
        buffer_free(&line);
        buffer_free(&quick);
        buffer_free(&full);
    }
    assert_in_range(good_count, LINES_PER_DIALECT / 4, LINES_PER_DIALECT * 3 / 4);
    for (size_t i = 0; i < 2; i++) {
        asm_parser_free(&parsers[i]);
        asm_names_free(&names[i]);
    }
}

TEST(shortcuts_agree_with_the_grammar_in_every_dialect) {
    Random random = {1};
    for (size_t i = 0; i < ASM_DIALECT_COUNT; i++) {
        compare_under(asm_dialects[i]->spelling, &random);
    }
}

TEST(shortcuts_agree_with_the_grammar_under_the_rules_that_a_source_sets) {
    Random random = {2};
    compare_under((AsmTokenRules){.radix = 16}, &random);
    compare_under((AsmTokenRules){.radix = 8}, &random);
    compare_under((AsmTokenRules){.has_number_labels = true}, &random);
    compare_under((AsmTokenRules){.has_number_labels = true, .bare_b_is_binary = true}, &random);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shortcuts_agree_with_the_grammar_in_every_dialect),
        cmocka_unit_test(shortcuts_agree_with_the_grammar_under_the_rules_that_a_source_sets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
