#include "asm/dialects/dialects.h"

#include "asm/directives/directives.h"
#include "asm/messages.h"
#include "asm/statements/statements.h"

#include <string.h>
#include <strings.h>

enum { NAMING_LINE_LIMIT = 10 };

static const AsmDialectRules zilog_rules = {"zilog", .directives = asm_directives};
static const AsmDialectRules devpac_rules = {"devpac", .jumps_take_distance = true,
                                             .margin_word_is_label = true, .defb_cuts_text = true};
static const AsmDialectRules intel_rules = {
    "intel", .spelling = {.dollar_is_filler = true, .bang_ends_statement = true},
    .has_8080_mnemonics = true};

const AsmDialectRules *const asm_dialects[ASM_DIALECT_COUNT] = {
    [ASM_DIALECT_ZILOG] = &zilog_rules,
    [ASM_DIALECT_DEVPAC] = &devpac_rules,
    [ASM_DIALECT_INTEL] = &intel_rules,
    [ASM_DIALECT_M80] = &asm_m80_rules,
    [ASM_DIALECT_MAC] = &asm_mac_rules,
    [ASM_DIALECT_TASM] = &asm_tasm_rules,
    [ASM_DIALECT_SJASMPLUS] = &asm_sjasmplus_rules,
    [ASM_DIALECT_ZMAC] = &asm_zmac_rules,
    [ASM_DIALECT_Z80ASM] = &asm_z80asm_rules,
    [ASM_DIALECT_Z88DK] = &asm_z88dk_rules,
    [ASM_DIALECT_SDAS] = &asm_sdas_rules,
    [ASM_DIALECT_GAS] = &asm_gas_rules,
    [ASM_DIALECT_PASMO] = &asm_pasmo_rules,
};

AsmDialect asm_dialect_named(const char *name, size_t length) {
    AsmDialect dialect = ASM_DIALECT_ZILOG;
    while (dialect < ASM_DIALECT_COUNT &&
           (strlen(asm_dialects[dialect]->name) != length ||
            strncasecmp(asm_dialects[dialect]->name, name, length) != 0)) {
        dialect++;
    }
    return dialect;
}

// Just past `word` and the blanks after it. NULL if it is not at `at`, or that is NULL.
static const char *past_word(const char *at, const char *word) {
    if (!at || strncasecmp(at, word, strlen(word)) != 0) {
        return NULL;
    }
    at += strlen(word);
    return at + strspn(at, " \t");
}

// The next "sorc" in a padded text, or NULL. Some processors' strstr would take a fortieth of the
// whole assembly.
static const char *find_program_name(const char *at, const char *end) {
    static const char name[] = "sorc";
    const size_t last = strlen(name) - 1;
    for (; at + last < end; at += CHUNK_SEARCH_SIZE) {
        Chunk marks = {0};
#pragma GCC unroll 4
        for (size_t i = 0; i < CHUNK_SEARCH_SIZE; i += CHUNK_SIZE) {
            marks |=
                (Chunk)((chunk_at(at + i) == name[0]) & (chunk_at(at + i + last) == name[last]));
        }
        if (chunk_first(marks) == CHUNK_SIZE) {
            continue;
        }
        for (const char *each = at; each < at + CHUNK_SEARCH_SIZE && each + last < end; each++) {
            if (memcmp(each, name, strlen(name)) == 0) {
                return each;
            }
        }
    }
    return NULL;
}

// Just past the string that `at` lies in, or NULL. No string is open at `from`.
static char *past_string_around(const Assembler *as, char *from, const char *at) {
    char *line = from + (at - from);
    while (line > from && line[-1] != '\n') {
        line--;
    }
    char *each = line;
    while (each < at && !asm_ends_line(each)) {
        char *end = asm_skip_string(&as->parser, line, each);
        each = end ? end : each + 1;
    }
    return each > at ? each : NULL;
}

// A comment that was meant to name the dialect, and does not. One that quotes a command is none.
static void warn_of_stray_naming(Assembler *as, uint32_t file) {
    const char *text = buffer_text(&as->files.items[file].content);
    const char *text_end = text + as->files.items[file].content.length;
    char *outside = (char *)as->files.items[file].content.bytes;
    for (const char *at = text; (at = find_program_name(at, text_end)); at++) {
        const char *rest = at + strlen("sorc");
        rest += strspn(rest, ": \t");
        if (!past_word(rest + strspn(rest, "-"), "dialect")) {
            continue;
        }
        char *past_string = past_string_around(as, outside, at);
        if (past_string) {
            outside = past_string;
            at = past_string - 1;
            continue;
        }
        const AsmSite site = as->site;
        as->site = (AsmSite){text, file, 1, NO_CALLER, site.order};
        for (const char *end; (end = strchr(as->site.text, '\n')) < at; as->site.line++) {
            as->site.text = end + 1;
        }
        asm_hold_warning(as, (uint32_t)(at - as->site.text) + 1, WARNING_DIALECT,
                         "this names no dialect; write '; sorc: --dialect NAME' alone on one of "
                         "the first %d lines",
                         NAMING_LINE_LIMIT);
        as->site = site;
        return;
    }
}

