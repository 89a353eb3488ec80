// A list of the places where assemblers disagree would never be complete, and checking it would
// slow every line. So a doubtful source is simply assembled again, in the other dialect.
#include "asm/dialects/dialects.h"

#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

static bool uses_any_of(Assembler *as, const char *directives) {
    for (const AsmName *name;
         directives && (name = asm_names_intern_next(&as->names, &directives));) {
        if (name->case_leader->is_used_as_directive) {
            return true;
        }
    }
    return false;
}

// A bit for each dialect that is worth a trial.
static uint32_t candidates(Assembler *as) {
    uint32_t found = 0;
    for (AsmDialect dialect = ASM_DIALECT_M80; dialect < ASM_DIALECT_COUNT; dialect++) {
        const AsmDialectRules *rules = asm_dialects[dialect];
        const bool takes_mnemonics = as->keyword_dialect != ASM_DIALECT_INTEL ||
                                     rules->has_8080_mnemonics || rules->takes_either_kind;
        const bool is_likely = as->pass.error_count > 0 || as->suspected_dialects >> dialect & 1 ||
                               uses_any_of(as, rules->signs);
        found |= (uint32_t)(takes_mnemonics && is_likely) << dialect;
    }
    return found;
}

// The trials share the limit on work, so that together they take no longer than one assembly may.
static uint32_t share_of_work(uint32_t dialects) {
    uint32_t count = 0;
    for (; dialects; dialects >>= 1) {
        count += dialects & 1;
    }
    return ASM_STEP_LIMIT / (count ? count : 1);
}

// NULL if the dialect is not one of `dialects`, or does not take the source.
static Image *assemble_in(const Assembler *as, AsmDialect dialect, uint32_t dialects) {
    AsmOptions options = *as->options;
    options.trial_steps = share_of_work(dialects);
    if (!(dialects >> dialect & 1) || as->steps > options.trial_steps) {
        return NULL;
    }
    options.dialect = dialect;
    options.listing = NULL;
    options.outline = NULL;
    options.names = NULL;
    DiagnosticList messages = {0};
    Context context = context_apart(as->context, sink_into_list(&messages));
    const uint32_t count = as->module_count - as->has_library;
    AsmSource *sources = allocate(count, sizeof *sources);
    for (uint32_t i = 0; i < count; i++) {
        sources[i] = (AsmSource){as->files.items[i].path, &as->files.items[i].content};
    }
    Image *image = asm_assemble_modules(&context, sources, count, &options);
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

static void add_name(Buffer *names, AsmDialect dialect) {
    buffer_printf(names, "%s%s", names->length ? "|" : "", asm_dialects[dialect]->name);
}

static void warn_of_other_bytes(Assembler *as, uint32_t dialects) {
    Buffer names = {0};
    for (AsmDialect dialect = ASM_DIALECT_M80; dialect < ASM_DIALECT_COUNT; dialect++) {
        Image *other = assemble_in(as, dialect, dialects);
        const SourceSpan *cause = other ? cause_of_difference(as->pass.image, other) : NULL;
        if (cause) {
            as->site = names.length ? as->site : asm_site_of(as, cause->place);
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

static void name_dialects_that_take_it(Assembler *as, uint32_t dialects) {
    Buffer names = {0};
    for (AsmDialect dialect = ASM_DIALECT_M80; dialect < ASM_DIALECT_COUNT; dialect++) {
        Image *other = assemble_in(as, dialect, dialects);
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

// The first written span that does not begin where the one before it ends, or NULL.
static const SourceSpan *first_out_of_line(const AsmPass *pass) {
    const SourceSpan *last = NULL;
    size_t reservation = 0;
    for (size_t i = 0; i < pass->image->map.spans.count; i++) {
        const SourceSpan *span = &pass->image->map.spans.items[i];
        if (asm_is_next_reservation(pass, i, &reservation)) {
            continue;
        }
        if (last && span->load_address != last->load_address + last->length) {
            return span;
        }
        last = span;
    }
    return NULL;
}

// The source cannot show which of such an assembler's outputs it was written for.
static void warn_of_source_order(Assembler *as, uint32_t dialects) {
    for (AsmDialect dialect = ASM_DIALECT_M80; dialect < ASM_DIALECT_COUNT; dialect++) {
        const AsmDialectRules *rules = asm_dialects[dialect];
        const bool is_meant =
            dialect == as->keyword_dialect ||
            (dialects >> dialect & 1 && uses_any_of(as, rules->source_order_signs));
        const bool may_matter = is_meant && rules->source_order_signs && as->sections.count == 1 &&
                                !uses_any_of(as, rules->memory_savers);
        const SourceSpan *span = may_matter ? first_out_of_line(&as->pass) : NULL;
        if (span) {
            as->site = asm_site_of(as, span->place);
            asm_hold_warning(as, 0, WARNING_DIALECT,
                             "these bytes go to %04X, with --dialect %s too, but that assembler's "
                             "raw output can put them straight after the ones before; for code "
                             "that is copied here to run, use .PHASE",
                             span->load_address, rules->name);
            return;
        }
    }
}

void asm_try_other_dialects(Assembler *as) {
    // An editor asks for an outline at every key, and wants it at once.
    if (as->options->trial_steps || as->is_refused ||
        ((as->options->outline || as->options->is_hurried) && as->pass.error_count > 0)) {
        return;
    }
    // Of several modules, the first that names no dialect is judged.
    asm_switch_module(as, 0);
    while (as->keyword_dialect > ASM_DIALECT_INTEL &&
           as->module + 1 < as->module_count - as->has_library) {
        asm_switch_module(as, as->module + 1);
    }
    // To M80 the origin is where the segment is loaded, and an ORG counts from there.
    const SourceMap *map = &as->pass.image->map;
    if (as->options->origin && map->spans.count &&
        map->spans.items[0].load_address != as->options->origin) {
        asm_suspect_dialect(as, ASM_DIALECT_M80);
    }
    const bool is_certain =
        as->keyword_dialect > ASM_DIALECT_INTEL || as->keyword_dialect == ASM_DIALECT_DEVPAC;
    const uint32_t others = is_certain ? 0 : candidates(as);
    if (as->pass.error_count > 0) {
        name_dialects_that_take_it(as, others);
    } else {
        warn_of_other_bytes(as, others);
        warn_of_source_order(as, others);
    }
}
