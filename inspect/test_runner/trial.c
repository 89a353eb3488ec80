#include "inspect/test_runner/trial.h"

#include "common/file.h"
#include "inspect/analysis/places.h"
#include "inspect/analysis/scope.h"
#include "inspect/test_runner/expectations.h"
#include "inspect/test_runner/values.h"
#include "pack/pack.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum {
    // A called routine returns to the Monitor's last byte, where nothing else ever runs.
    RETURN_ADDRESS = MONITOR_START + MONITOR_SIZE - 1,
    // SP moving further than this at once is a change of stacks, not a use of one.
    LARGEST_STACK_FRAME = 0x400,
};

#define CYCLE_LIMIT_LIMIT INT64_C(1000000000000)

static bool observe(void *owner, const Machine *machine, const Step *step) {
    Trial *trial = owner;
    const int16_t pushed = (int16_t)(step->sp - machine->cpu.registers.sp);
    if (pushed != 0 && abs(pushed) <= LARGEST_STACK_FRAME) {
        trial->stack_level += pushed;
        trial->stack_depth =
            trial->stack_level > trial->stack_depth ? trial->stack_level : trial->stack_depth;
    }
    if (trial->tally) {
        tally_step(trial->tally, machine, step);
    }
    return checks_step(&trial->checks, trial->context, machine, step);
}

static SessionState let_run(Trial *trial, uint64_t cycles, bool finds_waiting) {
    Session *session = &trial->session;
    const bool observed = trial->checks.enabled || trial->tally || trial->suite->measures_stack;
    const uint64_t start = session_cycles(session);
    session->io.observer = observed ? observe : NULL;
    session->io.observer_owner = trial;
    session->finds_waiting = finds_waiting;
    trial->stack_level = trial->stack_depth = 0;
    idle_forget(&session->idle);
    const SessionState state = session_run(session, cycles);
    trial->cycles = session_cycles(session) - start;
    trial->measured = true;
    return state;
}

// Always returns false, so that a caller can return its result.
static bool report_stop(Trial *trial, const Action *action, SessionState state,
                        const char *failure) {
    const Session *session = &trial->session;
    Buffer place = {0};
    append_address(&place, session->program, session->machine.cpu.registers.pc);
    if (state == SESSION_OBSERVED) {
        report_note(trial->context, action->where, "a run-time check failed during this");
    } else if (state == SESSION_UNSUPPORTED_CALL) {
        session_report(trial->context, session, state);
    } else if (state == SESSION_RUNNING) {
        emit_error(trial->context, action->where,
                   "%s: still running at %s after the limit of %" PRIu64 " T-states", failure,
                   buffer_text(&place), trial->cycle_limit);
    } else {
        emit_error(trial->context, action->where, "%s: the machine stopped at %s", failure,
                   buffer_text(&place));
    }
    const Location source = session_location(session);
    if (state != SESSION_OBSERVED && source.line) {
        report_note(trial->context, source, "the program is here");
    }
    buffer_free(&place);
    return false;
}

// All the values are worked out before any register changes.
static bool set_registers(Trial *trial, const Operand *pairs, size_t count) {
    Registers registers = trial->session.machine.cpu.registers;
    for (size_t i = 0; i + 1 < count; i += 2) {
        int64_t value = 0;
        if (!operand_number(trial, &pairs[i + 1], &value) ||
            !register_set(trial->context, pairs[i].where, &registers, pairs[i].text, value)) {
            return false;
        }
    }
    trial->session.machine.cpu.registers = registers;
    return true;
}

