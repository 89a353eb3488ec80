#include "asm/output/output.h"

#include "asm/disassembler/disassembler.h"
#include "asm/messages.h"
#include "asm/symbols/symbols.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/file.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { ROW_BYTES = 4, MARGIN = 32, PAGE_WIDTH = 100, NAME_WIDTH = 24, LISTED_LINE_STEPS = 16 };

typedef struct AsmListedLine {
    AsmSite site;
    size_t first_span;
    size_t first_definition;
    bool is_expanded;
    const AsmDefinition *assigned; // may be NULL
    const struct AsmPendingValue *pending;
    int64_t value;
} AsmListedLine;

typedef struct AsmReference {
    AsmName *name;
    const AsmDefinition *definition;
    uint32_t file, line, module;
} AsmReference;

void asm_list_line(Assembler *as) {
    AsmPass *pass = &as->pass;
    as->steps += LISTED_LINE_STEPS;
    LIST_APPEND(&pass->listed_lines,
                (AsmListedLine){as->site, pass->image->map.spans.count, pass->definitions.count,
                                as->frame->expansion});
}

void asm_record_reference(Assembler *as, AsmName *name) {
    as->steps += ASM_STATEMENT_STEPS;
    LIST_APPEND(&as->pass.references,
                (AsmReference){name, NULL, as->site.file, as->site.line, as->module});
}

void asm_list_definition(Assembler *as, const AsmDefinition *definition) {
    if (as->options->listing) {
        AsmListedLine *line = &as->pass.listed_lines.items[as->pass.listed_lines.count - 1];
        line->assigned = definition;
        line->pending = definition->pending;
        line->value = definition->value;
    }
}

static void pad_to(Buffer *out, size_t line_start, size_t column) {
    const size_t width = out->length - line_start;
    buffer_append_repeated(out, ' ', width < column ? column - width : 1);
}

void asm_unlist_lost_spans(Assembler *as) {
    const size_t count = as->pass.image->map.spans.count;
    AsmListedLine *lines = as->pass.listed_lines.items;
    for (size_t i = as->pass.listed_lines.count; i > 0 && lines[i - 1].first_span > count; i--) {
        lines[i - 1].first_span = count;
    }
}

static void append_value(Buffer *out, int64_t value) {
    buffer_printf(out, "%04" PRIX32,
                  value < 0 && value >= INT16_MIN ? (uint16_t)value : (uint32_t)value);
}

// Appends one row of a span, and returns the offset of the next. Data takes as many rows as it
// needs, but reserved room only one.
static size_t append_row(Buffer *out, const Image *image, const SourceSpan *span, size_t offset) {
    const size_t row_start = out->length;
    const uint16_t address = (uint16_t)(span->load_address + offset);
    const size_t left = span->length - offset;
    const bool is_cut = span->kind == SPAN_RESERVED && left > ROW_BYTES;
    const size_t count = !image_has(image, address) ? 0
                         : is_cut                   ? ROW_BYTES - 1
                         : left < ROW_BYTES         ? left
                                                    : ROW_BYTES;
    uint8_t bytes[ROW_BYTES] = {0};
    buffer_printf(out, "%04zX ", span->address + offset);
    for (size_t i = 0; i < count; i++) {
        bytes[i] = image->memory[address + i];
        buffer_printf(out, " %02X", bytes[i]);
    }
    buffer_append_text(out, is_cut && count ? " .." : "");
    if (span->kind == SPAN_CODE) {
        const Disassembly code = disassemble_instruction(bytes, span->address, NULL);
        pad_to(out, row_start, strlen("0000  00 00 00 00  "));
        if (code.t_states_taken != code.t_states) {
            buffer_printf(out, "%u/", code.t_states_taken);
        }
        buffer_printf(out, "%u", code.t_states);
    }
    return span->kind == SPAN_DATA ? offset + count : span->length;
}

static void append_source(Buffer *out, size_t row_start, const AsmListedLine *line) {
    enum { NUMBER_WIDTH = 7 };
    const size_t length = strcspn(line->site.text, "\n");
    pad_to(out, row_start, MARGIN - NUMBER_WIDTH);
    buffer_printf(out, "%5u%s", line->site.line, line->is_expanded ? "+" : length ? " " : "");
    buffer_append_text(out, length ? " " : "");
    append_harmless_part(out, line->site.text, length);
    buffer_append_byte(out, '\n');
}

static void append_line(const Assembler *as, const AsmListedLine *line, size_t span_end,
                        size_t definition_end, Buffer *out) {
    const Image *image = as->pass.image;
    const size_t row_start = out->length;
    bool is_shown = false;
    for (size_t i = line->first_span; i < span_end; i++) {
        const SourceSpan *span = &image->map.spans.items[i];
        for (size_t offset = 0; offset < span->length; is_shown = true) {
            offset = append_row(out, image, span, offset);
            if (is_shown) {
                buffer_append_byte(out, '\n');
            } else {
                append_source(out, row_start, line);
            }
        }
    }
    if (is_shown) {
        return;
    }
    if (line->assigned) {
        buffer_append_text(out, "      = ");
        append_value(out, line->pending ? asm_pending_value(line->pending) : line->value);
    } else if (definition_end > line->first_definition) {
        append_value(out, as->pass.definitions.items[definition_end - 1]->value);
    }
    append_source(out, row_start, line);
}

