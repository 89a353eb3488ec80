#include "inspect/test_runner/expectations.h"

#include "basic/stored/variables.h"
#include "common/files/file.h"
#include "common/text/charset.h"
#include "emu/devices/printer.h"
#include "emu/machine/video.h"
#include "inspect/test_runner/disks.h"
#include "inspect/test_runner/ports.h"
#include "inspect/test_runner/script_names.h"
#include "inspect/test_runner/script_operands.h"
#include "inspect/test_runner/visit_expectations.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

// How much of a long text a failure shows.
enum { EXCERPT_LENGTH = 200, SHOWN_BYTES = 16 };

static bool find_truth(TestRun *test_run, const ScriptOperand *condition, Finding *finding) {
    int64_t value = 0;
    test_run->names_used = &finding->actual;
    const bool ok = script_operand_number(test_run, condition, &value);
    test_run->names_used = NULL;
    finding->holds = value != 0;
    buffer_append_text(&finding->expected, condition->text);
    if (finding->actual.length == 0) {
        buffer_append_text(&finding->actual, "it is ");
        script_append_number(&finding->actual, value);
    }
    return ok;
}

static bool find_comparison(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    const ScriptOperand *sides = action->operands.items;
    int64_t actual = 0;
    int64_t expected = 0;
    if (!script_operand_number(test_run, &sides[0], &actual) ||
        !script_operand_number(test_run, &sides[1], &expected)) {
        return false;
    }
    // Registers are unsigned, so a negative number beside one means its two's complement.
    const char *unprefixed = name_after_prefix(sides[0].text, "register.");
    const uint8_t bits = register_bits(unprefixed ? unprefixed : sides[0].text);
    if (bits >= 8 && expected < 0 && expected >= -(INT64_C(1) << (bits - 1))) {
        actual -= actual >> (bits - 1) << bits;
    }
    finding->holds = relation_holds(action->relation, (actual > expected) - (actual < expected));
    if (finding->holds != action->negated && (actual > UINT8_MAX) != (expected > UINT8_MAX)) {
        const ScriptOperand *larger = &sides[expected > actual];
        script_suspect_address(test_run, larger, larger->text);
    }
    buffer_printf(&finding->expected, "%s %s ", sides[0].text, relation_name(action->relation));
    script_append_number(&finding->expected, expected);
    buffer_append_text(&finding->actual, "it is ");
    script_append_number(&finding->actual, actual);
    return true;
}

static void append_bytes(Buffer *out, const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count && i < SHOWN_BYTES; i++) {
        buffer_printf(out, " %02X", bytes[i]);
    }
    buffer_append_text(out, count > SHOWN_BYTES ? " ..." : "");
}

static bool find_memory(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    uint16_t address = 0;
    Buffer bytes = {0};
    const bool ok =
        script_operands_as_memory(test_run, &action->operands, false, &address, &bytes) &&
        (bytes.length > 0 ||
         report_error(test_run->context, action->where, "there are no bytes to expect"));
    if (ok) {
        const uint8_t *memory = test_run->session.machine.cpu.memory + address;
        size_t same = 0;
        while (same < bytes.length && memory[same] == bytes.bytes[same]) {
            same++;
        }
        finding->holds = same == bytes.length;
        const size_t from = finding->holds || same < SHOWN_BYTES ? 0 : same;
        buffer_printf(&finding->expected, "memory at %04zX ==", address + from);
        append_bytes(&finding->expected, bytes.bytes + from, bytes.length - from);
        buffer_append_text(&finding->actual, "it is");
        append_bytes(&finding->actual, memory + from, bytes.length - from);
    }
    buffer_free(&bytes);
    return ok;
}

