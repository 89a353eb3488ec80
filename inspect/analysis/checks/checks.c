// What the checks make of each step.
#include "inspect/analysis/basic_statements.h"
#include "inspect/analysis/checks/internal.h"

enum {
    PROBE_REACH = 0x100,
    LONGEST_DATA_ROW = 16,
};

// An opcode spelled as DB: one that the assembler lacks, or one that skips the next instruction.
static bool is_spelled_opcode(const CheckedStep *checked) {
    const Step *step = checked->step;
    const SourceSpan *span = span_at(checked, step->pc);
    if (!span || span->address != step->pc || span->length > step->accesses.length ||
        (opcode_run(checked)->family == OPCODE_NOP && !opcode_run(checked)->indexed)) {
        return false;
    }
    const uint16_t next = checked->machine->cpu.registers.pc;
    const SourceSpan *follower = span_at(checked, next);
    return next != (uint16_t)(step->pc + step->accesses.length) ||
           (follower && follower->address == next);
}

// The instruction that led to this step. After the firmware's own RET, that is the CALL.
static uint16_t came_from(const CheckedStep *checked) {
    const Checks *checks = checked->checks;
    const SourceSpan *call = span_at(checked, checks->call_pc);
    const bool is_after_call = call && call->address + call->length == checked->step->pc;
    return checks->has_returned && is_after_call && !span_at(checked, checks->last_pc)
               ? checks->call_pc
               : checks->last_pc;
}

static void check_fetch(const CheckedStep *checked) {
    Checks *checks = checked->checks;
    const uint16_t pc = checked->step->pc;
    const uint8_t state = checks->memory[pc];
    const bool is_data = state & BYTE_DATA && !is_spelled_opcode(checked);
    const bool is_astray = is_data || !(state & BYTE_SET);
    if (is_astray && !checks->in_data) {
        checks_report(checked, CHECK_RUN_DATA, came_from(checked), "leads to", pc,
                      is_data ? "which is data, not code" : "where no code was ever put");
    }
    checks->in_data = is_astray;
    checks->memory[pc] |= is_astray ? 0 : BYTE_RUN;
}

static bool loads_stack_pointer(const CheckedStep *checked) {
    const Opcode *opcode = opcode_run(checked);
    return opcode->family == OPCODE_LOAD && opcode->operands[0] == OP_SP;
}

// The stack may fill the DS or DB that it starts in, and below that, more rows like it or any
// DS that has no label.
static void give_stack_room(const CheckedStep *checked, uint16_t sp) {
    Checks *checks = checked->checks;
    const SourceSpan *span = span_at(checked, (uint16_t)(sp - 1));
    checks->stack_top = checks->stack_floor = sp;
    while (span && span->kind != SPAN_CODE) {
        checks->stack_floor = span->address;
        const SourceSpan *lower = span->address ? span_at(checked, span->address - 1) : NULL;
        if (!lower || lower->address >= span->address) {
            return;
        }
        const bool is_alike = lower->kind == SPAN_DATA && span->kind == SPAN_DATA &&
                              lower->length == span->length && span->length <= LONGEST_DATA_ROW &&
                              !source_index_has_label(checks->index, span->address);
        const bool is_spare =
            lower->kind == SPAN_RESERVED && !source_index_has_label(checks->index, lower->address);
        span = is_alike || is_spare ? lower : NULL;
    }
}

// Until a BASIC program installs its machine code, the place for that is BASIC's own.
static bool awaits_installing(const Checks *checks, uint16_t address) {
    return checks->program && checks->program->kind == IMAGE_BASIC && !checks->is_installed &&
           !image_has(checks->program, address);
}

static void check_push(const CheckedStep *checked, uint16_t address) {
    const Checks *checks = checked->checks;
    const uint8_t state = checks->memory[address];
    const SourceSpan *span = awaits_installing(checks, address) ? NULL : span_at(checked, address);
    if ((address >= checks->stack_floor && address < checks->stack_top) ||
        !(span || state & BYTE_RUN)) {
        return;
    }
    // Exidy's boot ROM runs from page zero, where its CP/M then puts a stack.
    if (!checks->program && checked->machine->controller.base && address < CPM_START) {
        return;
    }
    checks_report(checked, CHECK_STACK_OVERFLOW, checked->step->pc, "grows the stack into", address,
                  !span || span->kind == SPAN_CODE ? "which is code" : "which is data");
}

