// The profile as a person reads it.
#include "common/diagnostics/diagnostic_text.h"
#include "inspect/analysis/profile.h"
#include "inspect/analysis/source_text.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { EXCERPT_WIDTH = 48 };

typedef struct {
    uint32_t number; // of the routine or the site
    ProfileAccount account;
} Row;

typedef struct {
    Buffer *out;
    const Profile *profile;
    SourceText *text;
    size_t row_limit;
} Report;

typedef void RowNamer(const Report *report, uint32_t number);

static int by_cost(const void *left, const void *right) {
    const Row *a = left, *b = right;
    if (a->account.exclusive != b->account.exclusive) {
        return a->account.exclusive < b->account.exclusive ? 1 : -1;
    }
    if (a->account.inclusive != b->account.inclusive) {
        return a->account.inclusive < b->account.inclusive ? 1 : -1;
    }
    return a->number < b->number ? -1 : 1;
}

static void append_share(const Report *report, uint64_t cycles) {
    buffer_printf(report->out, "%12" PRIu64 " %5.1f%%", cycles,
                  100.0 * (double)cycles / (double)report->profile->total);
}

// Appends the line with its spacing closed up, and cut short.
static void append_excerpt(Buffer *out, Buffer *line) {
    const char *text = buffer_text(line);
    size_t width = 0;
    buffer_append_text(out, "  ");
    for (text += strspn(text, " "); *text; text++) {
        const bool is_spare = *text == ' ' && (text[1] == ' ' || text[1] == '\0');
        width += !is_spare && (*text & 0xC0) != 0x80;
        if (width > EXCERPT_WIDTH) {
            buffer_append_text(out, "...");
            break;
        }
        buffer_append(out, text, !is_spare);
    }
    buffer_free(line);
}

static void name_routine(const Report *report, uint32_t routine) {
    program_append_routine_name(report->out, report->profile->info, routine);
}

static void name_site(const Report *report, uint32_t site) {
    const SourcePlace *place = profile_site_place(report->profile, site);
    Buffer line = {0};
    if (place) {
        append_harmless_text(report->out, report->profile->info->map->files.items[place->file]);
        buffer_printf(report->out, ":%u", place->line);
    }
    if (site < PROFILE_SITE_WITHOUT_SOURCE) {
        source_text_append_basic_line(&line, report->profile->machine->cpu.memory, (uint16_t)site);
    } else if (place) {
        source_text_append(&line, report->text, place->file, place->line);
    }
    if (site < PROFILE_SITE_WITHOUT_SOURCE && !place) {
        buffer_printf(report->out, "line %u", site);
    }
    append_excerpt(report->out, &line);
}

// The last row holds all that the others do not, so each table adds up to the run.
static void append_table(const Report *report, const char *heading, const ProfileAccount *accounts,
                         size_t first, size_t end, RowNamer *name) {
    Row *rows = allocate(end - first + 1, sizeof *rows);
    size_t count = 0;
    for (size_t i = first; i < end; i++) {
        if (accounts[i].inclusive) {
            rows[count++] = (Row){(uint32_t)i, accounts[i]};
        }
    }
    qsort(rows, count, sizeof *rows, by_cost);
    if (count) {
        buffer_printf(report->out, "\n%19s%19s%s\n", "exclusive", "inclusive", heading);
    }
    uint64_t rest = report->profile->total;
    for (size_t i = 0; i < count && i < report->row_limit; i++) {
        append_share(report, rows[i].account.exclusive);
        append_share(report, rows[i].account.inclusive);
        if (rows[i].account.count) {
            buffer_printf(report->out, "%11" PRIu64 "  ", rows[i].account.count);
        } else {
            buffer_printf(report->out, "%11s  ", "-");
        }
        name(report, rows[i].number);
        buffer_append_byte(report->out, '\n');
        rest -= rows[i].account.exclusive;
    }
    if (count && rest) {
        append_share(report, rest);
        buffer_printf(report->out, "%32s(elsewhere)\n", "");
    }
    free(rows);
}

void profile_append_tables(Buffer *out, const Profile *profile, const FileProvider *provider,
                           size_t rows) {
    const Report report = {out, profile, source_text_new(profile->info->map, provider), rows};
    buffer_printf(out, "Profile of %" PRIu64 " T-states (%.3f s on a Sorcerer)\n", profile->total,
                  (double)profile->total / CPU_HZ);
    append_table(&report, "      calls  routine", profile->routines, 0,
                 program_routine_count(profile->info), name_routine);
    append_table(&report, "       runs  BASIC line", profile->sites, 0, PROFILE_SITE_WITHOUT_SOURCE,
                 name_site);
    append_table(&report, "       runs  source line", profile->sites, PROFILE_FIRST_SOURCE_SITE,
                 PROFILE_FIRST_SOURCE_SITE + profile->lines.count, name_site);
    source_text_free(report.text);
}
