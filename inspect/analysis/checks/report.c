// Putting a finding into words: the check's name, the line to blame, and what led to it.
#include "inspect/analysis/address_text.h"
#include "inspect/analysis/checks/internal.h"

#include <strings.h>

static const char *const names[] = {"unset-read", "run-data", "rom-write", "stack-overflow",
                                    "original-roms"};

uint8_t check_named(const char *name) {
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        if (strcasecmp(name, names[i]) == 0) {
            return (uint8_t)(1 << i);
        }
    }
    return strcasecmp(name, "all") == 0 ? CHECK_ALL : 0;
}

// The instruction's own line, or else the line that led to it.
static CheckSite site_of(const CheckedStep *checked, uint16_t pc) {
    const Checks *checks = checked->checks;
    const SourceSpan *span = span_at(checked, pc);
    if (!span && checks->in_call) {
        pc = checks->call_pc;
        span = span_at(checked, pc);
    }
    if (span) {
        return (CheckSite){&span->place, pc, BASIC_DIRECT_MODE};
    }
    if (!checks->program || checks->program->kind != IMAGE_BASIC) {
        return (CheckSite){NULL, pc, BASIC_DIRECT_MODE};
    }
    const uint16_t number = machine_word(checked->machine, BASIC_CURRENT_LINE);
    const BasicLineSource *line = source_index_basic_line(checks->index, number);
    return (CheckSite){line ? &line->place : NULL, number == BASIC_DIRECT_MODE ? pc : 0, number};
}

static bool is_new(Checks *checks, uint8_t check, CheckSite site) {
    const bool is_warning = check == CHECK_ORIGINAL_ROMS;
    const bool is_full = is_warning ? checks->warning_count == CHECK_WARNING_LIMIT
                                    : errors_found(checks) == MESSAGE_LIMIT;
    if (!(checks->enabled & check) || is_full) {
        return false;
    }
    for (uint32_t i = 0; i < checks->finding_count; i++) {
        const CheckSite known = checks->findings[i].site;
        if (checks->findings[i].check == check && known.pc == site.pc &&
            known.basic_line == site.basic_line) {
            return false;
        }
    }
    checks->findings[checks->finding_count++] = (CheckFinding){check, site};
    checks->warning_count += is_warning;
    return true;
}

// A program may move the Monitor's work area, so long as there is one where F000 then leads.
static bool has_work_area(const CheckedStep *checked) {
    const uint16_t driver = (uint16_t)(machine_work_area(checked->machine) + INC_MWA_OUTPUT);
    return driver < checked->machine->ram_size && checked->checks->memory[driver] & BYTE_SET;
}

// What an earlier instruction did to bring about this finding at `pc`.
static Deed cause_of(const CheckedStep *checked, uint8_t check, uint16_t pc) {
    const Checks *checks = checked->checks;
    const Machine *machine = checked->machine;
    const Step *step = checked->step;
    Deed deed = {DEED_NONE};
    if (check == CHECK_RUN_DATA && in_monitor(pc)) {
        deed = blame_for_driver(&checks->blame, machine, step->pc);
    }
    if (deed.kind == DEED_NONE && check == CHECK_RUN_DATA && checks->has_returned) {
        deed = blame_for_return(&checks->blame, (uint16_t)(step->sp - 2));
    }
    const bool is_unexplained_jump = check == CHECK_RUN_DATA && deed.kind == DEED_NONE;
    if (in_monitor(pc) && (is_unexplained_jump || !has_work_area(checked))) {
        const Deed top = blame_for_top(&checks->blame, machine);
        deed = top.kind == DEED_NONE ? deed : top;
    }
    return deed;
}

static const char *const deed_wordings[][2] = {
    [DEED_PUSHED] = {"the RET took what", "pushed"},
    [DEED_POPPED] = {"the RET took the wrong word, as", "popped its return address"},
    [DEED_OVERWROTE] = {"the RET took an address that", "overwrote"},
    [DEED_WROTE_TOP] = {"the Monitor is lost, as", "overwrote its word at F000"},
    [DEED_WROTE_DRIVER] = {"the Monitor took it for a driver's address, which", "wrote"},
};

static void append_cause(Buffer *text, const CheckedStep *checked, Deed deed) {
    const SourceSpan *span = span_at(checked, deed.pc);
    buffer_printf(text, "; %s ", deed_wordings[deed.kind][0]);
    if (span) {
        buffer_printf(text, "line %u", span->place.line);
    } else {
        buffer_printf(text, "the instruction at %04X", deed.pc);
    }
    buffer_printf(text, " %s", deed_wordings[deed.kind][1]);
}

void checks_report(const CheckedStep *checked, uint8_t check, uint16_t pc, const char *does,
                   uint16_t address, const char *remark) {
    const Image *program = checked->checks->program;
    const SourceMap *map = source_index_map(checked->checks->index);
    const CheckSite site = site_of(checked, pc);
    const bool is_warning = check == CHECK_ORIGINAL_ROMS;
    const Deed cause = is_warning ? (Deed){DEED_NONE} : cause_of(checked, check, pc);
    checked->checks->is_lost |=
        checked->checks->enabled & check && (check == CHECK_RUN_DATA || cause.kind != DEED_NONE);
    if (!is_new(checked->checks, check, site)) {
        return;
    }
    Buffer text = {0};
    if (site.basic_line != BASIC_DIRECT_MODE) {
        buffer_printf(&text, "line %u", site.basic_line);
    } else {
        buffer_append_text(&text, site.pc == pc ? "the instruction at " : "the routine called at ");
        address_text_append(&text, program, site.pc);
    }
    buffer_printf(&text, " %s ", does);
    address_text_append(&text, program, address);
    buffer_printf(&text, ", %s", remark);
    const SourceSpan *culprit = cause.kind == DEED_NONE ? NULL : span_at(checked, cause.pc);
    if (cause.kind != DEED_NONE) {
        append_cause(&text, checked, cause);
    }
    // A line that merely called the Monitor is not the one to mend.
    const bool culprit_leads = culprit && cause.kind >= DEED_WROTE_TOP;
    const SourcePlace *place = culprit_leads ? &culprit->place : site.place;
    const Location where = location_of(checked->checks, place);
    if (is_warning) {
        report_warning(checked->context, where, WARNING_ORIGINAL_ROMS, "%s", buffer_text(&text));
    } else {
        report_check(checked->context, where, names[__builtin_ctz(check)], buffer_text(&text));
    }
    buffer_free(&text);
    if (place) {
        address_text_note_callers(checked->context, map, *place);
    }
    if (culprit && !culprit_leads) {
        report_note(checked->context, source_map_location(map, culprit->place), "this line %s%s",
                    deed_wordings[cause.kind][1], cause.kind == DEED_POPPED ? "" : " it");
    }
    const SourceSpan *target = span_at(checked, address);
    if (target) {
        report_note(checked->context, source_map_location(map, target->place),
                    "%04X is defined here", address);
    }
}
