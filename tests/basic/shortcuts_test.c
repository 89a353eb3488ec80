// The shortcuts must learn of any program just what the scanner and the grammar do.
#include "basic/check/analysis.h"
#include "basic/source/source.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { PROGRAM_COUNT = 1200, LINE_COUNT = 40, PATTERN_COUNT = 5 };

// A pattern's n stands for a name, # for a number, s for a string, r for a relation, k for any
// keyword and x for anything. Each is chosen anew, so statements of one shape differ in the rest.
static const char *const patterns[] = {"PRINTs",
                                       "IF n AND #*# THEN #",
                                       "IF -# OR (#+#+#+#) THEN #",
                                       "ON (n AND #)+# GOTO #",
                                       "PRINT n+s;n(#)",
                                       "IF nrn+n THEN #",
                                       "PRINT s;n;#,",
                                       "PRINTn",
                                       "PRINTnr#",
                                       "PRINT x",
                                       "IF nr# THEN #",
                                       "IF nrs THEN n=#",
                                       "IF n AND # GOTO #",
                                       "IF #OR#THENk",
                                       "IF n THEN REMnr#",
                                       "IFnTHENPRINTnr#",
                                       "IF n THEN#x",
                                       "ON n GOTO #,#",
                                       "ON#AND#GOSUB#,#x",
                                       "GOTO #",
                                       "GOSUBx",
                                       "RESTORE#",
                                       "REMn=#",
                                       "REM x",
                                       "DATA x,s,x",
                                       "RETURNx",
                                       "n=n+#",
                                       "n=#",
                                       "n=n",
                                       "n=s",
                                       "n=s+n",
                                       "n=#*#",
                                       "n=n-n",
                                       "n=n*n+#",
                                       "n=(n)",
                                       "n=-#",
                                       "n=--n",
                                       "n=n/#",
                                       "n=(n OR #)",
                                       "n=INT(n)+#",
                                       "n=SQR(#-#)",
                                       "n=k(n)",
                                       "n=k(#)",
                                       "n=nrn",
                                       "nrn",
                                       "IF n THEN IF n THEN n=n*#",
                                       "NEXT",
                                       "NEXT n,n",
                                       "READ n,n",
                                       "READ n(#)",
                                       "IF n THEN READ n",
                                       "IF n THEN NEXT n",
                                       "FOR n=n TO n STEP #",
                                       "IF n THEN FOR n=#*# TO n+#",
                                       "FOR n=INT(n) TO #",
                                       "n(#)=PEEK(n)",
                                       "POKE n,#",
                                       "FOR n=# TO #",
                                       "INPUT s;n",
                                       "PRINT nrrrn",
                                       "k x",
                                       "k#",
                                       "kn",
                                       "xxx",
                                       "PRINT n;n;n;n;n;n;n;n",
                                       "PRINT n;n;n;n;n;n;n;nx"};
static const char *const names[] = {"A", "B", "I ", "A1", "A B", "A$", "B $ ", "AINS", "E", "X9$"};
static const char *const numbers[] = {"0",     "7",     "10 ",   "255",    "256",  "470", "9999",
                                      "32767", "32768", "65535", "4 0000", "1.5",  ".5",  "1E5",
                                      "4E4",   "1 E",   "1.",    "999999", "1E+2", "1"};
static const char *const strings[] = {"\"\"", "\"A\"", "\"A:B\" ", "\"{$0A}\"", "\"{$8F}\"", "\"A"};
static const char *const relations[] = {"=", "=", "<", "> ", "<>", "> =", "=<", "==", "<<"};
static const char *const marks[] = {"",  "",  " ", "(",     ")",     ",",     ";",     ":",    "$",
                                    "+", "-", "!", "{$0A}", "{$FE}", "{$FF}", "{$C7}", "{$61}"};

static const char *pick(Random *random, const char *const *choices, size_t count) {
    return choices[random_below(random, (uint32_t)count)];
}

#define PICK(random, choices) pick(random, choices, COUNT_OF(choices))

static const char *choose(Random *random, char letter) {
    switch (letter == 'x' ? "n#srkxxxx"[random_below(random, 9)] : letter) {
    case 'n':
        return PICK(random, names);
    case '#':
        return PICK(random, numbers);
    case 's':
        return PICK(random, strings);
    case 'r':
        return PICK(random, relations);
    case 'k':
        return basic_keyword_text((uint8_t)(FIRST_KEYWORD + random_below(random, KEYWORD_COUNT)));
    default:
        return PICK(random, marks);
    }
}

