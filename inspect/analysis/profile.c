#include "inspect/analysis/profile.h"

#include "inspect/analysis/opcodes.h"

#include <stdlib.h>

enum { FIRST_SLOT_COUNT = 1024, DEEPEST_COUNTED_NESTING = 16 };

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
}

static const ProfileCaller *caller_of(const Profile *profile, SourcePlace place) {
    return place.caller == NO_CALLER ? NULL : &profile->callers[place.caller];
}

static void link_spans(Profile *profile) {
    const SourceMap *map = profile->info->map;
    profile->spans = allocate(map->spans.count + 1, sizeof *profile->spans);
    profile->callers = allocate(map->callers.count + 1, sizeof *profile->callers);
    for (size_t i = 0; i < map->spans.count; i++) {
        const SourcePlace place = map->spans.items[i].place;
        profile->spans[i] =
            (ProfileSpan){&profile->sites[site_of_place(profile, place)], caller_of(profile, place),
                          profile->info->routine_of_span[i]};
    }
    for (size_t i = 0; i < map->callers.count; i++) {
        const SourcePlace place = map->callers.items[i];
        profile->callers[i] = (ProfileCaller){&profile->sites[site_of_place(profile, place)],
                                              caller_of(profile, place)};
    }
}

// The span that runs at `address`, or NULL.
static inline ProfileSpan *span_at(const Profile *profile, const uint8_t *memory,
                                   uint16_t address) {
    const SourceSpan *span = program_running_span(profile->info, memory, address);
    return span ? &profile->spans[span - profile->info->map->spans.items] : NULL;
}

static inline bool is_cost_of(const ProfileCost *cost, Routine routine, ProfileSite site,
                              Routine callee) {
    return cost->routine == routine && cost->site == site && cost->callee == callee;
}

static uint32_t *slot_for(const Profile *profile, Routine routine, ProfileSite site,
                          Routine callee) {
    const uint64_t mixed =
        ((uint64_t)routine << 40 ^ (uint64_t)site << 20 ^ callee) * UINT64_C(0x9E3779B97F4A7C15);
    for (size_t at = (size_t)(mixed >> 32);; at++) {
        uint32_t *slot = &profile->slots[at & (profile->slot_count - 1)];
        if (!*slot || is_cost_of(&profile->costs.items[*slot - 1], routine, site, callee)) {
            return slot;
        }
    }
}

static uint32_t find_cost(Profile *profile, Routine routine, ProfileSite site, Routine callee) {
    if (profile->costs.count * 2 >= profile->slot_count) {
        free(profile->slots);
        profile->slot_count = profile->slot_count ? profile->slot_count * 2 : FIRST_SLOT_COUNT;
        profile->slots = allocate(profile->slot_count, sizeof *profile->slots);
        for (size_t i = 0; i < profile->costs.count; i++) {
            const ProfileCost *cost = &profile->costs.items[i];
            *slot_for(profile, cost->routine, cost->site, cost->callee) = (uint32_t)i + 1;
        }
    }
    uint32_t *slot = slot_for(profile, routine, site, callee);
    if (!*slot) {
        LIST_APPEND(&profile->costs, ((ProfileCost){routine, site, callee}));
        *slot = (uint32_t)profile->costs.count;
    }
    return *slot - 1;
}

// `*guess` is where the last such search ended, which is most often right again.
static inline ProfileCost *cost_for(Profile *profile, uint32_t *guess, Routine routine,
                                    const ProfileAccount *site, Routine callee) {
    const ProfileSite number = (ProfileSite)(site - profile->sites);
    if (*guess >= profile->costs.count ||
        !is_cost_of(&profile->costs.items[*guess], routine, number, callee)) {
        *guess = find_cost(profile, routine, number, callee);
    }
    return &profile->costs.items[*guess];
}

static inline void open_or_close(ProfileAccount *account, bool opens, uint64_t now) {
    if (opens && account->open_count++ == 0) {
        account->opened_at = now;
    } else if (!opens && --account->open_count == 0) {
        account->inclusive += now - account->opened_at;
    }
}

// The site, and each macro use and INCLUDE that led to it.
static inline void open_or_close_sites(Profile *profile, ProfileAccount *site,
                                       const ProfileCaller *caller, bool opens) {
    open_or_close(site, opens, profile->total);
    for (; caller; caller = caller->caller) {
        open_or_close(caller->site, opens, profile->total);
    }
}

static inline ProfileAccount *site_in(const Profile *profile, const CallFrame *frame,
                                      const ProfileSpan *span, uint16_t basic_line) {
    if (span) {
        return span->site;
    }
    return &profile->sites[frame->code == CODE_BASIC && basic_line <= BASIC_LAST_LINE
                               ? basic_line
                               : PROFILE_SITE_WITHOUT_SOURCE];
}

