#include "load/c/layout.h"

#include "asm/assembler.h"
#include "common/cpm_layout.h"
#include "common/files/path.h"
#include "common/text/number.h"
#include "common/text/search.h"
#include "load/c/records.h"
#include "load/disk/make.h"
#include "pack/format.h"

#include <stdlib.h>
#include <string.h>

enum { USUAL_STACK_SIZE = 1024, LEAST_STACK_SIZE = 64, MOST_STACK_SIZE = 0x8000 };
enum { KILOBYTE = 1024, USUAL_MOST_RAM = PAC_START };
enum { SPARE_BYTES = 16 }; // as in start.asm
#define STACK_SIZE_PREFIX "STACK_SIZE="

static bool read_stack_size(Context *context, const LoadRequest *request, CLayout *layout) {
    for (size_t i = 0; i < request->definitions.count; i++) {
        const char *text = request->definitions.items[i];
        int64_t size = 0;
        if (strncmp(text, STACK_SIZE_PREFIX, strlen(STACK_SIZE_PREFIX)) != 0) {
            continue;
        }
        text += strlen(STACK_SIZE_PREFIX);
        if (!parse_number(text, strlen(text), &size) || size < LEAST_STACK_SIZE ||
            size > MOST_STACK_SIZE) {
            return report_error(context, in_file("<command line>"),
                                "STACK_SIZE must be a number from %d to %d", LEAST_STACK_SIZE,
                                MOST_STACK_SIZE);
        }
        layout->stack_size = (uint16_t)size;
    }
    return true;
}

bool c_layout_choose(Context *context, const LoadRequest *request, CLayout *layout) {
    const PackOptions options = load_pack_options(request);
    const PackFormat *format =
        request->output ? pack_format_for_output(request->output, &options, IMAGE_CODE) : NULL;
    const bool is_for_cpm = format == &cpm_format || load_output_is_disk(request);
    const bool is_rom = format == &rom_pac_format || format == &chips_format;
    // A compressed ROM-PAC unpacks its program into RAM.
    const bool is_for_slot = is_rom && !request->compress;
    // With 56 KB, RAM takes the slot. So a machine that has a ROM-PAC in it has 48 KB at most.
    const uint32_t ram_size =
        is_rom && request->ram_size > PAC_START ? PAC_START : request->ram_size;
    const uint16_t origin = request->load.is_given ? request->load.address
                            : is_for_slot          ? PAC_START
                                                   : C_RAM_START;
    const bool is_in_slot =
        ram_size <= PAC_START && origin >= PAC_START && origin < PAC_START + PAC_SIZE;
    *layout = (CLayout){is_for_cpm   ? C_FOR_CPM
                        : is_in_slot ? C_FOR_ROM_PAC
                                     : C_FOR_RAM,
                        origin, USUAL_STACK_SIZE, ram_size};
    needs_meet(request->met, NEED_RAM);
    return read_stack_size(context, request, layout);
}

const char *c_target_name(CTarget target) {
    return target == C_FOR_CPM ? "CPM" : target == C_FOR_ROM_PAC ? "ROM_PAC" : "RAM";
}

// The start-up code clears the variables, so a value that was assembled among them would be lost.
static bool check_data_is_blank(Context *context, const Image *image) {
    const CompiledProgram *program = &image->map.compiled;
    for (uint32_t address = program->data_start; address < program->data_end; address++) {
        if (image->memory[address]) {
            const SourceSpan *span = source_map_span_at(&image->map, (uint16_t)address);
            return report_error(
                context,
                span ? source_map_location(&image->map, span->place) : in_file(image->origin),
                "these bytes lie among the C program's variables, which start as zeros; put them "
                "in the code section, or define them in C");
        }
    }
    return true;
}

static bool check_fits_slot(Context *context, const CLayout *layout, const Image *image) {
    Segment code = {.end = layout->origin};
    image_next_segment(image, &code);
    return code.end <= PAC_WARM_START ||
           report_error(context, in_file(image->origin),
                        "the program does not fit: its code and constants take %u bytes, and the "
                        "ROM-PAC has room for %d",
                        code.end - layout->origin, PAC_WARM_START - layout->origin);
}

// By how many bytes it is too large for the RAM that CP/M leaves, or 0.
static uint32_t excess_under_cpm(const CLayout *layout, const CompiledProgram *program) {
    const uint32_t page = cpm_page_with(layout->ram_size);
    const uint32_t running_end = program->data_end + SPARE_BYTES + layout->stack_size;
    const uint32_t loading_end = program->data_start + CPM_COMMANDS_SIZE;
    const uint32_t end = running_end > loading_end ? running_end : loading_end;
    return end > page ? end - page : 0;
}

