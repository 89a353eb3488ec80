#include "inspect/test_runner/script.h"

#include "common/files/path.h"
#include "common/text/foreign.h"
#include "inspect/test_runner/scanner.lex.h"

#include <stdlib.h>
#include <string.h>

static bool check_size(Context *context, const TestScript *script) {
    if (script->text.length > SCRIPT_SIZE_LIMIT) {
        return report_error(context, in_file(script->path),
                            "the script is larger than the limit of %d MB",
                            SCRIPT_SIZE_LIMIT >> 20);
    }
    uint32_t number = 1;
    size_t commas = 0;
    for (const char *line = buffer_text(&script->text); *line; number++) {
        const size_t length = strcspn(line, "\n");
        if (length > SCRIPT_LINE_LIMIT) {
            return report_error(context, (Location){script->path, number},
                                "the line is longer than the limit of %d bytes", SCRIPT_LINE_LIMIT);
        }
        for (size_t i = 0; i < length; i++) {
            commas += line[i] == ',';
        }
        if (number + commas > SCRIPT_ITEM_LIMIT) {
            return report_error(context, (Location){script->path, number},
                                "the script has more lines and commas than the limit of %d",
                                SCRIPT_ITEM_LIMIT);
        }
        line += length + (line[length] != 0);
    }
    return true;
}

static bool check_is_script(Context *context, const TestScript *script) {
    const char *kind =
        text_is_test_script(&script->text) ? NULL : foreign_text_kind(script->path, &script->text);
    return !kind || path_has_extension(script->path, "test") ||
           report_error(context, in_file(script->path), "this is %s, not a test script", kind);
}

// Text from a web page or a word processor has no-break spaces. Those in strings are kept.
static void make_spaces_plain(Buffer *text) {
    size_t length = 0;
    bool in_string = false, is_escaped = false;
    for (size_t i = 0; i < text->length; i++) {
        uint8_t byte = text->bytes[i];
        if (!in_string && byte == 0xC2 && text->bytes[i + 1] == 0xA0) {
            byte = ' ';
            i++;
        }
        in_string = byte != '\n' && in_string != (byte == '"' && !is_escaped);
        is_escaped = in_string && byte == '\\' && !is_escaped;
        text->bytes[length++] = byte;
    }
    buffer_truncate(text, length);
}

bool script_parse(Context *context, const char *path, Buffer *text, TestScript *script) {
    *script = (TestScript){copy_string(path), *text};
    *text = (Buffer){0};
    if (!check_size(context, script) || !check_is_script(context, script)) {
        return false;
    }
    make_spaces_plain(&script->text);
    buffer_append_byte(&script->text, '\n');
    const uint32_t earlier_errors = context->error_count;
    ScriptBuilder builder = {context, script, .token = {.line = 1}};
    yyscan_t scanner = NULL;
    script_yylex_init_extra(&builder, &scanner);
    script_yy_scan_string(buffer_text(&script->text), scanner);
    script_yyparse(scanner, &builder);
    script_yylex_destroy(scanner);
    script_drop_line(&builder);
    return context->error_count == earlier_errors;
}

static void actions_free(ScriptActionList *actions) {
    for (size_t i = 0; i < actions->count; i++) {
        script_operands_free(&actions->items[i].operands);
    }
    free(actions->items);
}

static void test_free(ScriptTest *test) {
    free(test->name);
    actions_free(&test->actions);
    script_operands_free(&test->columns);
    for (size_t i = 0; i < test->cases.count; i++) {
        script_operands_free(&test->cases.items[i]);
    }
    free(test->cases.items);
}

void script_free(TestScript *script) {
    for (size_t i = 0; i < script->suites.count; i++) {
        ScriptSuite *suite = &script->suites.items[i];
        script_operands_free(&suite->words);
        actions_free(&suite->prelude);
        for (size_t j = 0; j < suite->tests.count; j++) {
            test_free(&suite->tests.items[j]);
        }
        free(suite->tests.items);
    }
    free(script->suites.items);
    free(script->path);
    buffer_free(&script->text);
    *script = (TestScript){0};
}
