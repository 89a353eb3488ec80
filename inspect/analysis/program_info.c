#include "inspect/analysis/program_info.h"

#include "emu/session/boot.h"
#include "inspect/analysis/address_text.h"
#include "inspect/analysis/opcodes.h"

#include <stdlib.h>

Disassembly disassemble_at(const uint8_t *memory, uint16_t address, const AddressNames *names) {
    uint8_t bytes[INSTRUCTION_LENGTH_LIMIT];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = memory[(address + i) % ADDRESS_SPACE];
    }
    return disassemble_instruction(bytes, address, names);
}

// Most instructions only go on to the next, and those are not worth disassembling.
static Disassembly flow_of_span(const ProgramInfo *info, const SourceSpan *span) {
    if (opcode_at(info->opcodes, span->code, 0)->flow == FLOW_NEXT) {
        return (Disassembly){.flow = FLOW_NEXT};
    }
    return disassemble_instruction(span->code, span->address, NULL);
}

static void find_labels(ProgramInfo *info) {
    const SymbolList *symbols = &info->image->symbols;
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol *symbol = &symbols->items[i];
        const Symbol **known = &info->labels[(uint16_t)symbol->value];
        if (symbol->kind != SYMBOL_CONSTANT && !symbol_is_generated_label(symbol) &&
            (!*known || symbol->kind < (*known)->kind)) {
            *known = symbol;
        }
    }
    for (uint32_t address = 1; address < ADDRESS_SPACE; address++) {
        if (!info->labels[address] && source_index_span(info->index, NULL, (uint16_t)address)) {
            info->labels[address] = info->labels[address - 1];
        }
    }
}

// The code with which a BASIC program puts its machine code in place is no part of its source.
static bool is_installer(const ProgramInfo *info, uint32_t address) {
    const Image *image = info->image;
    return info->is_basic && info->map->spans.count && image->has_entry &&
           address >= image->entry && image_has(image, (uint16_t)address);
}

static void find_firmware(ProgramInfo *info) {
    const uint32_t start = info->image->kind == IMAGE_CPM ? BDOS_START : PAC_START;
    for (uint32_t address = 0; address < MONITOR_START + MONITOR_SIZE; address++) {
        const bool is_stub =
            info->is_basic && address >= BASIC_WORK_AREA && address < BASIC_PROGRAM_START;
        const bool is_rom = address >= MONITOR_START ||
                            (address >= start && !image_has(info->image, (uint16_t)address));
        // The start-up code and the libraries of a C program have no source either.
        const bool is_runtime =
            is_compiled(&info->map->compiled) && image_has(info->image, (uint16_t)address);
        info->is_firmware[address] =
            (is_stub || is_rom || is_runtime || is_installer(info, address)) &&
            !source_index_span(info->index, NULL, (uint16_t)address);
    }
}

static bool has_global_label(const ProgramInfo *info, uint16_t address) {
    const Symbol *label = info->labels[address];
    return label && label->kind == SYMBOL_LABEL && label->value == address;
}

static bool falls_through(Disassembly instruction) {
    return instruction.conditional || instruction.flow == FLOW_NEXT ||
           instruction.flow == FLOW_CALL || instruction.flow == FLOW_REPEAT;
}

