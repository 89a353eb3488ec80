#include "inspect/test_runner/test_run.h"

#include "common/files/file.h"
#include "emu/session/keys.h"
#include "inspect/analysis/address_text.h"
#include "inspect/analysis/machine_scope.h"
#include "inspect/test_runner/controls.h"
#include "inspect/test_runner/disks.h"
#include "inspect/test_runner/expectations.h"
#include "inspect/test_runner/ports.h"
#include "inspect/test_runner/script_names.h"
#include "inspect/test_runner/script_operands.h"
#include "pack/pack.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    // A called routine returns to the Monitor's last byte, where nothing else ever runs.
    RETURN_ADDRESS = MONITOR_START + MONITOR_SIZE - 1,
};

static bool observe(void *owner, const Machine *machine, const Step *step) {
    TestRun *test_run = owner;
    stack_gauge_step(&test_run->stack, machine, step);
    if (test_run->tally) {
        tally_step(test_run->tally, machine, step);
    }
    return checks_step(&test_run->checks, test_run->context, machine, step);
}

static bool passes_trap(void *owner) {
    TestRun *test_run = owner;
    const Machine *machine = &test_run->session.machine;
    return visits_note(&test_run->visits, machine) && machine->cpu.registers.pc != RETURN_ADDRESS;
}

// A run may begin or end at a watched label, where no trap tells of it.
static SessionState run_watching(TestRun *test_run, uint64_t cycles) {
    Session *session = &test_run->session;
    session->passes_trap = passes_trap;
    session->trap_owner = test_run;
    visits_note(&test_run->visits, &session->machine);
    const SessionState state = ports_run(test_run, cycles);
    visits_note(&test_run->visits, &session->machine);
    return state;
}

static SessionState let_run(TestRun *test_run, uint64_t cycles, bool finds_waiting) {
    Session *session = &test_run->session;
    const bool observed =
        test_run->checks.enabled || test_run->tally || test_run->suite->measures_stack;
    const uint64_t start = session_cycles(session);
    session->io.observer = observed ? observe : NULL;
    session->io.observer_owner = test_run;
    session->finds_waiting = finds_waiting;
    test_run->stack = (StackGauge){0};
    fast_run_start(test_run->fast, &session->io,
                   (FastPlan){.checks = &test_run->checks,
                              .tally = test_run->tally,
                              .gauge = test_run->suite->measures_stack ? &test_run->stack : NULL});
    idle_forget(&session->idle);
    const SessionState state = run_watching(test_run, cycles);
    test_run->cycles = session_cycles(session) - start;
    test_run->measured = true;
    if (!finds_waiting) {
        visits_note_absence(&test_run->visits, &session->machine);
    }
    test_run->has_waited = state == SESSION_WAITING || state == SESSION_EXITED;
    session_report_mishaps(test_run->context, session, state);
    return state;
}

// Always returns false, so that a caller can return its result.
static bool report_stop(TestRun *test_run, const ScriptAction *action, SessionState state,
                        const char *failure) {
    const Session *session = &test_run->session;
    Buffer place = {0};
    address_text_append(&place, session->program, session->machine.cpu.registers.pc);
    if (state == SESSION_OBSERVED) {
        report_note(test_run->context, action->where, "a run-time check failed during this");
    } else if (state == SESSION_UNSUPPORTED_CALL) {
        session_report(test_run->context, session, state);
    } else if (state == SESSION_RUNNING) {
        emit_error(test_run->context, action->where,
                   "%s: still running at %s after the limit of %" PRIu64 " T-states", failure,
                   buffer_text(&place), test_run->cycle_limit);
    } else {
        emit_error(test_run->context, action->where, "%s: the machine stopped at %s", failure,
                   buffer_text(&place));
    }
    const Location source = session_location(session);
    if (state != SESSION_OBSERVED && source.line) {
        report_note(test_run->context, source, "the program is here");
    }
    buffer_free(&place);
    return false;
}

static bool set_c_value(TestRun *test_run, Location where, CValue variable, int64_t value) {
    Z80 *cpu = &test_run->session.machine.cpu;
    uint8_t bytes[C_NUMBER_SIZE_LIMIT];
    if (!c_value_encode(test_run->context, where, variable, cpu->memory, value, bytes)) {
        return false;
    }
    if (!z80_is_writable(cpu, variable.address)) {
        return report_error(test_run->context, where, "there is no RAM at %04X", variable.address);
    }
    z80_load(cpu, variable.address, bytes, variable.type->size);
    return true;
}

