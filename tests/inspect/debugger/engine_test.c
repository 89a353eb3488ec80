// The engine, driven as an editor would drive it: no command is parsed, and nothing is printed.
#include "asm/assembler.h"
#include "basic/compile.h"
#include "firmware/firmware.h"
#include "inspect/analysis/checks/checks.h"
#include "inspect/debugger/debugger.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 200, CALL_LINE = 3, BUMP_LINE = 7, STORE_LINE = 8, COUNT_ADDRESS = 0x10D };

static const char counter[] = "        org 100h\n"
                              "start:  ld b,200\n"
                              "again:  call bump\n"
                              "        djnz again\n"
                              "        halt\n"
                              "\n"
                              "bump:   ld hl,count\n"
                              "        inc (hl)\n"
                              "        ret\n"
                              "count:  db 0\n";

static const char sums[] = "10 FOR I=1 TO 3:GOSUB 100:NEXT\n"
                           "20 PRINT \"SUM\";T\n"
                           "30 PRINT 1/0\n"
                           "100 T=T+I\n"
                           "110 RETURN\n";

typedef struct {
    Context context;
    DiagnosticList errors;
    ImageList images;
    Session session;
    Debugger *debugger;
    Buffer output;
    bool wants_pause;
} Rig;

static const Location nowhere = {0};

static void take_output(void *rig, const char *text) {
    buffer_append_text(&((Rig *)rig)->output, text);
}

static bool keep_running(void *rig, bool is_live) {
    (void)is_live;
    return !((const Rig *)rig)->wants_pause;
}

static Rig *rig_new(DebugLanguage language, const char *source, uint8_t checks) {
    Rig *rig = allocate(1, sizeof *rig);
    Context *context = &rig->context;
    Buffer text = {0};
    buffer_append_text(&text, source);
    context->sink = sink_into_list(&rig->errors);
    LIST_APPEND(&rig->images,
                language == DEBUG_BASIC
                    ? basic_compile(context, "test.bas", &text, &(BasicOptions){0})
                    : asm_assemble_text(context, "test.asm", &text, &(AsmOptions){0}));
    buffer_free(&text);
    assert_int_equal(context->error_count, 0);
    diagnostics_free(&rig->errors);
    const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes, firmware_basic.bytes};
    assert_true(session_start(context, &rig->session, &boot, &rig->images));
    rig->debugger =
        debugger_new(context, &rig->session, &(DebuggerOptions){&rig->images, NULL, checks},
                     (DebuggerHost){take_output, keep_running, rig});
    return rig;
}

// A test that expects an error takes it out of the list first.
static void rig_free(Rig *rig) {
    assert_int_equal(rig->errors.count, 0);
    debugger_free(rig->debugger);
    session_free(&rig->session);
    image_list_free(&rig->images);
    context_free(&rig->context);
    buffer_free(&rig->output);
    free(rig);
}

static uint32_t add(Rig *rig, DebugBreakpointRequest *request) {
    const DebugBreakpoint *added =
        debugger_add_breakpoint(rig->debugger, &rig->context, nowhere, request);
    assert_non_null(added);
    return added->number;
}

static uint32_t break_at(Rig *rig, DebugPlace place, DebugBreakpointRequest request) {
    assert_true(
        debugger_locate(rig->debugger, &rig->context, nowhere, place, &request.trigger.location));
    return add(rig, &request);
}

// Returns the number of the breakpoint that was hit, or 0.
static uint32_t expect_stop(Rig *rig, DebugDirection direction, DebugMove move,
                            DebugStopReason reason) {
    DebugStop stop = debugger_move(rig->debugger, direction, move, 1);
    const uint32_t number = stop.hit.number;
    assert_int_equal(stop.reason, reason);
    assert_int_equal(stop.findings.count, 0);
    debugger_stop_free(&stop);
    return number;
}

static uint32_t line_here(const Rig *rig) {
    return debugger_position(rig->debugger).place->line;
}

static uint8_t count_now(const Rig *rig) {
    return debugger_memory(rig->debugger)[COUNT_ADDRESS];
}