// True for an instruction that puts bits into a byte, and so may be the way that it gets its value.
static bool builds_byte(const CheckedStep *checked) {
    return opcode_run(checked)->family == OPCODE_PUT_BITS;
}

static bool is_block_copy(const CheckedStep *checked) {
    return opcode_run(checked)->family == OPCODE_BLOCK_COPY;
}

// LD BC,(count) is a usual way to load just C, whatever lies beside it.
static bool is_spare_half(const CheckedStep *checked, uint16_t address) {
    const Z80Accesses *accesses = &checked->step->accesses;
    if (accesses->count != 2 || accesses->items[1].kind != Z80_READ) {
        return false;
    }
    const uint16_t other = accesses->items[accesses->items[0].address == address].address;
    const SourceSpan *span = span_at(checked, other);
    return checked->checks->memory[other] & BYTE_SET &&
           (!span || span != span_at(checked, address));
}

static bool is_pop(const CheckedStep *checked) {
    const Opcode *opcode = opcode_run(checked);
    return opcode->family == OPCODE_POP || opcode->operands[0] == OP_AT_SP;
}

static bool in_pac(uint16_t address) {
    return address >= PAC_START && address < PAC_START + PAC_SIZE;
}

// True if BASIC is at work, but not on a statement with `keyword`, which may be 0.
static bool is_basics_own_affair(const CheckedStep *checked, uint8_t keyword) {
    const Image *program = checked->checks->program;
    const uint16_t statement = machine_word(checked->machine, BASIC_STATEMENT_POINTER);
    return in_pac(checked->step->pc) && !(program && image_has(program, checked->step->pc)) &&
           !basic_statement_has(checked->machine->cpu.memory, statement, keyword);
}

static const char *unset_remark(const CheckedStep *checked, uint16_t address) {
    if (checked->checks->memory[address] & BYTE_UNSET_COPY) {
        return "a copy of memory that was never set";
    }
    const uint16_t pc = checked->step->pc;
    const bool is_library = is_in_c(checked->checks) ? !span_at(checked, pc)
                                                     : checks_is_library_code(checked->checks, pc);
    return address >= SPARE_VIDEO_RAM && address < SCREEN_START && is_library
               ? "which was never set; call seed_random before any random number, and start_tune "
                 "or stop_tune before sound_frame"
               : "which was never set";
}

static void check_unset_read(const CheckedStep *checked, uint16_t address) {
    Checks *checks = checked->checks;
    const uint16_t pc = checked->step->pc;
    if (checks->probing || checks->in_data || is_pop(checked) || builds_byte(checked) ||
        is_block_copy(checked) || is_spare_half(checked, address) ||
        copy_tracker_begin(&checks->copies, checks->opcodes, checked->machine->cpu.memory, pc)) {
        return;
    }
    // Exidy's BASIC moves a string's spare byte about with the rest.
    if (checks->memory[address] & BYTE_UNSET_COPY && is_basics_own_affair(checked, KEYWORD_PEEK)) {
        return;
    }
    checks_report(checked, CHECK_UNSET_READ, pc, "reads", address, unset_remark(checked, address));
}

// Exidy's Monitor blanks one cell past the screen as it scrolls, and its BASIC writes to itself,
// even in the course of a POKE.
static bool is_firmware_habit(const CheckedStep *checked, uint16_t address) {
    enum { WRITTEN_BY_EXIDY_BASIC = 0xC379 };
    const uint16_t pc = checked->step->pc;
    if (in_monitor(pc)) {
        return address == CHARGEN_START;
    }
    return in_pac(address) &&
           is_basics_own_affair(checked, address == WRITTEN_BY_EXIDY_BASIC ? 0 : KEYWORD_POKE);
}