// All the values are worked out before any register changes. A variable of C is set at once.
static bool set_registers(TestRun *test_run, const ScriptOperand *pairs, size_t count) {
    Registers registers = test_run->session.machine.cpu.registers;
    const MachineScope scope = script_machine_scope(test_run);
    for (size_t i = 0; i + 1 < count; i += 2) {
        const CValue variable = machine_scope_c_value(&scope, pairs[i].text);
        int64_t value = 0;
        if (!script_operand_number(test_run, &pairs[i + 1], &value) ||
            !(variable.type ? set_c_value(test_run, pairs[i].where, variable, value)
                            : register_set(test_run->context, pairs[i].where, &registers,
                                           pairs[i].text, value))) {
            return false;
        }
    }
    test_run->session.machine.cpu.registers = registers;
    checks_mark_registers_set(&test_run->checks);
    return true;
}

// Unlike those of `call`, the names of `set` are as likely to be meant for variables.
static bool set(TestRun *test_run, const ScriptOperand *pairs, size_t count) {
    const MachineScope scope = script_machine_scope(test_run);
    for (size_t i = 0; i < count; i += 2) {
        if (!machine_scope_c_value(&scope, pairs[i].text).type) {
            c_warn_if_register_hides(test_run->context, pairs[i].where, scope.compiled,
                                     pairs[i].text);
        }
    }
    return set_registers(test_run, pairs, count);
}

static bool poke(TestRun *test_run, const ScriptAction *action) {
    Z80 *cpu = &test_run->session.machine.cpu;
    uint16_t address = 0;
    Buffer bytes = {0};
    bool ok = script_operands_as_memory(test_run, &action->operands,
                                        action->kind == ACTION_POKE_WORDS, &address, &bytes);
    for (size_t i = 0; ok && i < bytes.length; i++) {
        ok =
            z80_is_writable(cpu, (uint16_t)(address + i)) ||
            report_error(test_run->context, action->where, "there is no RAM at %04zX", address + i);
    }
    if (ok && bytes.length > 0) {
        z80_load(cpu, address, bytes.bytes, bytes.length);
        checks_mark_set(&test_run->checks, address, (uint32_t)bytes.length);
    }
    buffer_free(&bytes);
    return ok;
}

static bool call(TestRun *test_run, const ScriptAction *action) {
    Machine *machine = &test_run->session.machine;
    const ScriptOperand *operands = action->operands.items;
    uint16_t routine = 0;
    if (!script_operand_routine(test_run, operands, &routine) ||
        !set_registers(test_run, operands + 1, action->operands.count - 1)) {
        return false;
    }
    const uint16_t pc = machine->cpu.registers.pc;
    const bool halted = machine->cpu.halted;
    machine_call(machine, routine, RETURN_ADDRESS);
    checks_mark_set(&test_run->checks, machine->cpu.registers.sp, 2);
    // A test may call the video driver or the keyboard scan directly. The session then notices the
    // call, as it would notice a program's.
    machine_arrive(machine, &test_run->session.io);
    machine_add_trap(machine, RETURN_ADDRESS);
    visits_interrupt(&test_run->visits);
    const SessionState state = let_run(test_run, test_run->cycle_limit, true);
    visits_interrupt(&test_run->visits);
    machine_remove_trap(machine, RETURN_ADDRESS);
    if (state != SESSION_TRAPPED) {
        return report_stop(test_run, action, state, "the routine never returned");
    }
    machine->cpu.registers.pc = pc;
    machine->cpu.halted = halted;
    return true;
}

static bool run_until_text(TestRun *test_run, const ScriptAction *action,
                           const ScriptOperand *goal) {
    Buffer text = {0};
    bool ok =
        script_operand_spelled(test_run, goal, &text) &&
        (text.length > 0 || report_error(test_run->context, goal->where, "the text is empty"));
    if (ok) {
        test_run->session.until = buffer_text(&text);
        const SessionState state = let_run(test_run, test_run->cycle_limit, true);
        test_run->session.until = NULL;
        ok = state == SESSION_UNTIL_MET ||
             report_stop(test_run, action, state, "the text never came");
    }
    buffer_free(&text);
    return ok;
}

