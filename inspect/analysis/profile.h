// Where a run's T-states go. Every one is counted; nothing is sampled.
#ifndef INSPECT_ANALYSIS_PROFILE_H
#define INSPECT_ANALYSIS_PROFILE_H

#include "inspect/analysis/call_stack.h"

// A place that T-states are spent at. BASIC's lines come first, by number.
typedef uint32_t ProfileSite;
enum { PROFILE_SITE_WITHOUT_SOURCE = ADDRESS_SPACE, PROFILE_FIRST_SOURCE_SITE };

// A routine's, or a site's.
typedef struct {
    uint64_t exclusive;
    uint64_t inclusive; // with what it calls or expands to; recursion counts once
    uint64_t count;     // of entries to a routine, or of runs of a line
    uint64_t opened_at;
    uint32_t open_count;
    uint32_t last_own_cost; // a routine's: the position in `costs` that it was last charged at
} ProfileAccount;

// What a routine spent at one site: by itself, or in calls from there.
typedef struct {
    Routine routine;
    ProfileSite site;
    Routine callee; // or PROFILE_NO_CALLEE
    uint64_t count; // of calls
    uint64_t cycles;
} ProfileCost;

#define PROFILE_NO_CALLEE UINT32_MAX

// A macro use or an INCLUDE, and the one that led to it or NULL.
typedef struct ProfileCaller {
    ProfileAccount *site;
    const struct ProfileCaller *caller;
} ProfileCaller;

// What is kept for a span of the source.
typedef struct {
    ProfileAccount *site;
    const ProfileCaller *caller; // or NULL
    Routine routine;
    uint64_t runs;
    // From profile_count. They come into the other figures only at the end.
    uint64_t cycles, cycles_while_open;
} ProfileSpan;

typedef struct {
    uint32_t cost; // of the call that made it
    ProfileAccount *site;
    const ProfileCaller *caller;
    uint64_t entered_at;
} ProfileOpenCall;

typedef struct {
    const ProgramInfo *info;
    uint64_t total;
    ProfileAccount *routines; // program_routine_count of them
    ProfileAccount *sites;    // PROFILE_FIRST_SOURCE_SITE + lines.count of them
    LIST(SourcePlace) lines;  // in order of file and line, with no callers
    LIST(ProfileCost) costs;

    // Private.
    const Machine *machine;
    uint64_t start;
    CallStack stack;
    ProfileSpan *spans;     // one for each of the map's
    ProfileCaller *callers; // likewise
    uint32_t *slots;        // a hash table of positions in `costs`, plus one
    size_t slot_count;
    LIST(ProfileOpenCall) calls; // one for each frame
    uint32_t last_calls[4096];   // by its address, the position in `costs` of a call
} Profile;

// Starts at the program's first instruction. Both arguments must outlive the result.
NEVER_NULL Profile *profile_new(const ProgramInfo *info, const Machine *machine);
// Call it after every step.
void profile_step(Profile *profile, const Step *step);

// A stretch of quiet steps (concerns.h) stays within one CodeKind. Each step with source needs
// profile_count, and the stretch needs profile_catch_up at its end. A call, a return, an indirect
// jump or a step into another routine needs that too, and then profile_follow.
Concerns profile_concerns(const Profile *profile, uint16_t address);
void profile_catch_up(Profile *profile, bool has_source);
void profile_follow(Profile *profile, const Step *step);

// A shorter way than profile_count, for a step that will not repeat. It is false, and does nothing,
// in a macro, an INCLUDE or a line with a call under way.
static inline bool profile_count_plainly(ProfileSpan *span, uint32_t cycles) {
    if (__builtin_expect(((uintptr_t)span->caller | span->site->open_count) != 0, 0)) {
        return false;
    }
    span->cycles += cycles;
    span->runs++;
    return true;
}

static inline void profile_count(ProfileSpan *span, uint32_t cycles, bool will_repeat) {
    span->cycles += cycles;
    span->runs += !will_repeat;
    span->cycles_while_open += span->site->open_count ? cycles : 0;
    for (const ProfileCaller *caller = span->caller; caller; caller = caller->caller) {
        caller->site->inclusive += caller->site->open_count ? 0 : cycles;
    }
}

// Call it once, when the run has ended and before reading any figure.
void profile_finish(Profile *profile);
// Takes NULL too.
void profile_free(Profile *profile);

// Where the site was written, or NULL.
const SourcePlace *profile_site_place(const Profile *profile, ProfileSite site);
// Appends the tables, each with its `rows` costliest entries and then the sum of the rest.
// Source lines are read through `provider`, which may be NULL.
void profile_append_tables(Buffer *out, const Profile *profile, const FileProvider *provider,
                           size_t rows);
// Appends a file for callgrind_annotate and KCachegrind.
void profile_append_callgrind(Buffer *out, const Profile *profile);

#endif