TEST(to_a_breakpoint_and_back) {
    Rig *rig = rig_new(DEBUG_ASSEMBLY, counter, 0);
    Debugger *debugger = rig->debugger;
    const Registers at_start = *debugger_registers(debugger);
    DebugPlace place = {DEBUG_PLACE_SOURCE_LINE, BUMP_LINE - 1};
    assert_true(debugger_find_file(debugger, &rig->context, nowhere, "test.asm", &place.file));
    const uint32_t number = break_at(rig, place, (DebugBreakpointRequest){0});
    assert_int_equal(symbols_find(debugger_symbols(debugger), "count")->value, COUNT_ADDRESS);

    expect_stop(rig, DEBUG_FORWARD, DEBUG_STEP_OUT, DEBUG_STOP_NO_CALLER);
    assert_int_equal(expect_stop(rig, DEBUG_FORWARD, DEBUG_CONTINUE, DEBUG_STOP_HIT), number);
    assert_int_equal(line_here(rig), BUMP_LINE);
    assert_int_equal(debugger_registers(debugger)->bc >> 8, ROUNDS);
    assert_int_equal(debugger_disassemble(debugger, debugger_position(debugger).address).length, 3);
    assert_int_equal(debugger_frame_count(debugger), 2);
    assert_int_equal(debugger_frame(debugger, 0).place->line, BUMP_LINE);
    assert_int_equal(debugger_frame(debugger, 1).place->line, CALL_LINE);

    expect_stop(rig, DEBUG_FORWARD, DEBUG_STEP_OUT, DEBUG_STOP_STEPPED);
    assert_int_equal(line_here(rig), CALL_LINE + 1);
    assert_int_equal(count_now(rig), 1);

    assert_int_equal(expect_stop(rig, DEBUG_BACKWARD, DEBUG_CONTINUE, DEBUG_STOP_HIT), number);
    assert_int_equal(line_here(rig), BUMP_LINE);
    assert_int_equal(count_now(rig), 0);
    expect_stop(rig, DEBUG_BACKWARD, DEBUG_CONTINUE, DEBUG_STOP_START_OF_HISTORY);
    assert_int_equal(debugger_cycles(debugger), 0);
    assert_memory_equal(debugger_registers(debugger), &at_start, offsetof(Registers, iff2));
    assert_int_equal(debugger_find_breakpoint(debugger, number)->hits, 1);
    rig_free(rig);
}

TEST(a_condition_and_a_count_choose_the_round) {
    for (uint64_t seed = 1; seed <= 8; seed++) {
        Random random = {seed};
        const uint32_t first = random_below(&random, ROUNDS / 2);
        const uint32_t ignored = random_below(&random, ROUNDS / 2);
        Rig *rig = rig_new(DEBUG_ASSEMBLY, counter, 0);
        char *condition = format_string("peek(count) >= %u", first);
        const uint32_t number =
            break_at(rig, (DebugPlace){DEBUG_PLACE_NAME, .name = "bump"},
                     (DebugBreakpointRequest){.condition = condition, .is_temporary = true});
        free(condition);
        debugger_ignore_hits(rig->debugger, number, ignored);
        assert_int_equal(expect_stop(rig, DEBUG_FORWARD, DEBUG_CONTINUE, DEBUG_STOP_HIT), number);
        assert_int_equal(count_now(rig), first + ignored);
        assert_null(debugger_find_breakpoint(rig->debugger, number));
        expect_stop(rig, DEBUG_FORWARD, DEBUG_CONTINUE, DEBUG_STOP_HALTED);
        assert_int_equal(count_now(rig), ROUNDS);
        rig_free(rig);
    }
}

TEST(a_watchpoint_gives_both_values_and_a_restart_forgets_changes) {
    Rig *rig = rig_new(DEBUG_ASSEMBLY, counter, 0);
    Debugger *debugger = rig->debugger;
    const DebugTrigger writes = {DEBUG_WATCH_MEMORY, .on_write = true, .start = COUNT_ADDRESS,
                                 .length = 1};
    assert_int_equal(debugger_go_back_to(debugger, &writes).reason, DEBUG_STOP_NOT_FOUND);
    expect_stop(rig, DEBUG_FORWARD, DEBUG_STEP_INSTRUCTION, DEBUG_STOP_STEPPED);
    debugger_write_memory(debugger, COUNT_ADDRESS, &(uint8_t){41}, 1);
    assert_true(debugger_set_register(debugger, &rig->context, nowhere, "b", 2));
    const uint32_t number = add(rig, &(DebugBreakpointRequest){writes});

    DebugStop stop = debugger_move(debugger, DEBUG_FORWARD, DEBUG_CONTINUE, 1);
    assert_true(stop.hit.number == number && stop.hit.is_write);
    assert_int_equal(stop.hit.old_word, 41);
    assert_int_equal(stop.hit.new_word, 42);
    debugger_stop_free(&stop);

    debugger_enable_breakpoint(debugger, number, false);
    expect_stop(rig, DEBUG_FORWARD, DEBUG_CONTINUE, DEBUG_STOP_HALTED);
    assert_int_equal(count_now(rig), 43);
    assert_int_equal(debugger_go_back_to(debugger, &writes).reason, DEBUG_STOP_HIT);
    assert_int_equal(line_here(rig), STORE_LINE);
    assert_int_equal(count_now(rig), 42);

    assert_int_equal(debugger_run_from_start(debugger).reason, DEBUG_STOP_HALTED);
    assert_int_equal(count_now(rig), ROUNDS);
    rig_free(rig);
}

