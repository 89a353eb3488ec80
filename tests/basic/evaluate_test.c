#include "basic/evaluate.h"
#include "tests/basic/compiled.h"
#include "tests/firmware/basic_rig.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const char setting[] = "A=5:B=3:C=-2.75:X=123.456:N$=\"SAM\":M$=\"SAMUEL\"\r"
                              "DIM T(3,2):T(1,2)=7:T(3,0)=.1:POKE 16,52:POKE 17,18\r";

static bool look_up(void *target, const char *name, int64_t *value) {
    *value = strcmp(name, "score") == 0 ? *(const int64_t *)target : 16;
    return strcmp(name, "score") == 0 || strcmp(name, "game.top_row") == 0 ||
           strcmp(name, "a") == 0;
}

// Appends the value, or else the error with its range. Warnings come before it in the list.
static void evaluate(Buffer *out, const uint8_t *memory, const char *text, BasicValue *value) {
    DiagnosticList errors = {0};
    Context context = {.sink = sink_into_list(&errors)};
    const BasicHostNames names = {look_up, &(int64_t){40}};
    BasicExpression *expression = basic_expression_parse(&context, in_file("t"), text, names);
    if (expression && basic_expression_evaluate(&context, expression, memory, names, value)) {
        basic_append_value(out, value);
        assert_int_equal(context.error_count, 0);
    } else {
        assert_int_equal(context.error_count, 1);
        const Diagnostic *error = &errors.items[errors.count - 1];
        buffer_printf(out, "%u-%u %s", error->range.start, error->range.end, error->text);
    }
    basic_expression_free(expression);
    diagnostics_free(&errors);
    context_free(&context);
}

static void assert_each_gives(const char *const cases[][2], size_t count) {
    MonitorRig *rig = basic_rig_start(setting);
    for (size_t i = 0; i < count; i++) {
        Buffer text = {0};
        evaluate(&text, rig->machine.cpu.memory, cases[i][0], &(BasicValue){0});
        assert_string_equal(buffer_text(&text), cases[i][1]);
        buffer_free(&text);
    }
    monitor_rig_free(rig);
}

TEST(text_is_read_as_basic_reads_it) {
    static const char *const cases[][2] = {
        {"AANDB", "1"},
        {"a=>b", "-1"},
        {"A> <B", "-1"},
        {"+A", "5"},
        {"1 2 + 1", "13"},
        {"X=123.456", "-1"},
        {"t(1,b-1)", "7"},
        {"NOTA", "-6"},
        {"-2^2", "-4"},
        {"2^3^2", "64"},
        {"NAME$+\"x", "\"x\""},
        {"C<.5ORC>.7", "-1"},
        {"SQR(16)+LOG(1)+EXP(0)+SIN(0)+COS(0)+TAN(0)+ATN(0)", "6"},
        {"ASC(\"♥\")>127", "-1"},
    };
    assert_each_gives(cases, COUNT_OF(cases));
}

TEST(the_extensions_are_taken) {
    static const char *const cases[][2] = {
        {"A==5 && B!=3", "0"},
        {"A==4 || B!=4", "-1"},
        {"$ff+0x10", "271"},
        {"1 AND$FF", "1"},
        {"65535 AND $F0F0", "-3856"},
        {"dpeek(game.top_row)", "4660"},
        {"score+a", "45"},
        {"SCORE", "0"},
        {"\"{$22}{$00}==\"", "\"\"{$00}==\""},
        {"ASC(Z$)", "0"},
        {"Z(4)", "0"},
    };
    assert_each_gives(cases, COUNT_OF(cases));
}

TEST(a_fault_is_named_with_its_range) {
    static const char *const cases[][2] = {
        {"", "1-1 syntax error: expected a value, but found the end of the line"},
        {"(1", "3-3 syntax error: expected ')', but found the end of the line"},
        {"1 score", "3-8 syntax error: expected an operator, but found a number"},
        {"4//2", "3-4 syntax error: expected a value, but found '/'"},
        {"A:B", "2-3 expected an operator"},
        {"N$ = 1+2",
         "6-9 a string and a number are mixed (type mismatch: a number where a string belongs)"},
        {"1+rnd (1)", "3-6 the debugger does not have this function"},
        {"no_such", "1-8 no variable or symbol has this name"},
        {"PEEK({score})", "6-13 in the debugger, a symbol is written without braces"},
        {"@loop", "1-6 the program has no such label"},
        {"LEN N$", "5-7 syntax error: expected '(', but found 'N$'"},
        {"TOTAL+FNA(1)", "1-3 syntax error: expected a value, but found 'TO'"},
        {"{$FF}", "1-6 expected a value"},
        {"é", "1-3 the Sorcerer has no character 'é' (U+00E9)"},
        {"1E39", "1-5 the number is too large"},
        {"A / Z", "3-4 division by zero"},
        {"SQR(C)", "1-4 the result is out of range"},
        {"PEEK(65536)", "1-5 the number does not fit 16 bits"},
        {"T(-1,0)", "1-2 the array has no such element"},
    };
    assert_each_gives(cases, COUNT_OF(cases));
}

