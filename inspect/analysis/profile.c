#include "inspect/analysis/profile.h"

#include "inspect/analysis/opcodes.h"

#include <stdlib.h>

enum { FIRST_SLOT_COUNT = 1024 };

static int compare_places(const void *left, const void *right) {
    const SourcePlace *a = left, *b = right;
    return a->file != b->file ? (a->file > b->file) - (a->file < b->file)
                              : (a->line > b->line) - (a->line < b->line);
}

static ProfileSite site_of_place(const Profile *profile, SourcePlace place) {
    const SourcePlace *line =
        bsearch(&place, profile->lines.items, profile->lines.count, sizeof place, compare_places);
    return PROFILE_FIRST_SOURCE_SITE + (ProfileSite)(line - profile->lines.items);
}

// All the uses of a macro share the sites of its body.
static void find_sites(Profile *profile) {
    const SourceMap *map = profile->info->map;
    const size_t count = map->spans.count + map->callers.count;
    SourcePlace *lines = profile->lines.items = allocate(count + 1, sizeof *lines);
    for (size_t i = 0; i < count; i++) {
        lines[i] = i < map->spans.count ? map->spans.items[i].place
                                        : map->callers.items[i - map->spans.count];
    }
    qsort(lines, count, sizeof *lines, compare_places);
    for (size_t i = 0; i < count; i++) {
        if (i == 0 || compare_places(&lines[i], &lines[profile->lines.count - 1]) != 0) {
            lines[profile->lines.count++] = (SourcePlace){lines[i].file, lines[i].line, NO_CALLER};
        }
    }
    profile->site_of_span = allocate(count + 1, sizeof(ProfileSite));
    profile->site_of_caller = profile->site_of_span + map->spans.count;
    for (size_t i = 0; i < map->spans.count; i++) {
        profile->site_of_span[i] = site_of_place(profile, map->spans.items[i].place);
    }
    for (size_t i = 0; i < map->callers.count; i++) {
        profile->site_of_caller[i] = site_of_place(profile, map->callers.items[i]);
    }
}

static uint32_t *slot_for(const Profile *profile, ProfileCost key) {
    const uint64_t mixed = ((uint64_t)key.routine << 40 ^ (uint64_t)key.site << 20 ^ key.callee) *
                           UINT64_C(0x9E3779B97F4A7C15);
    for (size_t at = (size_t)(mixed >> 32);; at++) {
        uint32_t *slot = &profile->slots[at & (profile->slot_count - 1)];
        const ProfileCost *cost = *slot ? &profile->costs.items[*slot - 1] : &key;
        if (cost->routine == key.routine && cost->site == key.site && cost->callee == key.callee) {
            return slot;
        }
    }
}

static uint32_t find_cost(Profile *profile, ProfileCost key) {
    if (profile->costs.count * 2 >= profile->slot_count) {
        free(profile->slots);
        profile->slot_count = profile->slot_count ? profile->slot_count * 2 : FIRST_SLOT_COUNT;
        profile->slots = allocate(profile->slot_count, sizeof *profile->slots);
        for (size_t i = 0; i < profile->costs.count; i++) {
            *slot_for(profile, profile->costs.items[i]) = (uint32_t)i + 1;
        }
    }
    uint32_t *slot = slot_for(profile, key);
    if (!*slot) {
        LIST_APPEND(&profile->costs, key);
        *slot = (uint32_t)profile->costs.count;
    }
    return *slot - 1;
}

static void open_or_close(ProfileAccount *account, bool opens, uint64_t now) {
    if (opens && account->open_count++ == 0) {
        account->opened_at = now;
    } else if (!opens && --account->open_count == 0) {
        account->inclusive += now - account->opened_at;
    }
}

// The site, and each macro use and INCLUDE that led to its span.
static void open_or_close_sites(Profile *profile, ProfileSite site, const SourceSpan *span,
                                bool opens) {
    open_or_close(&profile->sites[site], opens, profile->total);
    for (uint32_t caller = span ? span->place.caller : NO_CALLER; caller != NO_CALLER;
         caller = profile->info->map->callers.items[caller].caller) {
        open_or_close(&profile->sites[profile->site_of_caller[caller]], opens, profile->total);
    }
}

static ProfileSite site_in(const Profile *profile, const CallFrame *frame, const SourceSpan *span,
                           uint16_t basic_line) {
    if (span) {
        return profile->site_of_span[span - profile->info->map->spans.items];
    }
    return frame->code == CODE_BASIC && basic_line <= BASIC_LAST_LINE ? basic_line
                                                                      : PROFILE_SITE_WITHOUT_SOURCE;
}