static void check_lost_write(const CheckedStep *checked, uint16_t address) {
    const Machine *machine = checked->machine;
    const bool is_probe = address == checked->checks->last_read &&
                          address - machine->ram_size < PROBE_REACH && !span_at(checked, address);
    if (!checked->checks->probing && !checked->checks->in_data && !is_probe &&
        !is_firmware_habit(checked, address)) {
        checks_report(checked, CHECK_ROM_WRITE, checked->step->pc, "writes to", address,
                      address >= (machine_has_pac(machine) ? PAC_START : MONITOR_START)
                          ? "which is ROM"
                          : "where there is no memory");
    }
}

// The machine code that a BASIC program carries is copied into place by code with no source.
static bool is_installing(const CheckedStep *checked) {
    const Image *program = checked->checks->program;
    const uint16_t pc = checked->step->pc;
    return program && program->kind == IMAGE_BASIC && is_block_copy(checked) &&
           image_has(program, pc) && !span_at(checked, pc);
}

// A CP/M that has booted from a disk says in page zero where it lies.
static bool is_in_disk_system(const CheckedStep *checked, uint16_t address) {
    enum { JP = 0xC3 };
    const Machine *machine = checked->machine;
    if (!machine->controller.base || address >= machine->ram_size) {
        return false;
    }
    if (checked->checks->program) {
        return checked->checks->cpm_start && address >= checked->checks->cpm_start;
    }
    return machine->cpu.memory[CPM_ENTRY_POINTER - 1] == JP &&
           address >= machine_word(machine, CPM_ENTRY_POINTER);
}

// By a line of the program or by a POKE. Firmware may load or test memory as it likes.
static void check_library_write(const CheckedStep *checked, uint16_t address) {
    const uint16_t pc = checked->step->pc;
    if (checks_is_library_code(checked->checks, address) &&
        !awaits_installing(checked->checks, address) &&
        (span_at(checked, pc) || (in_pac(pc) && !is_basics_own_affair(checked, KEYWORD_POKE)))) {
        checks_report(checked, CHECK_ROM_WRITE, pc, "writes to", address,
                      "which is one of the library's routines");
    }
}

static void check_write(const CheckedStep *checked, uint16_t address) {
    Checks *checks = checked->checks;
    const Step *step = checked->step;
    const uint16_t sp = checked->machine->cpu.registers.sp;
    const bool copies_unset =
        (checks->copies.count && copy_tracker_end(&checks->copies, step->pc)) ||
        (!(checks->memory[step->accesses.items[0].address] & BYTE_SET) && is_block_copy(checked));
    if (z80_is_device(&checked->machine->cpu, address) &&
        address % CONTROLLER_SIZE >= CONTROLLER_REGISTERS) {
        return;
    }
    if (!z80_is_writable(&checked->machine->cpu, address)) {
        check_lost_write(checked, address);
        return;
    }
    blame_note_write(&checks->blame, opcode_run(checked), step, address);
    if (sp != step->sp && !checks->probing && !checks->in_data) {
        check_push(checked, address);
    } else if (!checks->probing && !checks->in_data) {
        check_library_write(checked, address);
    }
    if (copies_unset && address >= SCREEN_START && address < CHARGEN_START) {
        checks_report(checked, CHECK_UNSET_READ, step->pc, "copies to the screen from",
                      checks->last_read, "which was never set");
    } else if (copies_unset && !is_in_disk_system(checked, address)) { // a record may be half full
        checks->memory[address] = BYTE_UNSET_COPY;
        return;
    }
    if (is_installing(checked) && span_at(checked, address)) {
        checks->memory[address] = state_as_loaded(span_at(checked, address));
        checks->is_installed = true;
    } else if (!checks->probing || address != checks->last_read) { // a probe leaves RAM as it was
        checks->memory[address] = BYTE_SET;
    }
}

static void check_accesses(const CheckedStep *checked) {
    const Z80Accesses *accesses = &checked->step->accesses;
    for (uint8_t i = 0; i < accesses->count; i++) {
        const uint16_t address = accesses->items[i].address;
        if (accesses->items[i].kind == Z80_WRITE) {
            check_write(checked, address);
        } else if (accesses->items[i].kind == Z80_READ) {
            if (!(checked->checks->memory[address] & BYTE_SET)) {
                check_unset_read(checked, address);
            }
            if (checked->step->sp == checked->machine->cpu.registers.sp) {
                checked->checks->last_read = address;
            }
        }
    }
}