static bool poke(Trial *trial, const Action *action) {
    Z80 *cpu = &trial->session.machine.cpu;
    uint16_t address = 0;
    Buffer bytes = {0};
    bool ok = operands_as_memory(trial, &action->operands, action->kind == ACTION_POKE_WORDS,
                                 &address, &bytes);
    for (size_t i = 0; ok && i < bytes.length; i++) {
        ok = z80_is_writable(cpu, (uint16_t)(address + i)) ||
             report_error(trial->context, action->where, "there is no RAM at %04zX", address + i);
    }
    if (ok && bytes.length > 0) {
        z80_load(cpu, address, bytes.bytes, bytes.length);
        checks_mark_set(&trial->checks, address, (uint32_t)bytes.length);
    }
    buffer_free(&bytes);
    return ok;
}

static bool call(Trial *trial, const Action *action) {
    Machine *machine = &trial->session.machine;
    const Operand *operands = action->operands.items;
    uint16_t routine = 0;
    if (!operand_address(trial, operands, &routine) ||
        !set_registers(trial, operands + 1, action->operands.count - 1)) {
        return false;
    }
    const uint16_t pc = machine->cpu.registers.pc;
    const bool halted = machine->cpu.halted;
    machine_call(machine, routine, RETURN_ADDRESS);
    checks_mark_set(&trial->checks, machine->cpu.registers.sp, 2);
    // A test may call the video driver or the keyboard scan directly. The session then notices the
    // call, as it would notice a program's.
    machine_arrive(machine, &trial->session.io);
    machine_watch(machine, RETURN_ADDRESS);
    const SessionState state = let_run(trial, trial->cycle_limit, true);
    machine_unwatch(machine, RETURN_ADDRESS);
    if (state != SESSION_WATCHED) {
        return report_stop(trial, action, state, "the routine never returned");
    }
    machine->cpu.registers.pc = pc;
    machine->cpu.halted = halted;
    return true;
}

static bool run_until_text(Trial *trial, const Action *action, const Operand *goal) {
    Buffer text = {0};
    bool ok = operand_spelled(trial, goal, &text) &&
              (text.length > 0 || report_error(trial->context, goal->where, "the text is empty"));
    if (ok) {
        trial->session.until = buffer_text(&text);
        const SessionState state = let_run(trial, trial->cycle_limit, true);
        trial->session.until = NULL;
        ok = state == SESSION_UNTIL_MET || report_stop(trial, action, state, "the text never came");
    }
    buffer_free(&text);
    return ok;
}

static bool run_to_goal(Trial *trial, const Action *action) {
    const Operand *goal =
        action->goal == GOAL_WAITING ? NULL : &action->operands.items[action->operands.count - 1];
    trial->started = true;
    if (action->goal == GOAL_TEXT) {
        return run_until_text(trial, action, goal);
    }
    int64_t cycles = (int64_t)trial->cycle_limit;
    if (goal && !operand_in_range(trial, goal, 1, cycles, &cycles)) {
        return false;
    }
    const SessionState state = let_run(trial, (uint64_t)cycles, !goal);
    if (state == (goal ? SESSION_RUNNING : SESSION_WAITING) || state == SESSION_EXITED) {
        return true;
    }
    report_stop(trial, action, state, "the program never came to wait");
    if (state == SESSION_RUNNING) {
        report_note(trial->context, in_file(action->where.file),
                    "for a program that keeps busy, add 'until \"TEXT\"' or 'for T-STATES'");
    }
    return false;
}

static bool type(Trial *trial, const Action *action) {
    const Operand *keys = operand_string(trial, &action->operands.items[0]);
    if (!keys) {
        return false;
    }
    buffer_append(&trial->session.io.keys, keys->codes.bytes, keys->codes.length);
    const bool runs = trial->started || action->goal != GOAL_WAITING;
    return !runs || run_to_goal(trial, action);
}

static bool attach_tape(Trial *trial, const Action *action) {
    const Operand *words = action->operands.items;
    const char *unit_name = action->operands.count > 1 ? words[1].text : "1";
    if (strcmp(unit_name, "1") != 0 && strcmp(unit_name, "2") != 0) {
        return report_error(trial->context, words[1].where, "the unit is 1 or 2");
    }
    const size_t unit = unit_name[0] == '2';
    char *path = path_beside(action->where.file, words[0].text);
    buffer_free(&trial->session.io.tapes[unit]);
    trial->session.machine.uart.tape_positions[unit] = 0;
    const bool ok = pack_read_cassette(trial->context, path, &trial->session.io.tapes[unit]);
    free(path);
    return ok;
}