TEST(each_size_has_a_limit) {
    static const struct {
        const char *start;
        uint8_t repeated;
        size_t count;
        const char *message;
    } cases[] = {{"", '(', BASIC_EXPRESSION_BRACKET_LIMIT + 1, "nest 100 deep"},
                 {"", '-', 2000, "nested too deeply"},
                 {"", ' ', BASIC_EXPRESSION_LENGTH_LIMIT, "at most 4096 characters"},
                 {"\"", 'x', BASIC_STRING_LIMIT, "at most 255 characters"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer text = {0};
        Buffer message = {0};
        buffer_append_text(&text, cases[i].start);
        buffer_append_repeated(&text, cases[i].repeated, cases[i].count);
        buffer_append_byte(&text, '1');
        evaluate(&message, NULL, buffer_text(&text), &(BasicValue){0});
        assert_contains(buffer_text(&message), cases[i].message);
        buffer_free(&text);
        buffer_free(&message);
    }
}

TEST(a_kept_expression_follows_the_machine_and_the_host) {
    MonitorRig *rig = basic_rig_start(setting);
    Context context = {0};
    int64_t score = 1;
    const BasicHostNames names = {look_up, &score};
    BasicExpression *sum = basic_expression_parse(&context, in_file("t"), "A+score", names);
    BasicValue value;
    assert_true(basic_expression_evaluate(&context, sum, rig->machine.cpu.memory, names, &value));
    assert_true(value.number == 6 && !value.address);
    monitor_rig_type(rig, "A=100\r");
    score = 20;
    assert_true(basic_expression_evaluate(&context, sum, rig->machine.cpu.memory, names, &value));
    assert_true(value.number == 120);
    Buffer text = {0};
    evaluate(&text, rig->machine.cpu.memory, "B", &value);
    assert_int_equal(value.address, basic_rig_variable(rig, 1));
    buffer_free(&text);
    basic_expression_free(sum);
    monitor_rig_free(rig);
}

#define PICK(random, choices) (choices)[random_below(random, COUNT_OF(choices))]

// Powers and the functions that BASIC works out by series have a test of their own, below.
static void append_random_expression(Buffer *out, Random *random, uint32_t depth) {
    static const char *const values[] = {
        "A",        "b",          "C",       "X",       "T(1,2)",        "T(B,0)", "Z",
        "PEEK(16)", "LEN(N$+M$)", "ASC(M$)", "(N$<M$)", "(N$=>\"SAM\")", "0"};
    static const char *const operators[] = {"+",   "-",   "*",    "/",  "+",  "-", "*",
                                            " / ", "AND", " or ", "=",  "<",  ">", "<>",
                                            "><",  "<=",  "=<",   ">=", "= >"};
    static const char *const openings[] = {"(", "(", "ABS(", "INT(", "sgn("};
    static const char *const signs[] = {"-", "+", "NOT", "not "};
    switch (random_below(random, depth ? 10 : 3)) {
    case 0:
        buffer_append_text(out, PICK(random, values));
        break;
    case 1:
        buffer_printf(out, "%u", random_below(random, 100));
        buffer_printf(out, ".%u", random_below(random, 1000000));
        break;
    case 2:
        buffer_printf(out, "%u", random_below(random, 1000));
        buffer_printf(out, "E%d", (int)random_below(random, 12) - 9);
        break;
    case 3:
        buffer_append_text(out, PICK(random, signs));
        append_random_expression(out, random, depth - 1);
        break;
    case 4:
        buffer_append_text(out, PICK(random, openings));
        append_random_expression(out, random, depth - 1);
        buffer_append_byte(out, ')');
        break;
    default:
        append_random_expression(out, random, depth - 1);
        buffer_append_text(out, PICK(random, operators));
        append_random_expression(out, random, depth - 1);
    }
}

// True if BASIC gave a value. It must then be the same to the last bit, and print the same.
static bool compare_with_basic(MonitorRig *rig, const char *text) {
    Buffer ours = {0};
    BasicValue value = {0};
    evaluate(&ours, rig->machine.cpu.memory, text, &value);
    char *keys = format_string("R=%s:?R\r", text);
    const char *printed = strchr(monitor_rig_type(rig, keys), '\n') + 1;
    const bool has_value = !strstr(printed, "ERROR");
    if (has_value) {
        BasicValue theirs;
        basic_find_value(rig->machine.cpu.memory, "R", &theirs);
        printed += *printed == ' ';
        if (theirs.number != value.number || strcspn(printed, " ") != ours.length ||
            strncmp(printed, buffer_text(&ours), ours.length) != 0) {
            fail_msg("%s is %s (%a), but BASIC has %a and prints %s", text, buffer_text(&ours),
                     value.number, theirs.number, printed);
        }
    } else if (!strstr(printed, "?FC")) {
        // FC is for logic operands above 32767, which the host takes.
        assert_contains(printed, "?/0");
        assert_non_null(strchr(buffer_text(&ours), ' '));
    }
    free(keys);
    buffer_free(&ours);
    return has_value;
}

TEST(random_expressions_give_what_our_basic_gives) {
    enum { ROUNDS = 600, LONGEST_TYPED = 58 };
    MonitorRig *rig = basic_rig_start(setting);
    Random random = {12};
    int with_value = 0;
    for (int round = 0; round < ROUNDS;) {
        Buffer text = {0};
        append_random_expression(&text, &random, 3);
        if (text.length <= LONGEST_TYPED) {
            with_value += compare_with_basic(rig, buffer_text(&text));
            round++;
        }
        buffer_free(&text);
    }
    assert_in_range(with_value, ROUNDS * 3 / 4, ROUNDS);
    monitor_rig_free(rig);
}

// Typing is slow, so this stores the line. A longer one must have been typed, to make room.
static void run_assignment(MonitorRig *rig, const char *expression) {
    char *source = format_string("10 R=%s", expression);
    Compiled compiled = compile_basic(source, (BasicOptions){0});
    monitor_rig_put(rig, BASIC_PROGRAM_START, compiled.image->memory + BASIC_PROGRAM_START,
                    image_extent(compiled.image).end - BASIC_PROGRAM_START);
    assert_null(strstr(basic_rig_run(rig), "ERROR"));
    compiled_free(&compiled);
    free(source);
}

// BASIC works these out by series to 32 bits, and the host to 53, so the last bit may differ.
TEST(powers_and_series_agree_with_our_basic) {
    enum { ROUNDS = 100 };
    static const char *const forms[][2] = {{"SQR(", ")"},     {"LOG(", ")"},  {"EXP(", "/20)"},
                                           {"EXP(-", "/20)"}, {"SIN(", ")"},  {"COS(", ")"},
                                           {"TAN(", ")"},     {"ATN(-", ")"}, {"", "^1.7"},
                                           {"(-", ")^3"},     {"1.01^-", ""}};
    MonitorRig *rig = basic_rig_start("10 REM ROOM FOR THE LONGEST ASSIGNMENT\r");
    Random random = {4};
    int same = 0;
    for (size_t round = 0; round < ROUNDS * COUNT_OF(forms); round++) {
        const char *const *form = forms[round % COUNT_OF(forms)];
        const uint32_t digits = 1 + random_below(&random, 999999);
        char *text =
            format_string("%s%uE-%u%s", form[0], digits, 3 + random_below(&random, 5), form[1]);
        run_assignment(rig, text);
        BasicValue ours = {0};
        BasicValue theirs = {0};
        Buffer shown = {0};
        evaluate(&shown, rig->machine.cpu.memory, text, &ours);
        assert_int_equal(basic_find_value(rig->machine.cpu.memory, "R", &theirs), BASIC_FOUND);
        if (fabs(ours.number - theirs.number) > ldexp(1, ilogb(theirs.number) - 23)) {
            fail_msg("%s is %a, but BASIC has %a", text, ours.number, theirs.number);
        }
        same += ours.number == theirs.number;
        buffer_free(&shown);
        free(text);
    }
    print_message("%d of %zu are the same to the last bit\n", same, ROUNDS * COUNT_OF(forms));
    monitor_rig_free(rig);
}

TEST(whole_powers_and_series_are_exact) {
    MonitorRig *rig = basic_rig_start("");
    static const char *const exact[] = {
        "0^0",    "0^2",      "2^10",   "(-2)^3", "-2^2",      "2^-2",   "2^3^2",  "10^6",  "3^15",
        "SQR(0)", "SQR(144)", "LOG(1)", "EXP(0)", "EXP(-200)", "SIN(0)", "COS(0)", "ATN(0)"};
    for (size_t i = 0; i < COUNT_OF(exact); i++) {
        assert_true(compare_with_basic(rig, exact[i]));
    }
    monitor_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_is_read_as_basic_reads_it),
        cmocka_unit_test(the_extensions_are_taken),
        cmocka_unit_test(a_fault_is_named_with_its_range),
        cmocka_unit_test(each_size_has_a_limit),
        cmocka_unit_test(a_kept_expression_follows_the_machine_and_the_host),
        cmocka_unit_test(random_expressions_give_what_our_basic_gives),
        cmocka_unit_test(powers_and_series_agree_with_our_basic),
        cmocka_unit_test(whole_powers_and_series_are_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