static void open_call(Profile *profile, const CallFrame *frame) {
    ProfileOpenCall call = {.site = PROFILE_SITE_WITHOUT_SOURCE, .entered_at = profile->total};
    if (profile->calls.count) {
        const CallFrame *caller = frame - 1;
        if (caller->code == CODE_WITH_SOURCE) {
            call.span =
                program_running_span(profile->info, profile->machine->cpu.memory, frame->from_pc);
        }
        call.site = site_in(profile, caller, call.span, frame->from_line);
        call.cost = find_cost(profile, (ProfileCost){caller->routine, call.site, frame->routine});
        profile->costs.items[call.cost].count++;
        open_or_close_sites(profile, call.site, call.span, true);
    }
    profile->routines[frame->routine].count++;
    LIST_APPEND(&profile->calls, call);
}

static void close_call(Profile *profile) {
    const ProfileOpenCall call = profile->calls.items[--profile->calls.count];
    if (profile->calls.count) {
        profile->costs.items[call.cost].cycles += profile->total - call.entered_at;
        open_or_close_sites(profile, call.site, call.span, false);
    }
}

static void hear_frame(void *owner, const CallFrame *frame, bool entered) {
    Profile *profile = owner;
    open_or_close(&profile->routines[frame->routine], entered, profile->total);
    if (entered) {
        open_call(profile, frame);
    } else {
        close_call(profile);
    }
}

Profile *profile_new(const ProgramInfo *info, const Machine *machine) {
    Profile *profile = allocate(1, sizeof *profile);
    profile->info = info;
    profile->machine = machine;
    profile->start = machine->cpu.cycles;
    find_sites(profile);
    profile->routines = allocate(program_routine_count(info), sizeof(ProfileAccount));
    profile->sites =
        allocate(PROFILE_FIRST_SOURCE_SITE + profile->lines.count, sizeof(ProfileAccount));
    profile->span_runs = allocate(info->map->spans.count + 1, sizeof *profile->span_runs);
    profile->stack = (CallStack){.listener = hear_frame, .listener_owner = profile};
    call_stack_start(&profile->stack, info, machine, true);
    return profile;
}

// Charges all the time up to the machine's own, so none is lost while it is halted.
static void charge(Profile *profile, const SourceSpan *span) {
    const CallFrame *frame = call_stack_innermost(&profile->stack);
    const ProfileSite site = site_in(profile, frame, span, profile->stack.basic.line);
    const uint64_t cycles = profile->machine->cpu.cycles - profile->start - profile->total;
    const uint32_t cost =
        find_cost(profile, (ProfileCost){frame->routine, site, PROFILE_NO_CALLEE});
    profile->costs.items[cost].cycles += cycles;
    profile->routines[frame->routine].exclusive += cycles;
    profile->sites[site].exclusive += cycles;
    open_or_close_sites(profile, site, span, true);
    profile->total += cycles;
    open_or_close_sites(profile, site, span, false);
}

void profile_step(Profile *profile, const Step *step) {
    const SourceSpan *span =
        program_running_span(profile->info, profile->machine->cpu.memory, step->pc);
    charge(profile, span);
    if (span && !step_will_repeat(profile->info->opcodes, profile->machine, step)) {
        profile->span_runs[span - profile->info->map->spans.items]++;
    }
    if (call_stack_step(&profile->stack, profile->machine, step) == BASIC_LINE_BEGUN) {
        profile->sites[profile->stack.basic.line].count++;
    }
}

static void count_line_runs(Profile *profile) {
    const SourceMap *map = profile->info->map;
    uint64_t *runs = source_reading_runs(map, profile->span_runs);
    for (size_t i = 0; i < map->spans.count; i++) {
        uint64_t *uncounted = &runs[map->spans.items[i].place.reading];
        profile->sites[profile->site_of_span[i]].count += *uncounted;
        *uncounted = 0;
    }
    free(runs);
}

void profile_finish(Profile *profile) {
    count_line_runs(profile);
    charge(profile, NULL);
    call_stack_free(&profile->stack);
}

void profile_free(Profile *profile) {
    if (profile) {
        call_stack_free(&profile->stack);
        free(profile->routines);
        free(profile->sites);
        free(profile->lines.items);
        free(profile->costs.items);
        free(profile->site_of_span);
        free(profile->span_runs);
        free(profile->slots);
        free(profile->calls.items);
        free(profile);
    }
}

const SourcePlace *profile_site_place(const Profile *profile, ProfileSite site) {
    if (site >= PROFILE_FIRST_SOURCE_SITE) {
        return &profile->lines.items[site - PROFILE_FIRST_SOURCE_SITE];
    }
    const BasicLineSource *line =
        site == PROFILE_SITE_WITHOUT_SOURCE
            ? NULL
            : source_index_basic_line(profile->info->index, (uint16_t)site);
    return line ? &line->place : NULL;
}