// A routine begins wherever a CALL goes. It also begins at a global label that the routine before
// it neither falls into nor branches to, since old sources give their loops global labels too.
static void find_routines(ProgramInfo *info) {
    const SourceSpan *spans = info->map->spans.items;
    const size_t count = info->map->spans.count;
    bool *is_called = allocate(ADDRESS_SPACE, sizeof *is_called);
    Routine *reached_from = allocate(ADDRESS_SPACE, sizeof *reached_from);
    is_called[info->image->entry] = info->image->has_entry;
    is_called[PAC_COLD_START] |= image_is_rom_pac(info->image);
    for (size_t i = 0; i < count; i++) {
        if (spans[i].kind == SPAN_CODE) {
            const Disassembly instruction = flow_of_span(info, &spans[i]);
            is_called[instruction.target] |= instruction.flow == FLOW_CALL;
        }
    }
    Routine routine = 0;
    for (size_t i = 0; i < count; i++) {
        const uint16_t address = spans[i].address;
        const bool follows = i > 0 && spans[i - 1].address + spans[i - 1].length == address;
        if (!follows || is_called[address] ||
            (has_global_label(info, address) && reached_from[address] != routine)) {
            routine = FIRST_SOURCE_ROUTINE + (Routine)i;
        }
        info->routine_of_span[i] = routine;
        if (spans[i].kind == SPAN_CODE) {
            const Disassembly instruction = flow_of_span(info, &spans[i]);
            const bool is_branch = instruction.flow == FLOW_JUMP &&
                                   (instruction.conditional || instruction.length == 2);
            reached_from[instruction.target] =
                is_branch ? routine : reached_from[instruction.target];
            if (falls_through(instruction)) {
                reached_from[(uint16_t)(address + spans[i].length)] = routine;
            }
        }
    }
    free(is_called);
    free(reached_from);
}

ProgramInfo *program_info_new(const Image *image, const SymbolList *firmware) {
    ProgramInfo *info = allocate(1, sizeof *info);
    info->image = image;
    info->firmware = firmware;
    info->index = source_index_new(image);
    info->map = source_index_map(info->index);
    info->opcodes = source_index_opcodes(info->index);
    info->names = address_names_new(image ? &image->symbols : NULL, firmware);
    info->routine_of_span = allocate(info->map->spans.count + 1, sizeof *info->routine_of_span);
    if (image) {
        info->is_basic = image->kind == IMAGE_BASIC;
        find_labels(info);
        find_firmware(info);
        find_routines(info);
    }
    return info;
}

void program_info_free(ProgramInfo *info) {
    if (info) {
        source_index_free(info->index);
        address_names_free(info->names);
        free(info->routine_of_span);
        free(info);
    }
}

const SourcePlace *program_routine_place(const ProgramInfo *info, Routine routine) {
    if (routine >= FIRST_SOURCE_ROUTINE) {
        return &info->map->spans.items[routine - FIRST_SOURCE_ROUTINE].place;
    }
    if (routine == ROUTINE_BASIC_MAIN && info->map->basic_lines.count) {
        return &info->map->basic_lines.items[0].place;
    }
    if (routine < FIRST_BASIC_ROUTINE || routine >= ROUTINE_BASIC_MAIN) {
        return NULL;
    }
    const BasicLineSource *line = source_index_basic_line(info->index, (uint16_t)routine);
    return line ? &line->place : NULL;
}

bool program_append_address_name(Buffer *out, const ProgramInfo *info, uint16_t address) {
    const Symbol *label = info->labels[address];
    const char *name = label ? label->name : address_name(info->names, address);
    if (name) {
        buffer_append_text(out, name);
    }
    if (label && (uint16_t)label->value != address) {
        buffer_printf(out, "+%d", address - (uint16_t)label->value);
    }
    return name != NULL;
}

void program_append_routine_name(Buffer *out, const ProgramInfo *info, Routine routine) {
    if (routine == ROUTINE_BASIC_MAIN || routine == ROUTINE_FIRMWARE) {
        buffer_append_text(out, routine == ROUTINE_FIRMWARE ? "(firmware)" : "(main program)");
    } else if (routine >= FIRST_BASIC_ROUTINE && routine < ROUTINE_BASIC_MAIN) {
        buffer_printf(out, "GOSUB %u", routine - FIRST_BASIC_ROUTINE);
    } else {
        const uint16_t address =
            routine < ADDRESS_SPACE
                ? (uint16_t)routine
                : info->map->spans.items[routine - FIRST_SOURCE_ROUTINE].address;
        if (!program_append_address_name(out, info, address)) {
            buffer_printf(out, "code_%04X", address);
        }
    }
}