static void make_source(Random *random, Buffer *source) {
    const char *few[PATTERN_COUNT];
    for (size_t i = 0; i < COUNT_OF(few); i++) {
        few[i] = PICK(random, patterns);
    }
    for (int line = 1; line <= LINE_COUNT; line++) {
        buffer_printf(source, "%d :", line);
        for (uint32_t left = 1 + random_below(random, 3); left > 0; left--) {
            for (const char *at = PICK(random, few); *at; at++) {
                const char *part = strchr("n#srkx", *at) ? choose(random, *at) : NULL;
                buffer_append(source, part ? part : at, part ? strlen(part) : 1);
            }
            buffer_append_text(source, left > 1 ? ": " : "\n");
        }
    }
}

static void describe(Buffer *out, const BasicAnalysis *analysis) {
    for (size_t i = 0; i < analysis->findings.count; i++) {
        const HeldMessage *finding = &analysis->findings.items[i];
        const BasicSpan span = basic_finding_span(finding);
        buffer_printf(out, "%" PRIu32 "-%" PRIu32 " %s\n", span.start, span.end, finding->text);
    }
    for (size_t i = 0; i < analysis->uses.count; i++) {
        const BasicNameUse *use = &analysis->uses.items[i];
        const BasicEstimate last = analysis->last_assigned[use->key];
        buffer_printf(out, "[%" PRIu32 "-%" PRIu32 " %d %d %d %g]", use->span.start, use->span.end,
                      use->key, use->kind, last.is_estimated, (double)last.number);
    }
    for (size_t i = 0; analysis->parts && i < analysis->parts->count; i++) {
        const BasicPart *part = &analysis->parts->items[i];
        buffer_printf(out, "(%d %" PRIu32 "-%" PRIu32 ")", part->kind, part->span.start,
                      part->span.end);
    }
    for (size_t i = 0; i < analysis->rehearsal_starts.count; i++) {
        buffer_printf(out, "<%" PRIu32 ">", analysis->rehearsal_starts.items[i]);
    }
    buffer_printf(out, "\n%d %" PRIu32 " %d %d %d %" PRIu32 " %" PRIu32 " %" PRIu32,
                  analysis->complete, analysis->self_reading_span.end,
                  analysis->reads_unknown_address, analysis->draws_random_number,
                  analysis->is_worth_rehearsing, analysis->repeated_random_number.end,
                  analysis->open_loop, analysis->string_space);
}

// Returns how many shapes of statement were learned.
static size_t analyze(Buffer *out, const BasicProgram *program, bool is_quick, bool wants_parts) {
    BasicParts parts = {0};
    BasicAnalysis *analysis = basic_line_analysis(program, wants_parts ? &parts : NULL);
    analysis->avoids_shortcuts = !is_quick;
    basic_analyze_all_lines(analysis);
    describe(out, analysis);
    size_t shape_count = 0;
    for (size_t i = 0; i < BASIC_KNOWN_SHAPE_COUNT; i++) {
        shape_count += analysis->known_shapes[i].low != 0;
    }
    basic_analysis_free(analysis);
    free(parts.items);
    return shape_count;
}

TEST(shortcuts_agree_with_the_scanner_and_the_grammar) {
    Random random = {1};
    size_t shape_count = 0;
    for (size_t round = 0; round < PROGRAM_COUNT; round++) {
        Context context = {0};
        Buffer source = {0}, quick = {0}, full = {0};
        BasicProgram program = {0};
        make_source(&random, &source);
        assert_true(basic_read_source(&context, "t.bas", &source, &(BasicOptions){0}, &program));
        shape_count += analyze(&quick, &program, true, round % 4 == 0);
        assert_int_equal(analyze(&full, &program, false, round % 4 == 0), 0);
        assert_string_equal(buffer_text(&quick), buffer_text(&full));
        basic_program_free(&program);
        context_free(&context);
        buffer_free(&source);
        buffer_free(&quick);
        buffer_free(&full);
    }
    assert_true(shape_count > PROGRAM_COUNT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shortcuts_agree_with_the_scanner_and_the_grammar),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