static void open_call(Profile *profile, const CallFrame *frame) {
    LIST_APPEND(&profile->calls, (ProfileOpenCall){0});
    profile->routines[frame->routine].count++;
    if (profile->calls.count == 1) {
        return;
    }
    ProfileOpenCall *call = &profile->calls.items[profile->calls.count - 1];
    const CallFrame *caller = frame - 1;
    ProfileSpan *span = caller->code == CODE_WITH_SOURCE
                            ? span_at(profile, profile->machine->cpu.memory, frame->from_pc)
                            : NULL;
    call->site = site_in(profile, caller, span, frame->from_line);
    call->caller = span ? span->caller : NULL;
    call->entered_at = profile->total;
    uint32_t *guess = &profile->last_calls[frame->from_pc % COUNT_OF(profile->last_calls)];
    cost_for(profile, guess, caller->routine, call->site, frame->routine)->count++;
    call->cost = *guess;
    open_or_close_sites(profile, call->site, call->caller, true);
}

static void close_call(Profile *profile) {
    const ProfileOpenCall *call = &profile->calls.items[--profile->calls.count];
    if (profile->calls.count) {
        profile->costs.items[call->cost].cycles += profile->total - call->entered_at;
        open_or_close_sites(profile, call->site, call->caller, false);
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
    link_spans(profile);
    profile->stack = (CallStack){.listener = hear_frame, .listener_owner = profile};
    call_stack_start(&profile->stack, info, machine, true);
    return profile;
}

static inline void add_exclusive(Profile *profile, Routine routine, ProfileAccount *site,
                                 uint64_t cycles) {
    ProfileAccount *account = &profile->routines[routine];
    cost_for(profile, &account->last_own_cost, routine, site, PROFILE_NO_CALLEE)->cycles += cycles;
    account->exclusive += cycles;
    site->exclusive += cycles;
}

// Charges all the time up to the machine's own, so none is lost while it is halted.
static inline __attribute__((always_inline)) void charge(Profile *profile,
                                                         const ProfileSpan *span) {
    const CallFrame *frame = call_stack_innermost(&profile->stack);
    ProfileAccount *site = site_in(profile, frame, span, profile->stack.basic.line);
    const ProfileCaller *caller = span ? span->caller : NULL;
    const uint64_t cycles = profile->machine->cpu.cycles - profile->start - profile->total;
    add_exclusive(profile, frame->routine, site, cycles);
    if (caller) {
        open_or_close_sites(profile, site, caller, true);
        profile->total += cycles;
        open_or_close_sites(profile, site, caller, false);
    } else {
        site->inclusive += site->open_count ? 0 : cycles;
        profile->total += cycles;
    }
}

void profile_catch_up(Profile *profile, bool has_source) {
    const uint64_t now = profile->machine->cpu.cycles - profile->start;
    if (!has_source && now > profile->total) {
        charge(profile, NULL);
    }
    profile->total = now;
}

void profile_follow(Profile *profile, const Step *step) {
    if (call_stack_step(&profile->stack, profile->machine, step) == BASIC_LINE_BEGUN) {
        profile->sites[profile->stack.basic.line].count++;
    }
}

void profile_step(Profile *profile, const Step *step) {
    ProfileSpan *span = span_at(profile, profile->machine->cpu.memory, step->pc);
    charge(profile, span);
    if (span && !step_will_repeat(profile->info->opcodes, profile->machine, step)) {
        span->runs++;
    }
    profile_follow(profile, step);
}

// True if a line may lead to the span twice, as in a macro that uses itself. profile_count would
// then charge that line twice.
static bool may_repeat_a_site(const ProfileSpan *span) {
    const ProfileAccount *seen[DEEPEST_COUNTED_NESTING] = {span->site};
    size_t count = 1;
    for (const ProfileCaller *caller = span->caller; caller; caller = caller->caller) {
        for (size_t i = 0; i < count; i++) {
            if (seen[i] == caller->site || count == COUNT_OF(seen)) {
                return true;
            }
        }
        seen[count++] = caller->site;
    }
    return false;
}

Concerns profile_concerns(const Profile *profile, uint16_t address) {
    const ProgramInfo *info = profile->info;
    const ProfileSpan *span = span_at(profile, NULL, address);
    const bool is_tangled =
        source_index_is_overlaid(info->index, address) || (span && may_repeat_a_site(span));
    return (is_tangled ? CONCERN_RUN : 0) | (info->is_basic ? basic_follow_concerns(address) : 0);
}

static void settle_counted_cycles(Profile *profile) {
    for (size_t i = 0; i < profile->info->map->spans.count; i++) {
        const ProfileSpan *span = &profile->spans[i];
        if (span->cycles) {
            add_exclusive(profile, span->routine, span->site, span->cycles);
            span->site->inclusive += span->cycles - span->cycles_while_open;
        }
    }
}

static void count_line_runs(Profile *profile) {
    const SourceMap *map = profile->info->map;
    uint64_t *span_runs = allocate(map->spans.count + 1, sizeof *span_runs);
    for (size_t i = 0; i < map->spans.count; i++) {
        span_runs[i] = profile->spans[i].runs;
    }
    uint64_t *runs = source_reading_runs(map, span_runs);
    for (size_t i = 0; i < map->spans.count; i++) {
        uint64_t *uncounted = &runs[map->spans.items[i].place.reading];
        profile->spans[i].site->count += *uncounted;
        *uncounted = 0;
    }
    free(runs);
    free(span_runs);
}

void profile_finish(Profile *profile) {
    count_line_runs(profile);
    settle_counted_cycles(profile);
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
        free(profile->spans);
        free(profile->callers);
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
