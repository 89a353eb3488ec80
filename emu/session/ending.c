// What is said about the way a run ended.
#include "emu/session/session.h"

#include "common/stored_basic.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>
#include <strings.h>

// In the order of their numbers, which go up in twos.
static const struct {
    const char *code;
    const char *meaning;
} basic_errors[] = {
    {"NF", "NEXT without FOR"},
    {"SN", "bad syntax"},
    {"RG", "RETURN without GOSUB"},
    {"OD", "out of DATA"},
    {"FC", "an argument is out of range"},
    {"OV", "overflow"},
    {"OM", "out of memory"},
    {"UL", "no such line"},
    {"BS", "a subscript is out of range"},
    {"DD", "the array already has its dimensions"},
    {"/0", "division by zero"},
    {"ID", "not allowed as a direct command"},
    {"TM", "a string and a number are mixed"},
    {"OS", "out of string space, which CLEAR sets"},
    {"LS", "a string is longer than 255 characters"},
    {"ST", "the string expression is too complex"},
    {"CN", "cannot continue"},
    {"UF", "no such function"},
    {"MO", "an operand is missing"},
};

const char *basic_fault_code(const BasicFault *fault) {
    const size_t index = fault->number / 2;
    return index < COUNT_OF(basic_errors) ? basic_errors[index].code : "??";
}

bool basic_fault_is_code(const char *code) {
    for (size_t i = 0; i < COUNT_OF(basic_errors); i++) {
        if (strcasecmp(basic_errors[i].code, code) == 0) {
            return true;
        }
    }
    return false;
}

BasicFault session_basic_fault(const Session *session) {
    const Machine *machine = &session->machine;
    BasicFault fault = {.happened = true,
                        .number = (uint8_t)machine->cpu.registers.de,
                        .line = machine_word(machine, BASIC_CURRENT_LINE),
                        .value = basic_number_value(machine->cpu.memory + INC_BASIC_ACCUMULATOR)};
    // A value from 1 to 255 suits every argument, so the fault lies with an earlier one.
    const bool may_be_cause = fault.value < 1 || fault.value >= UINT8_MAX + 1;
    // Exidy's BASIC has by now spoiled the sign of a value that fits 16 bits.
    const bool is_intact = session->has_usual_basic || fabs(fault.value) > -INT16_MIN;
    fault.has_value = strcmp(basic_fault_code(&fault), "FC") == 0 &&
                      !machine->cpu.memory[INC_BASIC_IS_STRING] && may_be_cause && is_intact;
    return fault;
}

static void append_value(Buffer *out, double value) {
    buffer_printf(out, "; the last value was %.7G", value);
    if (value >= INT16_MAX + 1 && value < ADDRESS_SPACE) {
        buffer_printf(out, ", which as an address is written %.0f", floor(value) - ADDRESS_SPACE);
    }
}

bool session_report_fault(Context *context, const Session *session) {
    const BasicFault fault = session->fault;
    if (!fault.happened || !session->program) {
        return true;
    }
    const SourceMap *map = &session->program->map;
    const SourcePlace *place = source_map_basic_line(map, fault.line);
    const Location where =
        place ? source_map_location(map, *place) : in_file(session->program->origin);
    const size_t index = fault.number / 2;
    if (index >= COUNT_OF(basic_errors)) {
        return report_error(context, where, "BASIC error %u IN %u", fault.number, fault.line);
    }
    Buffer value = {0};
    if (fault.has_value) {
        append_value(&value, fault.value);
    }
    emit_error(context, where, "?%s ERROR IN %u: %s%s", basic_errors[index].code, fault.line,
               basic_errors[index].meaning, buffer_text(&value));
    buffer_free(&value);
    return false;
}

Location session_location(const Session *session) {
    const Machine *machine = &session->machine;
    return session_location_of(session, machine->cpu.registers.pc,
                               machine_word(machine, BASIC_CURRENT_LINE));
}

Location session_location_of(const Session *session, uint16_t pc, uint16_t basic_line) {
    const Image *program = session->program;
    if (!program) {
        return in_file(NULL);
    }
    const SourceSpan *span = source_map_span_at(&program->map, pc);
    const SourcePlace *place =
        span ? &span->place : source_map_basic_line(&program->map, basic_line);
    return place ? source_map_location(&program->map, *place) : in_file(program->origin);
}

// The Monitor stops a motor when it has loaded or saved, so one that is still on is being read.
static void report_want_of_tape(Context *context, const Session *session, Location program) {
    const Machine *machine = &session->machine;
    if (!machine_in_monitor(machine) || machine->uart.control & CONTROL_RS232) {
        return;
    }
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        const size_t length = session->io.tapes[unit].length;
        if (uart_motor_is_on(&machine->uart, unit) &&
            machine->uart.tape_positions[unit] >= length) {
            report_warning(context, program, WARNING_TAPE_END, "unit %zu's motor is on, but %s",
                           unit + 1, length ? "its tape has run out" : "it has no tape");
        }
    }
}

static bool report_cycle_limit(Context *context, const Session *session) {
    const Machine *machine = &session->machine;
    const uint16_t line = machine_word(machine, BASIC_CURRENT_LINE);
    Buffer place = {0};
    if (session->runs_basic && line != BASIC_DIRECT_MODE) {
        buffer_printf(&place, "in line %u, ", line);
    }
    emit_error(context, session_location(session),
               "still running, %sat %04X, after the limit of %" PRIu64 " T-states (--cycles)",
               buffer_text(&place), machine->cpu.registers.pc, session->cycle_limit);
    buffer_free(&place);
    return false;
}

bool session_report(Context *context, const Session *session, SessionState state) {
    const Machine *machine = &session->machine;
    const Location program = in_file(session->program ? session->program->origin : NULL);
    const bool stopped = state == SESSION_WAITING || state == SESSION_EXITED;
    const size_t unread = typist_count_keys(&session->io.keys, machine->typist.typed);
    if (!session_report_fault(context, session)) {
        return false;
    }
    if (cpm_is_overwritten(&session->cpm, machine)) {
        report_warning(
            context, program, WARNING_WORK_AREA,
            "the program wrote over CP/M, above %04X, so its later calls may have failed",
            session->cpm.start);
        report_note(context, program,
                    "a deep stack does that; set SP from the word at 0006, or give --disk FOLDER");
    }
    if (state == SESSION_UNSUPPORTED_CALL) {
        return cpm_report_refusal(context, program, machine);
    }
    if (state == SESSION_WAITING && !machine->cpu.halted &&
        controller_waits_for_disk(&machine->controller, machine->cpu.cycles)) {
        return report_error(
            context, program,
            "the machine waits for drive %c, which is empty; each --disk fills the next drive",
            'A' + machine->controller.drive);
    }
    if (state == SESSION_WAITING &&
        controller_is_stuck(&machine->controller, machine->cpu.cycles)) {
        return report_error(context, program,
                            "the machine cannot get past a blank sector in drive %c",
                            'A' + machine->controller.drive);
    }
    if (state == SESSION_CYCLE_LIMIT) {
        return report_cycle_limit(context, session);
    }
    if (state == SESSION_WAITING) {
        report_want_of_tape(context, session, program);
    }
    if (stopped && unread > 0) {
        report_warning(context, program, WARNING_UNREAD_KEYS,
                       "the machine never read the last %zu key%s", unread, unread == 1 ? "" : "s");
    }
    if (stopped && session->until) {
        return report_error(context, program, "the machine stopped without showing \"%s\"",
                            session->until);
    }
    return true;
}
