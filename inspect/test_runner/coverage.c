#include "inspect/test_runner/coverage.h"

#include "asm/disassembler/disassembler.h"
#include "common/diagnostics/diagnostic_text.h"
#include "load/built_in.h"

#include <inttypes.h>
#include <stdlib.h>

static int compare_numbers(uint32_t left, uint32_t right) {
    return (left > right) - (left < right);
}

static int compare_records(const void *left_record, const void *right_record) {
    const CoverageRecord *left = left_record;
    const CoverageRecord *right = right_record;
    return left->file != right->file   ? compare_numbers(left->file, right->file)
           : left->line != right->line ? compare_numbers(left->line, right->line)
                                       : compare_numbers(left->branch, right->branch);
}

static void add_count(TallyCount *sum, TallyCount count) {
    sum->runs += count.runs;
    sum->taken += count.taken;
}

static void merge_records(Coverage *coverage) {
    CoverageRecord *records = coverage->records.items;
    if (!records) {
        return;
    }
    qsort(records, coverage->records.count, sizeof *records, compare_records);
    size_t kept = 0;
    for (size_t i = 0; i < coverage->records.count; i++) {
        if (kept > 0 && compare_records(&records[kept - 1], &records[i]) == 0) {
            add_count(&records[kept - 1].count, records[i].count);
        } else {
            records[kept++] = records[i];
        }
    }
    coverage->records.count = kept;
}

// The library is not the program's to cover, and is on no disk for a report to show.
#define LEFT_OUT UINT32_MAX

// `files` gives the coverage's index for each of the map's files.
static void record(Coverage *coverage, const uint32_t *files, SourcePlace place, uint32_t branch,
                   TallyCount count) {
    if (files[place.file] != LEFT_OUT) {
        LIST_APPEND(&coverage->records,
                    (CoverageRecord){files[place.file], place.line, branch, count});
    }
}

// SDCC jumps on overflow within each signed comparison, which is no branch of the source's.
static bool is_branch(const SourceSpan *span) {
    enum { JP_PO = 0xE2 };
    if (span->is_from_c && span->code[0] == JP_PO) {
        return false;
    }
    const Disassembly instruction = disassemble_instruction(span->code, span->address, NULL);
    return instruction.conditional && instruction.flow != FLOW_REPEAT;
}

static TallyCount count_of_span(const Tally *tallies, size_t tally_count, size_t span) {
    TallyCount count = {0};
    for (size_t thread = 0; thread < tally_count; thread++) {
        add_count(&count, tallies[thread].spans[span]);
    }
    return count;
}

static void add_instructions(Coverage *coverage, const uint32_t *files, const Tally *tallies,
                             size_t tally_count) {
    const SourceMap *map = source_index_map(tallies->index);
    uint64_t *span_runs = allocate(map->spans.count + 1, sizeof *span_runs);
    for (size_t i = 0; i < map->spans.count; i++) {
        span_runs[i] = count_of_span(tallies, tally_count, i).runs;
    }
    uint64_t *runs = source_reading_runs(map, span_runs);
    struct {
        bool is_recorded;
        uint32_t branches;
    } *readings = allocate(source_reading_limit(map), sizeof *readings);
    for (size_t i = 0; i < map->spans.count; i++) {
        const SourceSpan *span = &map->spans.items[i];
        if (span->kind != SPAN_CODE) {
            continue;
        }
        if (is_branch(span)) {
            record(coverage, files, span->place, ++readings[span->place.reading].branches,
                   count_of_span(tallies, tally_count, i));
        }
        // Its own line, and each macro use or INCLUDE that led there.
        const SourcePlace *place = &span->place;
        while (place && !readings[place->reading].is_recorded) {
            readings[place->reading].is_recorded = true;
            record(coverage, files, *place, 0, (TallyCount){.runs = runs[place->reading]});
            place = place->caller == NO_CALLER ? NULL : &map->callers.items[place->caller];
        }
    }
    free(readings);
    free(runs);
    free(span_runs);
}