static bool run_to_goal(TestRun *test_run, const ScriptAction *action) {
    const ScriptOperand *goal =
        action->goal == GOAL_WAITING ? NULL : &action->operands.items[action->operands.count - 1];
    test_run->started = true;
    if (action->goal == GOAL_TEXT) {
        return run_until_text(test_run, action, goal);
    }
    uint64_t cycles = test_run->cycle_limit;
    if (goal &&
        !script_operand_time(test_run, goal, 1, (int64_t)least(cycles, INT64_MAX), &cycles)) {
        return false;
    }
    const SessionState state = let_run(test_run, cycles, !goal);
    if (state == (goal ? SESSION_RUNNING : SESSION_WAITING) || state == SESSION_EXITED) {
        return true;
    }
    report_stop(test_run, action, state, "the program never came to wait");
    if (state == SESSION_RUNNING) {
        report_note(test_run->context, in_file(action->where.file),
                    "for a program that keeps busy, add 'until \"TEXT\"' or 'for T-STATES'");
    }
    return false;
}

static bool type(TestRun *test_run, const ScriptAction *action) {
    const ScriptOperand *keys = script_operand_string(test_run, &action->operands.items[0]);
    if (!keys ||
        !keys_from_text(test_run->context, keys->where, keys->text, &test_run->session.io.keys)) {
        return false;
    }
    const bool runs = test_run->started || action->goal != GOAL_WAITING;
    return !runs || run_to_goal(test_run, action);
}

static bool attach_tape(TestRun *test_run, const ScriptAction *action) {
    const ScriptOperand *words = action->operands.items;
    const char *unit_name = action->operands.count > 1 ? words[1].text : "1";
    if (strcmp(unit_name, "1") != 0 && strcmp(unit_name, "2") != 0) {
        return report_error(test_run->context, words[1].where, "the unit is 1 or 2");
    }
    const size_t unit = unit_name[0] == '2';
    char *path = path_beside(action->where.file, words[0].text);
    MachineIo *io = &test_run->session.io;
    buffer_free(&io->tapes[unit]);
    test_run->session.machine.uart.tape_positions[unit] = 0;
    const bool ok =
        pack_read_cassette(test_run->context, path, &io->tapes[unit], &io->tape_baud[unit]);
    free(path);
    return ok;
}

static bool set_limit(TestRun *test_run, const ScriptAction *action) {
    test_run->spares_disk_time = false;
    return script_operand_time(test_run, action->operands.items, 1, SCRIPT_CYCLE_LIMIT,
                               &test_run->cycle_limit);
}

static bool watch(TestRun *test_run, const ScriptOperand *label) {
    uint16_t address = 0;
    return script_operand_routine(test_run, label, &address) &&
           (visits_watch(&test_run->visits, &test_run->session.machine, address) ||
            report_error(test_run->context, label->where,
                         "a test can watch no more labels than the limit of %d",
                         WATCHED_LABEL_LIMIT));
}

static bool uncheck(TestRun *test_run, const ScriptOperandList *names) {
    uint8_t checks = names->count ? 0 : CHECK_ALL;
    for (size_t i = 0; i < names->count; i++) {
        if (!check_named(names->items[i].text)) {
            return report_error(test_run->context, names->items[i].where,
                                "the checks are " CHECK_NAMES);
        }
        checks |= check_named(names->items[i].text);
    }
    test_run->checks.enabled &= (uint8_t)~checks;
    return true;
}

static bool perform(TestRun *test_run, const ScriptAction *action) {
    switch (action->kind) {
    case ACTION_SET:
        return set(test_run, action->operands.items, action->operands.count);
    case ACTION_POKE:
    case ACTION_POKE_WORDS:
        return poke(test_run, action);
    case ACTION_CALL:
        return call(test_run, action);
    case ACTION_RUN:
        return run_to_goal(test_run, action);
    case ACTION_TYPE:
        return type(test_run, action);
    case ACTION_TAPE:
        return attach_tape(test_run, action);
    case ACTION_DISK:
        return disks_insert(test_run, action);
    case ACTION_LIMIT:
        return set_limit(test_run, action);
    case ACTION_UNCHECK:
        return uncheck(test_run, &action->operands);
    case ACTION_HOLD:
    case ACTION_RELEASE:
        return controls_move_keys(test_run, &action->operands, action->kind == ACTION_HOLD);
    case ACTION_JOYSTICK:
        return controls_work_joystick(test_run, &action->operands);
    case ACTION_FEED_SERIAL:
    case ACTION_FEED_PARALLEL:
        return ports_feed(test_run, action);
    case ACTION_PARALLEL_INPUT:
        return ports_set_input(test_run, &action->operands);
    case ACTION_WATCH:
        return watch(test_run, action->operands.items);
    default:
        return test_run_check_expectation(test_run, action);
    }
}