TEST(basic_has_frames_variables_a_transcript_and_errors) {
    Rig *rig = rig_new(DEBUG_BASIC, sums, 0);
    Debugger *debugger = rig->debugger;
    break_at(rig, (DebugPlace){DEBUG_PLACE_BASIC_LINE, 100},
             (DebugBreakpointRequest){.condition = "I=3"});
    expect_stop(rig, DEBUG_FORWARD, DEBUG_CONTINUE, DEBUG_STOP_HIT);
    assert_int_equal(debugger_position(debugger).language, DEBUG_BASIC);
    assert_int_equal(debugger_frame_count(debugger), 2);
    assert_int_equal(debugger_frame(debugger, 0).basic_line, 100);
    assert_int_equal(debugger_frame(debugger, 1).basic_line, 10);
    BasicVariable variable = {0};
    assert_true(debugger_next_variable(debugger, &variable));
    assert_string_equal(variable.name, "I");
    assert_true(debugger_variable_value(debugger, &variable, 0).number == 3);
    assert_true(debugger_set_variable(debugger, &rig->context, nowhere, "T", "T*100"));

    DebugStop stop = debugger_move(debugger, DEBUG_FORWARD, DEBUG_CONTINUE, 1);
    assert_int_equal(stop.reason, DEBUG_STOP_BASIC_ERROR);
    assert_int_equal(stop.findings.count, 1);
    assert_string_equal(stop.findings.items[0].file, "test.bas");
    assert_int_equal(stop.findings.items[0].range.line, 3);
    debugger_stop_free(&stop);
    assert_non_null(strstr(buffer_text(&rig->output), "SUM 303"));
    assert_true(buffer_equals(&rig->output, debugger_transcript(debugger)));

    expect_stop(rig, DEBUG_BACKWARD, DEBUG_CONTINUE, DEBUG_STOP_HIT);
    assert_null(strstr(buffer_text(debugger_transcript(debugger)), "SUM"));
    rig_free(rig);
}

TEST(a_finding_is_part_of_the_stop_and_a_bad_request_is_an_error) {
    Rig *rig = rig_new(DEBUG_ASSEMBLY, " org 100h\n nop\n ld (0E100h),a\n halt\n", CHECK_ROM_WRITE);
    DebugStop stop = debugger_move(rig->debugger, DEBUG_FORWARD, DEBUG_CONTINUE, 1);
    assert_int_equal(stop.reason, DEBUG_STOP_FINDING);
    assert_int_equal(stop.findings.count, 1);
    assert_int_equal(stop.findings.items[0].severity, SEVERITY_ERROR);
    assert_int_equal(stop.findings.items[0].range.line, 3);
    debugger_stop_free(&stop);

    const DebugPlace bad[] = {{DEBUG_PLACE_SOURCE_LINE, 5},
                              {DEBUG_PLACE_SOURCE_LINE, 1, 1},
                              {DEBUG_PLACE_ADDRESS, ADDRESS_SPACE},
                              {DEBUG_PLACE_NAME, .name = "lost"}};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        DebugLocation location;
        assert_false(debugger_locate(rig->debugger, &rig->context, nowhere, bad[i], &location));
        assert_int_equal(rig->errors.count, 1);
        diagnostics_free(&rig->errors);
    }
    rig_free(rig);
}

TEST(the_host_can_pause_a_run_that_never_ends) {
    Rig *rig = rig_new(DEBUG_ASSEMBLY, " org 100h\nagain: inc hl\n ld (0),hl\n jr again\n", 0);
    rig->wants_pause = true;
    expect_stop(rig, DEBUG_FORWARD, DEBUG_CONTINUE, DEBUG_STOP_PAUSED);
    assert_true(debugger_cycles(rig->debugger) > 0);
    debugger_restart(rig->debugger);
    assert_int_equal(debugger_cycles(rig->debugger), 0);
    rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(to_a_breakpoint_and_back),
        cmocka_unit_test(a_condition_and_a_count_choose_the_round),
        cmocka_unit_test(a_watchpoint_gives_both_values_and_a_restart_forgets_changes),
        cmocka_unit_test(basic_has_frames_variables_a_transcript_and_errors),
        cmocka_unit_test(a_finding_is_part_of_the_stop_and_a_bad_request_is_an_error),
        cmocka_unit_test(the_host_can_pause_a_run_that_never_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