static bool set_limit(Trial *trial, const Action *action) {
    int64_t limit = 0;
    const bool ok = operand_in_range(trial, action->operands.items, 1, CYCLE_LIMIT_LIMIT, &limit);
    trial->cycle_limit = (uint64_t)limit;
    return ok;
}

static bool uncheck(Trial *trial, const OperandList *names) {
    uint8_t checks = names->count ? 0 : CHECK_ALL;
    for (size_t i = 0; i < names->count; i++) {
        if (!check_named(names->items[i].text)) {
            return report_error(trial->context, names->items[i].where,
                                "the checks are " CHECK_NAMES);
        }
        checks |= check_named(names->items[i].text);
    }
    trial->checks.enabled &= (uint8_t)~checks;
    return true;
}

static bool perform(Trial *trial, const Action *action) {
    switch (action->kind) {
    case ACTION_SET:
        return set_registers(trial, action->operands.items, action->operands.count);
    case ACTION_POKE:
    case ACTION_POKE_WORDS:
        return poke(trial, action);
    case ACTION_CALL:
        return call(trial, action);
    case ACTION_RUN:
        return run_to_goal(trial, action);
    case ACTION_TYPE:
        return type(trial, action);
    case ACTION_TAPE:
        return attach_tape(trial, action);
    case ACTION_LIMIT:
        return set_limit(trial, action);
    case ACTION_UNCHECK:
        return uncheck(trial, &action->operands);
    default:
        return check_expectation(trial, action);
    }
}

// A failed expectation lets the test go on to the others; any other failure ends it.
static bool perform_all(Trial *trial, const ActionList *actions) {
    for (size_t i = 0; i < actions->count; i++) {
        if (!perform(trial, &actions->items[i]) && !is_expectation(&actions->items[i])) {
            return false;
        }
    }
    return true;
}

static bool has_action(const ActionList *actions, ActionKind first, ActionKind last) {
    for (size_t i = 0; i < actions->count; i++) {
        if (actions->items[i].kind >= first && actions->items[i].kind <= last) {
            return true;
        }
    }
    return false;
}

static bool check_form(Context *context, const Test *test) {
    if (!has_action(&test->actions, EXPECT_TRUE, EXPECT_ERROR)) {
        return report_error(context, test->where, "this test expects nothing, so it cannot fail");
    }
    for (size_t i = 0; i < test->columns.count; i++) {
        const Operand *column = &test->columns.items[i];
        if (register_bits(column->text) >= 8) {
            return report_error(context, column->where, "a column cannot have a register's name");
        }
    }
    return test->columns.count == 0 || test->cases.count > 0 ||
           report_error(context, test->columns.items[0].where, "this table has no 'case' line");
}

bool trial_run(Trial *trial) {
    Session *session = &trial->session;
    session_free(session);
    session_restore(session, &trial->fixture->session);
    // A printer holds an input line low, so there is one only if the test looks at it.
    session->io.has_printer = has_action(&trial->test->actions, EXPECT_PRINTER, EXPECT_PRINTER);
    trial->checks = trial->fixture->checks;
    trial->checks.enabled = trial->options->checks;
    trial->cycle_limit = trial->options->cycle_limit;
    trial->started = trial->measured = false;
    if (trial->tally) {
        tally_restart(trial->tally);
    }
    if (check_form(trial->context, trial->test) && perform_all(trial, &trial->suite->prelude)) {
        perform_all(trial, &trial->test->actions);
    }
    session_report_fault(trial->context, session);
    return trial->context->error_count == 0;
}
