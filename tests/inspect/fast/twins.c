#include "tests/inspect/fast/twins.h"

#include "common/diagnostics/diagnostic_text.h"
#include "tests/support/z80_trials.h"

#include <stdlib.h>
#include <string.h>

static Concerns watch_concerns(const void *owner, uint16_t address) {
    (void)owner;
    return address % 61 == 0 ? CONCERN_READ | CONCERN_WRITE : 0;
}

static bool observe(void *owner, const Machine *machine, const Step *step) {
    AnalysedTwin *twin = owner;
    const FastPlan *plan = &twin->plan;
    twin->steps_shown++;
    for (size_t i = 0; plan->concerns && i < step->accesses.count; i++) {
        const uint16_t address = step->accesses.items[i].address;
        if (step->accesses.items[i].kind >= Z80_IN || watch_concerns(NULL, address)) {
            twin->watched = twin->watched * 31 + machine->cpu.cycles + address;
        }
    }
    if (plan->gauge) {
        stack_gauge_step(plan->gauge, machine, step);
    }
    if (plan->tally) {
        tally_step(plan->tally, machine, step);
    }
    if (plan->profile) {
        profile_step(plan->profile, step);
    }
    return !plan->checks || checks_step(plan->checks, &twin->context, machine, step);
}

static void start(AnalysedTwins *twins, AnalysedTwin *twin, const BootOptions *boot,
                  const ImageList *images, uint32_t uses) {
    Session *session = &twin->session;
    twin->context.sink = sink_into_list(&twin->findings);
    if (!session_start(&twin->context, session, boot, images)) {
        abort();
    }
    twins->info = twins->info ? twins->info : program_info_new(session->program, NULL);
    checks_start(&twin->checks, session, images, twins->info->index);
    tally_start(&twin->tally, session->program, twins->info->index);
    tally_restart(&twin->tally);
    twin->plan =
        (FastPlan){uses & USES_CHECKS ? &twin->checks : NULL,
                   uses & USES_PROFILE ? profile_new(twins->info, &session->machine) : NULL,
                   uses & USES_TALLY ? &twin->tally : NULL,
                   uses & USES_GAUGE ? &twin->gauge : NULL,
                   uses & USES_WATCH ? watch_concerns : NULL,
                   .watches_ports = uses & USES_WATCH};
    session->io.observer = observe;
    session->io.observer_owner = twin;
}

AnalysedTwins *analysed_twins_new(const BootOptions *boot, const ImageList *images, uint32_t uses) {
    AnalysedTwins *twins = allocate(1, sizeof *twins);
    start(twins, &twins->stepping, boot, images, uses);
    start(twins, &twins->hurried, boot, images, uses);
    twins->fast = fast_run_new();
    fast_run_start(twins->fast, &twins->hurried.session.io, twins->hurried.plan);
    return twins;
}

static bool same_bytes(const void *left, const void *right, size_t size) {
    return size == 0 || memcmp(left, right, size) == 0;
}

static bool same_tallies(const Tally *left, const Tally *right) {
    const SourceMap *map = source_index_map(left->index);
    for (size_t i = 0; i < left->conditions.count; i++) {
        if (!same_bytes(&left->conditions.items[i].count, &right->conditions.items[i].count,
                        sizeof(TallyCount))) {
            return false;
        }
    }
    return same_bytes(left->spans, right->spans, map->spans.count * sizeof(TallyCount)) &&
           same_bytes(left->basic_lines, right->basic_lines,
                      map->basic_lines.count * sizeof(TallyCount));
}

// What the checks keep to themselves is compared too, since a later finding may rest on it.
static const char *difference(const AnalysedTwin *left, const AnalysedTwin *right) {
#define COMPARE(field)                                                                             \
    { #field, same_bytes(&left->field, &right->field, sizeof left->field) }
    const struct {
        const char *name;
        bool same;
    } parts[] = {
        COMPARE(session.machine.shown),
        COMPARE(session.machine.mishaps),
        COMPARE(findings.count),
        COMPARE(checks.finding_count),
        COMPARE(checks.is_lost),
        COMPARE(checks.probing),
        COMPARE(checks.in_data),
        COMPARE(checks.has_returned),
        COMPARE(checks.last_pc),
        COMPARE(checks.last_sp),
        COMPARE(checks.last_read),
        COMPARE(checks.call_pc),
        COMPARE(checks.call_sp),
        COMPARE(checks.in_call),
        COMPARE(checks.stack_floor),
        COMPARE(checks.stack_top),
        COMPARE(checks.copies.count),
        COMPARE(checks.blame),
        COMPARE(checks.roms.pushed),
        COMPARE(checks.roms.usr.is_open),
        COMPARE(checks.roms.out.is_open),
        COMPARE(checks.roms.has_printed),
        COMPARE(checks.roms.accumulator),
        COMPARE(checks.roms.accumulator_on_return),
        COMPARE(checks.registers.unset),
        COMPARE(checks.memory),
        COMPARE(gauge),
        COMPARE(watched),
        {"tally", same_tallies(&left->tally, &right->tally)},
    };
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (!parts[i].same) {
            return parts[i].name;
        }
    }
    return z80_difference(&left->session.machine.cpu, &right->session.machine.cpu);
}

const char *analysed_twins_run(AnalysedTwins *twins, uint64_t cycles) {
    const SessionState expected = session_run(&twins->stepping.session, cycles);
    return session_run(&twins->hurried.session, cycles) == expected
               ? difference(&twins->stepping, &twins->hurried)
               : "the answer";
}

static Buffer finish(AnalysedTwin *twin) {
    Buffer text = {0};
    Profile *profile = twin->plan.profile;
    for (size_t i = 0; i < twin->findings.count; i++) {
        diagnostic_format(&text, &twin->findings.items[i]);
    }
    if (profile) {
        profile_finish(profile);
        profile_append_callgrind(&text, profile);
        profile_append_tables(&text, profile, NULL, SIZE_MAX);
    }
    profile_free(profile);
    tally_free(&twin->tally);
    diagnostics_free(&twin->findings);
    context_free(&twin->context);
    session_free(&twin->session);
    return text;
}

const char *analysed_twins_finish(AnalysedTwins *twins) {
    Buffer expected = finish(&twins->stepping), text = finish(&twins->hurried);
    const bool same = strcmp(buffer_text(&expected), buffer_text(&text)) == 0;
    buffer_free(&expected);
    buffer_free(&text);
    fast_run_free(twins->fast);
    program_info_free(twins->info);
    free(twins);
    return same ? "" : "the findings or the profile";
}
