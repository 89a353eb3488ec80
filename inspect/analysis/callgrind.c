// The profile in Valgrind's callgrind format.
#include "inspect/analysis/profile.h"

#include "common/diagnostics/diagnostic_text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static int by_routine(const void *left, const void *right) {
    const ProfileCost *a = left, *b = right;
    if (a->routine != b->routine) {
        return a->routine < b->routine ? -1 : 1;
    }
    if (a->site != b->site) {
        return a->site < b->site ? -1 : 1;
    }
    return a->callee > b->callee ? -1 : 1;
}

// The format takes a bracket at the start of a name for the name's number. Some of our names begin
// with one, so every name is given a number first.
static void append_file(Buffer *out, const char *key, const ProgramInfo *info,
                        const SourcePlace *place) {
    const char *path = place ? info->map->files.items[place->file] : "???";
    buffer_printf(out, "%s=(%u) ", key, place ? place->file + 2 : 1);
    append_harmless_path(out, path);
    buffer_append_byte(out, '\n');
}

static void append_function(Buffer *out, const char *key, const ProgramInfo *info,
                            Routine routine) {
    buffer_printf(out, "%s=(%u) ", key, routine + 1);
    program_append_routine_name(out, info, routine);
    buffer_append_byte(out, '\n');
}

static uint32_t file_of(const SourcePlace *place) {
    return place ? place->file : UINT32_MAX;
}

static void append_routine(Buffer *out, const Profile *profile, const ProfileCost *costs,
                           size_t count) {
    const ProgramInfo *info = profile->info;
    const SourcePlace *home = program_routine_place(info, costs[0].routine);
    buffer_append_byte(out, '\n');
    append_file(out, "fl", info, home);
    append_function(out, "fn", info, costs[0].routine);
    uint32_t file = file_of(home);
    for (const ProfileCost *cost = costs; cost < costs + count; cost++) {
        const SourcePlace *place = profile_site_place(profile, cost->site);
        if (place && place->file != file) {
            append_file(out, "fi", info, place);
            file = place->file;
        }
        if (cost->callee != PROFILE_NO_CALLEE) {
            const SourcePlace *target = program_routine_place(info, cost->callee);
            append_file(out, "cfi", info, target);
            append_function(out, "cfn", info, cost->callee);
            buffer_printf(out, "calls=%" PRIu64 " %u\n", cost->count, target ? target->line : 0);
        }
        const uint32_t basic_line =
            cost->site < PROFILE_SITE_WITHOUT_SOURCE && !home ? cost->site : 0;
        buffer_printf(out, "%u %" PRIu64 "\n", place ? place->line : basic_line, cost->cycles);
    }
}

void profile_append_callgrind(Buffer *out, const Profile *profile) {
    const char *origin = profile->info->image ? profile->info->image->origin : "";
    buffer_append_text(out,
                       "# callgrind format\nversion: 1\ncreator: sorc " SORC_VERSION "\ncmd: ");
    append_harmless_path(out, origin);
    buffer_printf(out, "\npositions: line\nevents: Tstates\nsummary: %" PRIu64 "\n",
                  profile->total);
    const size_t count = profile->costs.count;
    ProfileCost *costs = allocate(count + 1, sizeof *costs);
    memcpy(costs, profile->costs.items, count * sizeof *costs);
    qsort(costs, count, sizeof *costs, by_routine);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && costs[end].routine == costs[first].routine) {
            end++;
        }
        append_routine(out, profile, costs + first, end - first);
    }
    buffer_printf(out, "\ntotals: %" PRIu64 "\n", profile->total);
    free(costs);
}