// A failed expectation lets the test go on to the others; any other failure ends it.
static bool perform_all(TestRun *test_run, const ScriptActionList *actions) {
    for (size_t i = 0; i < actions->count; i++) {
        if (!perform(test_run, &actions->items[i]) &&
            !script_action_is_expectation(&actions->items[i])) {
            return false;
        }
    }
    return true;
}

static bool has_action(const ScriptActionList *actions, ScriptActionKind first,
                       ScriptActionKind last) {
    for (size_t i = 0; i < actions->count; i++) {
        if (actions->items[i].kind >= first && actions->items[i].kind <= last) {
            return true;
        }
    }
    return false;
}

static bool check_form(Context *context, const ScriptTest *test) {
    if (!has_action(&test->actions, EXPECT_TRUE, EXPECT_ERROR)) {
        return report_error(context, test->where, "this test expects nothing, so it cannot fail");
    }
    for (size_t i = 0; i < test->columns.count; i++) {
        const ScriptOperand *column = &test->columns.items[i];
        if (register_bits(column->text) >= 8) {
            return report_error(context, column->where, "a column cannot have a register's name");
        }
    }
    return test->columns.count == 0 || test->cases.count > 0 ||
           report_error(context, test->columns.items[0].where, "this table has no 'case' line");
}

// A test may end in mid-run with keys to spare, so those matter only if it has failed.
static void report_unread_keys(TestRun *test_run) {
    const Session *session = &test_run->session;
    const Buffer *keys = &session->io.keys;
    const size_t typed = session->machine.typist.typed;
    if (typed >= keys->length ||
        (test_run->context->error_count == 0 && test_run->measured && !test_run->has_waited)) {
        return;
    }
    Buffer key = {0};
    keys_append_spelling(&key, keys, typed);
    report_warning(test_run->context, test_run->test->where, WARNING_UNREAD_KEYS,
                   "the program never read key %zu of the %zu typed, \"%s\"%s",
                   typist_count_keys(keys, 0) - typist_count_keys(keys, typed) + 1,
                   typist_count_keys(keys, 0), buffer_text(&key),
                   test_run->measured ? "" : "; keys wait for a 'run' or a 'call'");
    buffer_free(&key);
}

// A test changes few pieces. And one large copy takes ten times as long on some processors, if its
// two ends happen to lie at nearly the same place in their pages.
static void restore_checks(Checks *checks, const Checks *fresh) {
    enum { PIECE_SIZE = 2048 };
    for (size_t at = 0; at < sizeof *checks; at += PIECE_SIZE) {
        const size_t size = (size_t)least(PIECE_SIZE, sizeof *checks - at);
        if (memcmp((uint8_t *)checks + at, (const uint8_t *)fresh + at, size) != 0) {
            memcpy((uint8_t *)checks + at, (const uint8_t *)fresh + at, size);
        }
    }
}

bool test_run_execute(TestRun *test_run) {
    Session *session = &test_run->session;
    session_free(session);
    session_restore(session, &test_run->fixture->session);
    // A printer holds an input line low, so there is one only if the test looks at it.
    session->io.has_printer = has_action(&test_run->test->actions, EXPECT_PRINTER, EXPECT_PRINTER);
    session->io.keeps_parallel_out =
        has_action(&test_run->suite->prelude, EXPECT_PARALLEL, EXPECT_PARALLEL) ||
        has_action(&test_run->test->actions, EXPECT_PARALLEL, EXPECT_PARALLEL);
    test_run->visits.count = 0;
    restore_checks(&test_run->checks, &test_run->fixture->checks);
    test_run->checks.enabled = test_run->options->checks;
    test_run->cycle_limit = test_run->options->cycle_limit;
    test_run->spares_disk_time = test_run->options->spares_disk_time;
    test_run->started = test_run->has_waited = test_run->measured = false;
    if (test_run->tally) {
        tally_restart(test_run->tally);
    }
    if (check_form(test_run->context, test_run->test) &&
        perform_all(test_run, &test_run->suite->prelude)) {
        perform_all(test_run, &test_run->test->actions);
    }
    session_report_fault(test_run->context, session);
    disks_finish(test_run);
    if (test_run->context->error_count > 0) {
        ports_note_unread(test_run);
    }
    report_unread_keys(test_run);
    return test_run->context->error_count == 0;
}
