#include "inspect/analysis/trace.h"

#include "common/diagnostics/diagnostic_text.h"
#include "inspect/analysis/source_text.h"

#include <inttypes.h>

enum { NAME_WIDTH = 21 };

static void append_accesses(Buffer *out, const Z80Accesses *accesses) {
    for (uint8_t i = 0; i < accesses->count; i++) {
        const uint16_t address = accesses->items[i].address;
        const uint8_t value = accesses->items[i].value;
        if (accesses->items[i].kind == Z80_WRITE) {
            buffer_printf(out, " (%04X)=%02X", address, value);
        } else if (accesses->items[i].kind != Z80_READ) {
            buffer_printf(out, " %s(%02X)=%02X", accesses->items[i].kind == Z80_IN ? "in" : "out",
                          address & 0xFFU, value);
        }
    }
}

static void append_instruction(const InstructionTrace *trace, Buffer *out, const Machine *machine,
                               const Step *step) {
    const ProgramInfo *info = trace->info;
    const Registers *r = &machine->cpu.registers;
    buffer_printf(out, "%10" PRIu64 "  %04X ",
                  machine->cpu.cycles - step->cycles - trace->start_cycles, step->pc);
    const size_t column = out->length + NAME_WIDTH;
    program_append_address_name(out, info, step->pc);
    buffer_append_repeated(out, ' ', out->length < column ? column - out->length : 1);
    buffer_printf(out, "%-24s af=%04X bc=%04X de=%04X hl=%04X ix=%04X iy=%04X sp=%04X",
                  disassemble_at(machine->cpu.memory, step->pc, info->names).text, r->af, r->bc,
                  r->de, r->hl, r->ix, r->iy, r->sp);
    append_accesses(out, &step->accesses);
    const SourceSpan *span = program_running_span(info, machine->cpu.memory, step->pc);
    if (span) {
        buffer_append_text(out, " ; ");
        append_harmless_text(out, info->map->files.items[span->place.file]);
        buffer_printf(out, ":%u", span->place.line);
    }
    buffer_append_byte(out, '\n');
}

uint32_t instruction_trace_step(InstructionTrace *trace, Buffer *out, const Machine *machine,
                                const Step *step) {
    uint32_t lines = 0;
    if (!trace->hides_firmware || !trace->info->is_firmware[step->pc]) {
        append_instruction(trace, out, machine, step);
        lines++;
    }
    if (trace->info->is_basic && basic_follow(&trace->basic, machine, step) == BASIC_LINE_BEGUN) {
        buffer_printf(out, "%10" PRIu64 "  BASIC ", machine->cpu.cycles - trace->start_cycles);
        source_text_append_basic_line(out, machine->cpu.memory, trace->basic.line);
        buffer_append_byte(out, '\n');
        lines++;
    }
    return lines;
}