static void add_basic_lines(Coverage *coverage, const uint32_t *files, const Tally *tally) {
    const SourceMap *map = source_index_map(tally->index);
    for (size_t i = 0; i < map->basic_lines.count; i++) {
        record(coverage, files, map->basic_lines.items[i].place, 0, tally->basic_lines[i]);
    }
    uint32_t branch = 0;
    for (size_t i = 0; i < tally->conditions.count; i++) {
        const BasicCondition *condition = &tally->conditions.items[i];
        const BasicLineSource *line = source_index_basic_line(tally->index, condition->line_number);
        branch = i > 0 && condition[-1].line_number == condition->line_number ? branch + 1 : 1;
        if (line) {
            record(coverage, files, line->place, branch, condition->count);
        }
    }
}

void coverage_add(Coverage *coverage, const Tally *tallies, size_t count) {
    const SourceMap *map = source_index_map(tallies->index);
    uint32_t *files = allocate(map->files.count, sizeof *files);
    for (size_t i = 0; i < map->files.count; i++) {
        // Scripts in different folders reach one source by different paths.
        char *resolved = realpath(map->files.items[i], NULL);
        const bool is_built_in = !resolved && load_built_in_text(map->files.items[i]);
        files[i] = is_built_in ? LEFT_OUT
                               : source_map_file(&coverage->files,
                                                 resolved ? resolved : map->files.items[i]);
        free(resolved);
    }
    add_instructions(coverage, files, tallies, count);
    for (size_t thread = 0; thread < count; thread++) {
        add_basic_lines(coverage, files, &tallies[thread]);
    }
    merge_records(coverage);
    free(files);
}

// Returns how many of the branch's two ways, taken and not taken, were used. lcov keeps "-" for
// the branches of a line that never ran.
static uint32_t append_branch(Buffer *out, const CoverageRecord *branch, bool line_ran) {
    const uint64_t ways[] = {branch->count.taken, branch->count.runs - branch->count.taken};
    for (size_t way = 0; way < COUNT_OF(ways); way++) {
        buffer_printf(out, "BRDA:%u,%u,%zu,", branch->line, branch->branch - 1, way);
        if (line_ran) {
            buffer_printf(out, "%" PRIu64 "\n", ways[way]);
        } else {
            buffer_append_text(out, "-\n");
        }
    }
    return (uint32_t)(ways[0] > 0) + (ways[1] > 0);
}

// True if the record at `last` ends a line that ran, but never as far as any of its branches.
static bool ends_line_cut_short(const Coverage *coverage, size_t last) {
    const CoverageRecord *records = coverage->records.items;
    if (last + 1 < coverage->records.count && records[last + 1].branch) {
        return false;
    }
    while (records[last].branch && records[last].count.runs == 0) {
        last--;
    }
    return !records[last].branch && records[last].count.runs > 0;
}

void coverage_append_lcov(Buffer *out, const Coverage *coverage) {
    for (size_t i = 0; i < coverage->records.count;) {
        const uint32_t file = coverage->records.items[i].file;
        uint32_t lines = 0;
        uint32_t lines_hit = 0;
        uint64_t line_runs = 0; // a line's record comes just before those of its branches
        uint32_t ways = 0;
        uint32_t ways_hit = 0;
        buffer_append_text(out, "TN:\nSF:");
        append_harmless_path(out, coverage->files.files.items[file]);
        buffer_append_byte(out, '\n');
        for (; i < coverage->records.count && coverage->records.items[i].file == file; i++) {
            const CoverageRecord *item = &coverage->records.items[i];
            if (item->branch) {
                ways += 2;
                ways_hit += append_branch(out, item, line_runs > 0);
                // genhtml 2.2 and later refuse a line that ran and went none of its ways.
                if (ends_line_cut_short(coverage, i)) {
                    buffer_printf(out, "BRDA:%u,%u,2,%" PRIu64 "\n", item->line, item->branch - 1,
                                  line_runs);
                    ways++;
                    ways_hit++;
                }
            } else {
                buffer_printf(out, "DA:%u,%" PRIu64 "\n", item->line, item->count.runs);
                lines++;
                line_runs = item->count.runs;
                lines_hit += line_runs > 0;
            }
        }
        buffer_printf(out, "BRF:%u\nBRH:%u\nLF:%u\nLH:%u\nend_of_record\n", ways, ways_hit, lines,
                      lines_hit);
    }
}

void coverage_free(Coverage *coverage) {
    source_map_free(&coverage->files);
    free(coverage->records.items);
    *coverage = (Coverage){0};
}
