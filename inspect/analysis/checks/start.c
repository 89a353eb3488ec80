// What the checks know of memory and the registers before the first step, and from the host.
#include "asm/assembler.h"
#include "inspect/analysis/checks/internal.h"

#include <string.h>

enum { USER_GLYPHS = 0xFE00 };

static void mark(Checks *checks, uint32_t start, uint32_t end, uint8_t state) {
    for (uint32_t address = start; address < end; address++) {
        checks->memory[address % ADDRESS_SPACE] = state;
    }
}

void checks_mark_set(Checks *checks, uint16_t address, uint32_t count) {
    mark(checks, address, address + count, BYTE_SET);
}

void checks_mark_registers_set(Checks *checks) {
    checks->registers.unset = 0;
}

static void mark_image(Checks *checks, const Image *image, uint32_t ram_size) {
    for (Segment part = {0}; image_next_segment(image, &part);) {
        mark(checks, part.start, part.end, BYTE_SET);
    }
    // C clears its variables. Compiled code copies locals and sets bit-fields before they have
    // values, so the heap and the stack count as set too.
    const CompiledProgram *compiled = &image->map.compiled;
    if (is_compiled(compiled)) {
        mark(checks, compiled->data_start, ram_size, BYTE_SET);
    }
    // Reserved room first, since an ORG may go back and fill some of it.
    for (int pass = 0; pass < 2; pass++) {
        for (size_t i = 0; i < image->map.spans.count; i++) {
            const SourceSpan *span = &image->map.spans.items[i];
            if ((span->kind != SPAN_RESERVED) == pass && image_has(image, span->load_address)) {
                mark(checks, span->load_address, span->load_address + span->length,
                     state_as_loaded(span));
            }
        }
    }
}

// The library is one module with no ORG, so its spans are in order and lie together.
static Segment library_extent(const SourceMap *map) {
    Segment extent = {0};
    for (uint32_t file = 0; file < map->files.count; file++) {
        const bool is_library = strcmp(map->files.items[file], ASM_LIBRARY_SOURCE) == 0;
        for (size_t i = 0; is_library && i < map->spans.count; i++) {
            const SourceSpan *span = &map->spans.items[i];
            if (span->place.file == file) {
                extent.start = extent.end ? extent.start : span->address;
                extent.end = span->address + span->length;
            }
        }
    }
    return extent;
}

// The firmware's own RAM counts as set.
static void mark_firmware(Checks *checks, const Machine *machine, const Image *program) {
    mark(checks, machine->ram_size - MONITOR_RAM_SIZE, USER_GLYPHS, BYTE_SET);
    mark(checks, machine->cpu.registers.sp, machine->ram_size, BYTE_SET);
    if (checks->library.end || is_in_c(checks)) {
        mark(checks, SPARE_VIDEO_RAM, SCREEN_START, 0);
    }
    if (machine_has_pac(machine) && !(program && image_is_rom_pac(program))) {
        mark(checks, BASIC_WORK_AREA, BASIC_PROGRAM_START, BYTE_SET);
    }
    for (uint32_t page = 0; page < ADDRESS_SPACE; page += Z80_PAGE_SIZE) {
        if (z80_is_device(&machine->cpu, (uint16_t)page)) {
            mark(checks, page, page + Z80_PAGE_SIZE, BYTE_SET);
        }
    }
    if (program && program->kind == IMAGE_CPM) {
        mark(checks, 0, CPM_START, BYTE_SET);
        mark(checks, checks->cpm_start, machine->ram_size, BYTE_SET);
    }
}

void checks_start(Checks *checks, const Session *session, const ImageList *images,
                  const SourceIndex *index) {
    memset(checks, 0, sizeof *checks);
    checks->enabled = CHECK_ALL;
    checks->index = index;
    checks->opcodes = source_index_opcodes(index);
    checks->program = session->program;
    checks->cpm_start = session->cpm.start;
    checks->library = library_extent(source_index_map(index));
    checks->last_pc = session->machine.cpu.registers.pc;
    checks->last_sp = (uint16_t)~session->machine.cpu.registers.sp;
    original_roms_start(&checks->roms, &session->machine);
    blame_start(&checks->blame, &session->machine);
    if (session->program && !is_in_c(checks) &&
        (session->program->kind == IMAGE_CODE || session->program->kind == IMAGE_CPM)) {
        checks->registers = unset_registers_at_start(&session->machine);
    }
    mark_firmware(checks, &session->machine, session->program);
    for (size_t i = 0; i < images->count; i++) {
        mark_image(checks, images->items[i], session->machine.ram_size);
    }
}
