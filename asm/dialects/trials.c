// A list of the places where assemblers disagree would never be complete, and checking it would
// slow every line. So a doubtful source is simply assembled again, in the other dialect.
#include "asm/dialects/dialects.h"

#include "asm/messages.h"
#include "asm/symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

// A source that took more work than this is not tried again, so that all trials together take no
// longer than one assembly may.
enum { TRIAL_STEP_LIMIT = ASM_STEP_LIMIT / 10 };

static bool shows_signs_of(Assembler *as, AsmDialect dialect) {
    const char *signs = asm_dialects[dialect]->signs;
    for (const AsmName *sign; signs && (sign = asm_names_intern_next(&as->names, &signs));) {
        if (sign->case_leader->is_used_as_directive) {
            return true;
        }
    }
    return as->suspected_dialects >> dialect & 1;
}

static bool is_candidate(const Assembler *as, AsmDialect dialect) {
    const AsmDialectRules *rules = asm_dialects[dialect];
    return as->keyword_dialect != ASM_DIALECT_INTEL || rules->has_8080_mnemonics ||
           rules->takes_either_kind;
}

// NULL if the dialect does not take the source.
static Image *assemble_in(const Assembler *as, AsmDialect dialect) {
    AsmOptions options = *as->options;
    options.dialect = dialect;
    options.listing = NULL;
    options.outline = NULL;
    DiagnosticList messages = {0};
    Context context = context_apart(as->context, sink_into_list(&messages));
    AsmSource *sources = allocate(as->module_count, sizeof *sources);
    for (uint32_t i = 0; i < as->module_count; i++) {
        sources[i] = (AsmSource){as->files.items[i].path, &as->files.items[i].content};
    }
    Image *image = asm_assemble_modules(&context, sources, as->module_count, &options);
    free(sources);
    context_free(&context);
    diagnostics_free(&messages);
    return image;
}

// The first of `image`'s spans that holds other bytes in `other`, or NULL.
static const SourceSpan *first_difference(const Image *image, const Image *other) {
    for (size_t i = 0; i < image->map.spans.count; i++) {
        const SourceSpan *span = &image->map.spans.items[i];
        if (memcmp(&image->memory[span->load_address], &other->memory[span->load_address],
                   span->length) != 0) {
            return span;
        }
    }
    return NULL;
}

// Where a line makes more or fewer bytes, that line is the cause, and not an earlier one that names
// an address beyond it. So lengths are compared before bytes.
static const SourceSpan *first_other_length(const Image *image, const Image *other) {
    for (size_t i = 0; i < image->map.spans.count && i < other->map.spans.count; i++) {
        const SourceSpan *span = &image->map.spans.items[i];
        const SourceSpan *twin = &other->map.spans.items[i];
        if (span->length != twin->length || span->load_address != twin->load_address) {
            return span->place.line <= twin->place.line ? span : twin;
        }
    }
    return NULL;
}

static const SourceSpan *cause_of_difference(const Image *image, const Image *other) {
    const SourceSpan *changed = first_difference(image, other);
    changed = changed ? changed : first_difference(other, image);
    const SourceSpan *resized = changed ? first_other_length(image, other) : NULL;
    return resized ? resized : changed;
}

static AsmSite site_of(const Assembler *as, SourcePlace place) {
    AsmSite site = {.caller = NO_CALLER};
    if (place.file < as->files.count && as->files.items[place.file].is_text) {
        site.file = place.file;
        site.line = place.line;
        site.text = buffer_text(&as->files.items[place.file].content);
        for (uint32_t line = 1; line < place.line && *site.text; line++) {
            site.text = strchr(site.text, '\n') + 1;
        }
    }
    return site;
}

static void add_name(Buffer *names, AsmDialect dialect) {
    buffer_printf(names, "%s%s", names->length ? "|" : "", asm_dialects[dialect]->name);
}

static void warn_of_other_bytes(Assembler *as) {
    Buffer names = {0};
    for (AsmDialect dialect = ASM_DIALECT_M80; dialect < ASM_DIALECT_COUNT; dialect++) {
        Image *other = is_candidate(as, dialect) && shows_signs_of(as, dialect)
                           ? assemble_in(as, dialect)
                           : NULL;
        const SourceSpan *cause = other ? cause_of_difference(as->pass.image, other) : NULL;
        if (cause) {
            as->site = names.length ? as->site : site_of(as, cause->place);
            add_name(&names, dialect);
        }
        image_free(other);
    }
    if (names.length) {
        asm_hold_warning(as, 0, WARNING_DIALECT,
                         "another assembler gives other bytes here; if the source is written for "
                         "it, use --dialect %s",
                         buffer_text(&names));
    }
    buffer_free(&names);
}

static void name_dialects_that_take_it(Assembler *as) {
    Buffer names = {0};
    for (AsmDialect dialect = ASM_DIALECT_M80; dialect < ASM_DIALECT_COUNT; dialect++) {
        Image *other = is_candidate(as, dialect) ? assemble_in(as, dialect) : NULL;
        if (other) {
            add_name(&names, dialect);
        }
        image_free(other);
    }
    if (names.length) {
        asm_hold_closing_note(as, "if it is written for another assembler, try --dialect %s",
                              buffer_text(&names));
    }
    buffer_free(&names);
}

void asm_try_other_dialects(Assembler *as) {
    // Of several modules, the first that names no dialect is judged.
    asm_switch_module(as, 0);
    while (as->keyword_dialect > ASM_DIALECT_INTEL && as->module + 1 < as->module_count) {
        asm_switch_module(as, as->module + 1);
    }
    // An editor asks for an outline at every key, and wants it at once.
    if (as->keyword_dialect > ASM_DIALECT_INTEL || as->keyword_dialect == ASM_DIALECT_DEVPAC ||
        as->is_refused || as->steps > TRIAL_STEP_LIMIT ||
        (as->options->outline && as->pass.error_count > 0)) {
        return;
    }
    if (as->pass.error_count > 0) {
        name_dialects_that_take_it(as);
    } else {
        warn_of_other_bytes(as);
    }
}