static bool order_strings(TestRun *test_run, const BasicValue *actual, const ScriptOperand *operand,
                          BasicValue *expected, int *order) {
    const ScriptOperand *string = script_operand_string(test_run, operand);
    if (!string || string->codes.length > BASIC_STRING_LIMIT) {
        return string && report_error(test_run->context, string->where,
                                      "a BASIC string has at most 255 characters");
    }
    expected->length = (uint8_t)string->codes.length;
    memcpy(expected->text, buffer_text(&string->codes), expected->length);
    const size_t shorter = actual->length < expected->length ? actual->length : expected->length;
    *order = memcmp(actual->text, expected->text, shorter);
    *order = *order ? *order : actual->length - expected->length;
    return true;
}

static bool order_numbers(TestRun *test_run, const BasicValue *actual, const ScriptOperand *operand,
                          BasicValue *expected, int *order) {
    const ScriptOperand *number = script_operand_in_case(test_run, operand);
    int64_t whole = 0;
    const bool is_fraction = number->kind == SCRIPT_OPERAND_EXPRESSION && !number->expression;
    if (!is_fraction && !script_operand_number(test_run, operand, &whole)) {
        return false;
    }
    expected->number = is_fraction ? strtod(number->text, NULL) : (double)whole;
    uint8_t stored[BASIC_NUMBER_SIZE];
    if (!basic_number_store(expected->number, stored)) {
        return report_error(test_run->context, number->where, "this is too large for BASIC");
    }
    *order = (actual->number > expected->number) - (actual->number < expected->number);
    // A fraction can only be written to the six digits that PRINT shows.
    Buffer printed[2] = {{0}};
    basic_append_value(&printed[0], actual);
    basic_append_value(&printed[1], expected);
    *order = is_fraction && buffer_equals(&printed[0], &printed[1]) ? 0 : *order;
    buffer_free(&printed[0]);
    buffer_free(&printed[1]);
    return true;
}

static bool find_variable(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    const ScriptOperand *name = &action->operands.items[0];
    BasicValue actual;
    const BasicLookup lookup =
        basic_find_value(test_run->session.machine.cpu.memory, name->text, &actual);
    if (lookup != BASIC_FOUND) {
        return report_error(test_run->context, name->where, "%s %s", name->text,
                            lookup == BASIC_NOT_SET    ? "has never been set"
                            : lookup == BASIC_BAD_NAME ? "is not of the form A, N$ or B(2,3)"
                                                       : "does not fit the array's dimensions");
    }
    BasicValue expected = {.is_string = actual.is_string};
    int order = 0;
    if (!(actual.is_string ? order_strings : order_numbers)(test_run, &actual, name + 1, &expected,
                                                            &order)) {
        return false;
    }
    finding->holds = relation_holds(action->relation, order);
    buffer_printf(&finding->expected, "%s %s ", name->text, relation_name(action->relation));
    basic_append_value(&finding->expected, &expected);
    buffer_append_text(&finding->actual, "it is ");
    basic_append_value(&finding->actual, &actual);
    if (!actual.is_string && !finding->holds && actual.number != (double)(int32_t)actual.number) {
        buffer_printf(&finding->actual, " (more exactly, %.9g)", actual.number);
    }
    return true;
}

// The end of the text, on one line.
static void append_quoted(Buffer *out, const Buffer *text) {
    const size_t start = text->length > EXCERPT_LENGTH ? text->length - EXCERPT_LENGTH : 0;
    buffer_append_text(out, start ? "...\"" : "\"");
    for (size_t i = start; i < text->length; i++) {
        if (text->bytes[i] == '\n') {
            buffer_append_text(out, "\\n");
        } else {
            buffer_append_byte(out, text->bytes[i]);
        }
    }
    buffer_append_byte(out, '"');
}

// The text is spelled as it would be in the transcript.
static void append_paper(Buffer *out, const Buffer *paper) {
    Buffer lines = {0};
    buffer_append(&lines, buffer_text(paper), paper->length);
    printer_make_newlines(&(Printer){0}, &lines);
    for (size_t i = 0; i < lines.length; i++) {
        transcript_append(out, lines.bytes[i]);
    }
    buffer_free(&lines);
}

static void drop_blank_rows(Buffer *rows) {
    while (rows->length > 0 && rows->bytes[rows->length - 1] == '\n') {
        buffer_truncate(rows, rows->length - 1);
    }
}

