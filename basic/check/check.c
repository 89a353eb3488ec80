#include "basic/check/check.h"

#include "basic/check/arguments.h"
#include "basic/check/line_checks.h"
#include "basic/check/names.h"
#include "basic/check/other_basics.h"
#include "basic/check/rehearsal.h"
#include "basic/layout/installer.h"
#include "basic/source/tokenize.h"

#include <inttypes.h>

enum { KILOBYTE = 1024, USUAL_RAM_SIZE = 32 * KILOBYTE, SMALLEST_STACK = 64 };

static void warn_if_self_reading(Context *context, const BasicAnalysis *analysis,
                                 const char *change) {
    const BasicProgram *program = analysis->program;
    if (analysis->self_reading) {
        report_warning(context, basic_locate(&(BasicLocator){program}, analysis->self_reading_span),
                       WARNING_SELF_READING, "%s, so %s may change what it does",
                       analysis->self_reading, change);
    } else if (program->after.length && analysis->reads_unknown_address) {
        report_warning(context, in_file(program->path), WARNING_SELF_READING,
                       "%s moves the %zu bytes after the final link, which the program may read",
                       change, program->after.length);
    }
}

uint64_t basic_check_program(Context *context, const BasicProgram *program,
                             const BasicOptions *options) {
    BasicAnalysis *analysis = basic_analyze_program(program);
    BasicOutline outline = basic_outline_of(program);
    const uint64_t working_size =
        basic_check_names(analysis) + analysis->array_bytes +
        (analysis->string_space ? analysis->string_space : BASIC_USUAL_STRING_SPACE);
    basic_explain_other_basics(analysis);
    basic_check_random_numbers(analysis);
    basic_check_jumps(analysis, &outline);
    basic_check_reach(analysis, &outline);
    basic_rehearse(analysis, &outline);
    basic_excuse_dead_statements(analysis, &outline);
    if (!options->crunch) {
        basic_check_line_lengths(analysis);
    }
    if (options->crunch || options->renumber_step) {
        warn_if_self_reading(context, analysis, options->crunch ? "crunching" : "renumbering");
    }
    basic_report_findings(context, program, &analysis->findings, options->check);
    basic_outline_free(&outline);
    basic_analysis_free(analysis);
    return working_size;
}

void basic_check_size(Context *context, const BasicProgram *program, const Image *image,
                      uint64_t working_size, uint32_t ram_size) {
    const uint32_t ram = !ram_size ? USUAL_RAM_SIZE : ram_size < PAC_START ? ram_size : PAC_START;
    const uint32_t end = program->code.bytes ? image->entry : stored_basic_limit(image);
    const uint64_t working_end = end + working_size + SMALLEST_STACK;
    const Segment kept = program->code.kept;
    if (kept.end && working_end > kept.start) {
        report_warning(context, in_file(program->path), WARNING_TOO_BIG,
                       "the program with its variables is too big for the RAM below its machine "
                       "code at %04X, by %" PRIu64 " bytes",
                       kept.start, working_end - kept.start);
        return;
    }
    // Code placed high was meant for a machine that has that much.
    uint64_t needed = (kept.end ? stored_basic_limit(image) : working_end) + MONITOR_RAM_SIZE;
    if (program->code.bytes && !kept.end && basic_ram_needed(image) > needed) {
        needed = basic_ram_needed(image);
    }
    if (needed > (kept.end > ram && !ram_size ? PAC_START : ram)) {
        report_warning(
            context, in_file(program->path), WARNING_TOO_BIG,
            "the program with its variables is too big for %u KB of RAM: it needs %" PRIu64
            " bytes",
            ram / KILOBYTE, needed);
    }
}