static void append_lines(const Assembler *as, Buffer *out) {
    const AsmPass *pass = &as->pass;
    buffer_append_text(out, "addr  bytes        T      line  source\n");
    uint32_t file = UINT32_MAX;
    for (size_t i = 0; i < pass->listed_lines.count; i++) {
        const AsmListedLine *line = &pass->listed_lines.items[i];
        const bool is_last = i + 1 == pass->listed_lines.count;
        const size_t definition_end = is_last ? pass->definitions.count : line[1].first_definition;
        const bool has_label =
            definition_end > line->first_definition &&
            pass->definitions.items[line->first_definition]->kind <= ASM_DEFINED_LOCAL_LABEL;
        if (as->files.items[line->site.file].is_standard && !line->is_expanded && !has_label &&
            (is_last ? pass->image->map.spans.count : line[1].first_span) == line->first_span) {
            continue;
        }
        if (line->site.file != file && !line->is_expanded) {
            file = line->site.file;
            buffer_printf(out, "%*s; file ", MARGIN, "");
            append_harmless_text(out, as->files.items[file].path);
            buffer_append_byte(out, '\n');
        }
        append_line(as, line, is_last ? pass->image->map.spans.count : line[1].first_span,
                    definition_end, out);
    }
}

static int compare_definitions(const AsmDefinition *left, const AsmDefinition *right) {
    int order = strcasecmp(left->name->text, right->name->text);
    order = order ? order : strcmp(left->name->text, right->name->text);
    return order ? order : left->is_standard - right->is_standard;
}

// Sorts by symbol, and then by place. The entry for a definition has no `name`, and comes first.
static int compare_references(const void *left_item, const void *right_item) {
    const AsmReference *left = left_item;
    const AsmReference *right = right_item;
    const int order = left->definition == right->definition
                          ? 0
                          : compare_definitions(left->definition, right->definition);
    if (order) {
        return order;
    }
    if (!left->name || !right->name) {
        return (left->name != NULL) - (right->name != NULL);
    }
    if (left->file != right->file) {
        return left->file < right->file ? -1 : 1;
    }
    return (left->line > right->line) - (left->line < right->line);
}

static void sort_references(Assembler *as) {
    AsmPass *pass = &as->pass;
    size_t kept = 0;
    for (size_t i = 0; i < pass->references.count; i++) {
        AsmReference reference = pass->references.items[i];
        as->site.file = reference.file;
        asm_switch_module(as, reference.module);
        reference.definition = asm_find_anywhere(as, reference.name);
        // What a linker would define has no line to be listed under.
        if (reference.definition && reference.definition->line &&
            !as->files.items[reference.file].is_standard) {
            pass->references.items[kept++] = reference;
        }
    }
    pass->references.count = kept;
    for (size_t i = 0; i < pass->definitions.count; i++) {
        const AsmDefinition *definition = pass->definitions.items[i];
        if (!definition->is_hidden) {
            LIST_APPEND(&pass->references,
                        (AsmReference){NULL, definition, definition->file, definition->line});
        }
    }
    if (pass->references.count > 1) {
        qsort(pass->references.items, pass->references.count, sizeof(AsmReference),
              compare_references);
    }
}

static void append_cross_reference(Assembler *as, Buffer *out) {
    sort_references(as);
    buffer_printf(out, "\n%-*svalue  defined*, and used", NAME_WIDTH, "symbol");
    const AsmReference *references = as->pass.references.items;
    const size_t count = as->pass.references.count;
    size_t row_start = 0;
    for (size_t i = 0; i < count; i++) {
        const AsmReference *each = &references[i];
        const bool is_unused = !each->name && (i + 1 == count || !references[i + 1].name);
        if ((is_unused && each->definition->is_standard) ||
            (i > 0 && !compare_references(each, each - 1))) {
            continue;
        }
        if (!each->name || out->length - row_start > PAGE_WIDTH - NAME_WIDTH / 2) {
            buffer_append_byte(out, '\n');
            row_start = out->length;
        }
        if (!each->name) {
            buffer_append_text(out, each->definition->name->text);
            pad_to(out, row_start, NAME_WIDTH);
            append_value(out, each->definition->value);
        }
        pad_to(out, row_start, NAME_WIDTH + strlen("value  "));
        if (each->file != 0) {
            append_harmless_text(out, path_name(as->files.items[each->file].path));
            buffer_append_byte(out, ':');
        }
        buffer_printf(out, "%u%s", each->line, each->name ? "" : "*");
    }
    buffer_append_byte(out, '\n');
}

void asm_write_listing(Assembler *as, Buffer *out) {
    as->steps = 0;
    append_lines(as, out);
    append_cross_reference(as, out);
}