static bool find_text(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    const Session *session = &test_run->session;
    const bool is_whole = action->relation == RELATION_EQUAL;
    Buffer wanted = {0};
    Buffer text = {0};
    const bool ok = script_operand_spelled(test_run, &action->operands.items[0], &wanted) &&
                    (is_whole || wanted.length > 0 ||
                     report_error(test_run->context, action->where,
                                  "every text holds an empty one, so this cannot fail"));
    const char *subject = "transcript";
    if (action->kind == EXPECT_TRANSCRIPT) {
        buffer_append(&text, session->io.transcript.bytes, session->io.transcript.length);
    } else if (action->kind == EXPECT_PRINTER) {
        subject = "printer's paper";
        append_paper(&text, &session->io.paper);
    } else {
        subject = "screen";
        video_append_text(&text, session->machine.cpu.memory);
        drop_blank_rows(&text);
    }
    finding->holds = is_whole ? buffer_equals(&text, &wanted)
                     : action->kind == EXPECT_SCREEN
                         ? video_shows(session->machine.cpu.memory, buffer_text(&wanted))
                         : strstr(buffer_text(&text), buffer_text(&wanted)) != NULL;
    buffer_printf(&finding->expected, "the %s %s ", subject, relation_name(action->relation));
    append_quoted(&finding->expected, &wanted);
    buffer_append_text(&finding->actual, "it is ");
    append_quoted(&finding->actual, &text);
    buffer_free(&wanted);
    buffer_free(&text);
    return ok;
}

static bool find_text_at(TestRun *test_run, const ScriptOperand *operands, Finding *finding) {
    const ScriptOperand *string = script_operand_string(test_run, &operands[2]);
    if (!string) {
        return false;
    }
    const int64_t length = (int64_t)string->codes.length;
    if (length == 0 || length > SCREEN_COLUMNS) {
        return report_error(test_run->context, string->where, "a row has from 1 to 64 characters");
    }
    int64_t row = 0;
    int64_t column = 0;
    if (!script_operand_in_range(test_run, &operands[0], 0, SCREEN_ROWS - 1, &row) ||
        !script_operand_in_range(test_run, &operands[1], 0, SCREEN_COLUMNS - length, &column)) {
        return false;
    }
    const uint8_t *codes =
        test_run->session.machine.cpu.memory + SCREEN_START + row * SCREEN_COLUMNS + column;
    finding->holds = memcmp(codes, string->codes.bytes, (size_t)length) == 0;
    buffer_printf(&finding->expected, "\"%s\" at row %d, column %d", string->text, (int)row,
                  (int)column);
    buffer_append_text(&finding->actual, "it is \"");
    for (int64_t i = 0; i < length; i++) {
        append_code(&finding->actual, codes[i]);
    }
    buffer_append_byte(&finding->actual, '"');
    return true;
}

static void compare_pictures(const Picture *actual, const Picture *saved, Finding *finding) {
    if (saved->width != actual->width || saved->height != actual->height) {
        buffer_printf(&finding->actual, "that is %u x %u dots, and the screen %u x %u",
                      saved->width, saved->height, actual->width, actual->height);
        return;
    }
    size_t differing = 0;
    size_t first = 0;
    for (size_t dot = (size_t)actual->width * actual->height; dot-- > 0;) {
        // Only green is compared, so that a picture in any of the usual screen colours will do.
        if ((actual->pixels[dot * 3 + 1] ^ saved->pixels[dot * 3 + 1]) & 0x80) {
            differing++;
            first = dot;
        }
    }
    finding->holds = differing == 0;
    buffer_printf(&finding->actual, "%zu dots differ", differing);
    if (differing) {
        buffer_printf(&finding->actual, ", the first in row %zu, column %zu",
                      first / VIDEO_WIDTH / GLYPH_ROWS, first % VIDEO_WIDTH / 8);
    }
}