// Looks for a line such as `; sorc: --dialect m80`, whatever marks it as a comment.
static AsmDialect dialect_of_source(Assembler *as, uint32_t file) {
    const char *line = buffer_text(&as->files.items[file].content);
    for (uint32_t number = 1; number <= NAMING_LINE_LIMIT && *line; number++) {
        const size_t mark = strspn(line, " \t;/*#");
        const char *name = past_word(past_word(line + mark, "sorc:"), "--dialect");
        if (name && mark > strspn(line, " \t")) {
            name += *name == '=';
            const AsmDialect dialect = asm_dialect_named(name, strcspn(name, " \t*;\n"));
            if (dialect < ASM_DIALECT_COUNT) {
                return dialect;
            }
            asm_hold_error_at(as, (AsmSite){line, file, number, NO_CALLER, as->site.order},
                              (uint32_t)(name - line) + 1,
                              "the dialect is one of " ASM_DIALECT_CHOICES);
        }
        line = strchr(line, '\n') + 1;
    }
    if (as->options->dialect == ASM_DIALECT_ZILOG) {
        warn_of_stray_naming(as, file);
    }
    return as->options->dialect;
}

void asm_begin_dialect(Assembler *as, uint32_t file) {
    const AsmDialect dialect = dialect_of_source(as, file);
    AsmPass *pass = &as->pass;
    pass->dialect = *asm_dialects[dialect];
    pass->dialect_file = file;
    pass->rewrites_lines = pass->dialect.rewrite_line || pass->last_text_macro;
    as->parser.spelling = pass->dialect.spelling;
    as->parser.spelling.is_certain = dialect > ASM_DIALECT_INTEL;
    if (!as->parser.spelling.order) {
        as->parser.spelling.order = &asm_usual_order;
    }
    if (dialect != as->keyword_dialect) {
        as->keyword_dialect = dialect;
        asm_change_directive_keywords(&as->names, dialect);
    }
    const AsmSourceFile *source = &as->files.items[file];
    if (pass->dialect.has_8080_mnemonics || source->needs_8080 ||
        (source->shows_8080 && !as->names.has_z80_mnemonic)) {
        asm_set_mnemonics(as, true);
        pass->dialect.takes_either_kind = pass->dialect.mixes_kinds && !source->needs_8080;
    }
    if (dialect == ASM_DIALECT_INTEL) {
        asm_suspect_dialect(as, ASM_DIALECT_MAC);
    }
}

void asm_set_mnemonics(Assembler *as, bool are_8080) {
    const AsmDialectRules *row = asm_dialects[as->keyword_dialect];
    AsmDialectRules *rules = &as->pass.dialect;
    rules->has_8080_mnemonics = are_8080;
    rules->takes_either_kind = false;
    rules->instruction =
        are_8080 && !row->mixes_kinds ? asm_do_intel_instruction : row->instruction;
    rules->margin_word_is_label = row->margin_word_is_label && !are_8080;
}

bool asm_do_mnemonics(Assembler *as, const AsmStatement *statement) {
    asm_set_mnemonics(as, statement->variant == ASM_MNEMONICS_8080);
    return true;
}

bool asm_do_processor(Assembler *as, const AsmStatement *statement) {
    (void)statement;
    const uint32_t column = asm_cursor_column(as);
    size_t length = 0;
    const char *name = asm_read_raw_argument(as, &length);
    const bool is_quoted = length > 2 && (*name == '"' || *name == '\'');
    name += is_quoted;
    length -= is_quoted ? 2 : 0;
    const bool is_z80 = length == strlen("z80") && !strncasecmp(name, "z80", length);
    if (!is_z80 && !(length == strlen("8080") && !strncmp(name, "8080", length))) {
        return asm_report_error(as, column, "the processor is Z80, or 8080 for its mnemonics");
    }
    asm_set_mnemonics(as, !is_z80);
    return true;
}