static void follow_probing(const CheckedStep *checked, const SourceSpan *span) {
    const uint16_t pc = checked->step->pc;
    if (span || pc == checked->machine->scan_entry) {
        checked->checks->probing = false;
    } else if (checks_probing_begins(pc)) {
        checked->checks->probing = true;
    }
}

// Where one program's code lay, the next that a command processor starts may have its stack.
static void follow_commands(const CheckedStep *checked) {
    Checks *checks = checked->checks;
    if (!checks->program && checked->machine->controller.base &&
        checks->last_pc > checked->machine->ram_size / 2) {
        checks->sweeps++;
        for (uint32_t address = CPM_START; address < checks->last_pc; address++) {
            checks->memory[address] &= (uint8_t)~BYTE_RUN;
        }
    }
}

static void follow_calls(const CheckedStep *checked, const SourceSpan *span) {
    Checks *checks = checked->checks;
    const Registers *now = &checked->machine->cpu.registers;
    if (checks->in_call && now->sp > checks->call_sp &&
        (span || now->sp > checks->call_sp + 2 || span_at(checked, now->pc))) {
        checks->in_call = false;
    }
    if (span && now->sp <= checked->step->sp && !span_at(checked, now->pc)) {
        checks->in_call = true;
        checks->call_pc = checked->step->pc;
        checks->call_sp = now->sp;
    }
}

// It is a warning, since a value that is not relied on does no harm.
static void check_registers(const CheckedStep *checked, const SourceSpan *span) {
    Checks *checks = checked->checks;
    const uint16_t pc = checked->step->pc;
    const char *name = unset_registers_step(&checks->registers, opcode_run(checked),
                                            checked->machine, checked->step);
    if (name && checks->enabled & CHECK_UNSET_READ && !checks->in_data &&
        (span || image_has(checks->program, pc))) {
        report_warning(checked->context, location_of(checks, span ? &span->place : NULL),
                       WARNING_UNSET_REGISTER,
                       "the instruction at %04X uses %s, which the program has not set; it holds "
                       "something else on a real machine",
                       pc, name);
    }
}

// A program that has gone astray may reach any address, and has been told so already.
static void check_original_roms(const CheckedStep *checked) {
    Checks *checks = checked->checks;
    const OriginalRomsFault fault =
        original_roms_step(&checks->roms, checks->opcodes, checked->machine, checked->step);
    if (fault.does && !checks->in_data && !checks->probing) {
        checks_report(checked, CHECK_ORIGINAL_ROMS, fault.pc, fault.does, fault.address,
                      fault.remark);
    }
}

static void follow_pops(const CheckedStep *checked) {
    Checks *checks = checked->checks;
    checks->has_returned = false;
    if (checked->machine->cpu.registers.sp == (uint16_t)(checked->step->sp + 2)) {
        const Opcode *opcode = opcode_run(checked);
        checks->has_returned = opcode->flow == FLOW_RETURN;
        blame_note_pop(&checks->blame, opcode->family == OPCODE_POP, checked->step->pc,
                       checked->step->sp);
    }
}

bool checks_step(Checks *checks, Context *context, const Machine *machine, const Step *step) {
    const CheckedStep checked = {checks, context, machine, step};
    const uint32_t found_before = errors_found(checks);
    const uint16_t sp = machine->cpu.registers.sp;
    const SourceSpan *span = source_index_span(checks->index, NULL, step->pc);
    if (step->sp != checks->last_sp) {
        give_stack_room(&checked, step->sp);
        original_roms_note_pushed(&checks->roms, machine_word(machine, step->sp));
    }
    follow_probing(&checked, span);
    if (step->pc == CPM_START) {
        follow_commands(&checked);
    }
    check_fetch(&checked);
    check_accesses(&checked);
    if (checks->registers.unset) {
        check_registers(&checked, span);
    }
    check_original_roms(&checked);
    follow_pops(&checked);
    follow_calls(&checked, span);
    if (sp != step->sp && loads_stack_pointer(&checked) && !checks_room_holds(checks, sp)) {
        give_stack_room(&checked, sp);
    }
    checks->last_pc = step->pc;
    checks->last_sp = sp;
    return errors_found(checks) == found_before;
}