static bool find_picture(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    char *path = path_beside(action->where.file, action->operands.items[0].text);
    Picture actual = video_picture(test_run->session.machine.cpu.memory);
    Picture saved = {0};
    const bool updates = test_run->options->updates_pictures && !action->negated;
    const bool ok = (!updates || picture_save(test_run->context, path, &actual)) &&
                    picture_load(test_run->context, path, &saved);
    if (ok) {
        buffer_printf(&finding->expected, "the picture in %s", path);
        compare_pictures(&actual, &saved, finding);
    } else if (!updates) {
        report_note(test_run->context, action->where, "--update-pictures saves the screen there");
    }
    picture_free(&actual);
    picture_free(&saved);
    free(path);
    return ok;
}

static bool find_basic_error(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    const ScriptOperand *code = script_operand_string(test_run, &action->operands.items[0]);
    BasicFault *fault = &test_run->session.fault;
    if (!code) {
        return false;
    }
    if (!basic_fault_is_code(code->text)) {
        return report_error(test_run->context, code->where,
                            "BASIC has no such error; give its two letters, as in \"OD\"");
    }
    finding->holds = fault->happened && strcasecmp(basic_fault_code(fault), code->text) == 0;
    buffer_printf(&finding->expected, "?%s ERROR", code->text);
    if (fault->happened) {
        buffer_printf(&finding->actual, "there was ?%s ERROR IN %u", basic_fault_code(fault),
                      fault->line);
    } else {
        buffer_append_text(&finding->actual, "there was no error");
    }
    // A BASIC error that was expected does not fail the test.
    fault->happened = fault->happened && !finding->holds;
    return true;
}

static bool find(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    switch (action->kind) {
    case EXPECT_TRUE:
        return find_truth(test_run, action->operands.items, finding);
    case EXPECT_COMPARISON:
        return find_comparison(test_run, action, finding);
    case EXPECT_MEMORY:
        return find_memory(test_run, action, finding);
    case EXPECT_VARIABLE:
        return find_variable(test_run, action, finding);
    case EXPECT_SCREEN_AT:
        return find_text_at(test_run, action->operands.items, finding);
    case EXPECT_PICTURE:
        return find_picture(test_run, action, finding);
    case EXPECT_SERIAL:
    case EXPECT_PARALLEL:
        return ports_find_output(test_run, action, finding);
    case EXPECT_WORST_GAP:
        return find_worst_gap(test_run, action, finding);
    case EXPECT_VISITS:
        return find_visit_count(test_run, action, finding);
    case EXPECT_FILE:
        return disks_find_file(test_run, action, finding);
    case EXPECT_ERROR:
        return find_basic_error(test_run, action, finding);
    default:
        return find_text(test_run, action, finding);
    }
}

// A label is often written where the variable at it was meant.
static void note_addresses(TestRun *test_run, const ScriptAction *action) {
    const Machine *machine = &test_run->session.machine;
    for (size_t i = 0; action->kind == EXPECT_COMPARISON && i < action->operands.count; i++) {
        const ScriptOperand *side = &action->operands.items[i];
        const Symbol *label = script_data_label(test_run, side->text);
        if (label) {
            const uint16_t word = machine_word(machine, (uint16_t)label->value);
            report_note(test_run->context, side->where,
                        "this is an address; peek(%s) is %u, and dpeek(%s) is %u", label->name,
                        word & 0xFFU, label->name, word);
        }
    }
}

bool test_run_check_expectation(TestRun *test_run, const ScriptAction *action) {
    Finding finding = {0};
    if (action->kind == EXPECT_TRUE || action->kind == EXPECT_COMPARISON) {
        script_suspect_pitch(test_run, action->operands.items);
    }
    bool ok = find(test_run, action, &finding);
    if (ok && finding.holds == action->negated) {
        ok = report_error(test_run->context, action->where, "%s %s, but %s",
                          action->negated ? "did not expect" : "expected",
                          buffer_text(&finding.expected), buffer_text(&finding.actual));
        note_addresses(test_run, action);
    }
    buffer_free(&finding.expected);
    buffer_free(&finding.actual);
    return ok;
}