static bool check_fits_ram(Context *context, const CLayout *layout, const Image *image) {
    const CompiledProgram *program = &image->map.compiled;
    const uint32_t ram_size = layout->ram_size ? layout->ram_size : USUAL_MOST_RAM;
    const uint32_t first = layout->target == C_FOR_ROM_PAC ? C_RAM_START : layout->origin;
    const bool is_under_cpm = layout->target == C_FOR_CPM && layout->ram_size;
    const uint32_t excess = is_under_cpm                     ? excess_under_cpm(layout, program)
                            : program->ram_needed > ram_size ? program->ram_needed - ram_size
                                                             : 0;
    return excess == 0 ||
           report_error(context, in_file(image->origin),
                        "the program does not fit in %u KB of RAM%s, by %u bytes: from %04X it "
                        "takes %u for code, %u for variables and %u for the stack",
                        ram_size / KILOBYTE, is_under_cpm ? " beside CP/M" : "", excess, first,
                        program->data_start - first, program->data_end - program->data_start,
                        layout->stack_size);
}

static const char *operand_of(const char *text, const char *word) {
    text += strspn(text, " \t");
    return strncmp(text, word, strlen(word)) == 0 ? text + strlen(word) : NULL;
}

// SDCC writes a variable that __at places as "_name = 0x5000", or as a label between .org and .ds.
// Returns 0 for any other.
static uint16_t placed_address(const char *line_before, const char *line) {
    const char *address = operand_of(line + c_word_length(line), "=");
    if (!address && operand_of(text_line_end(line) + 1, ".ds")) {
        address = operand_of(line_before, ".org");
    }
    return address ? (uint16_t)strtoul(address, NULL, 0) : 0;
}

// The room that a variable's own .ds reserves is in the image too, if bytes follow it.
static bool is_own_room(const SourceMap *map, uint32_t address, SourcePlace own) {
    bool is_own = false;
    for (size_t i = 0; i < map->spans.count; i++) {
        const SourceSpan *span = &map->spans.items[i];
        if (address - span->address < span->length) {
            is_own = span->kind == SPAN_RESERVED && span->place.file == own.file &&
                     span->place.line == own.line;
            if (!is_own) {
                break;
            }
        }
    }
    return is_own;
}

// A lower address may be a port's.
static bool is_on_program(const Image *image, uint32_t start, uint64_t size, SourcePlace own) {
    const CompiledProgram *program = &image->map.compiled;
    for (uint32_t address = start < C_RAM_START ? C_RAM_START : start;
         address < start + size && address < ADDRESS_SPACE; address++) {
        if ((image_has(image, (uint16_t)address) && !is_own_room(&image->map, address, own)) ||
            (address >= program->data_start && address < program->data_end)) {
            return true;
        }
    }
    return false;
}

static bool uses_library(const SourceMap *map) {
    for (size_t i = 0; i < map->spans.count; i++) {
        if (strcmp(map->files.items[map->spans.items[i].place.file], ASM_LIBRARY_SOURCE) == 0) {
            return true;
        }
    }
    return false;
}

// What a variable that is placed there would lie on, or NULL.
static const char *what_lies_under(const Image *image, uint32_t start, uint64_t size,
                                   SourcePlace own) {
    if (start < ASM_LIBRARY_VARIABLES_END && start + size > ASM_LIBRARY_VARIABLES &&
        uses_library(&image->map)) {
        return "the library's variables, at F060-F07F";
    }
    return is_on_program(image, start, size, own) ? "the program's own code or variables" : NULL;
}

void c_layout_check_placed(const CSources *sources, const CModules *modules, const Image *image) {
    for (size_t i = 0; i < modules->count; i++) {
        const CModule *module = &modules->items[i];
        const char *before = "", *text = buffer_text(&module->text);
        for (size_t j = 0; j < module->lines.count; j++) {
            const CLine *line = &module->lines.items[j];
            const uint16_t address = line->record ? placed_address(before, text) : 0;
            const uint64_t size =
                address ? c_records_size(buffer_text(&module->records), line->record) : 0;
            const SourcePlace next_line = {.file = (uint32_t)i, .line = (uint32_t)j + 2};
            const char *under =
                address ? what_lies_under(image, address, size ? size : 1, next_line) : NULL;
            if (under) {
                // The label of one in a function has more than its name.
                const char *name = strchr(line->record, '$') + 1;
                report_warning(sources->workspace->context,
                               c_sources_location(sources, line->place, 0), WARNING_COMPILER,
                               "'%.*s' is placed at %04X, and so lies on %s",
                               (int)strcspn(name, "$"), name, address, under);
            }
            before = text;
            text = text_line_end(text) + 1;
        }
    }
}

bool c_layout_fit(Context *context, const CLayout *layout, Image *image) {
    CompiledProgram *program = &image->map.compiled;
    program->ram_needed = program->data_end + layout->stack_size + MONITOR_RAM_SIZE;
    if (!check_fits_ram(context, layout, image) || !check_data_is_blank(context, image)) {
        return false;
    }
    image_remove(image, (Segment){program->data_start, program->data_end});
    return layout->target != C_FOR_ROM_PAC || check_fits_slot(context, layout, image);
}
