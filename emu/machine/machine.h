// The Sorcerer: a Z80, its memory map, the devices on its four ports, and perhaps a disk
// controller. Its caller owns it, and passes what is plugged into it to each run as a MachineIo.
// The same state with the same inputs always runs the same way; machine_save keeps a state for
// later.
#ifndef EMU_MACHINE_MACHINE_H
#define EMU_MACHINE_MACHINE_H

#include "common/sorcerer.h"
#include "emu/machine/controller.h"
#include "emu/machine/parallel.h"
#include "emu/machine/prompt_wait.h"
#include "emu/machine/typist.h"
#include "emu/machine/uart.h"

// The machine keeps three of the CPU's traps for itself.
enum { MACHINE_TRAP_LIMIT = Z80_TRAP_LIMIT - 3 };
// What is read where there is no memory or port.
enum { MACHINE_UNMAPPED = 0xFF };

typedef struct {
    const uint8_t *monitor;  // MONITOR_SIZE bytes
    const uint8_t *chargen;  // CHARGEN_SIZE bytes
    const uint8_t *pac;      // PAC_SIZE bytes, or NULL for an empty slot
    uint32_t ram_size;       // in bytes; RAM past PAC_START takes the slot
    uint16_t disk_base;      // a multiple of CONTROLLER_SIZE below the Monitor; 0 for no controller
    const uint8_t *boot_rom; // CONTROLLER_ROM_SIZE bytes, or NULL for an empty socket
} MachineModel;

// How much RAM the Monitor finds, since it stops at the controller.
static inline uint32_t machine_model_top(const MachineModel *model) {
    return model->disk_base && model->disk_base < model->ram_size ? model->disk_base
                                                                  : model->ram_size;
}

struct Machine {
    Z80 cpu;
    // All that follows is saved byte for byte, so it may hold no pointer and no cache.
    uint32_t ram_size; // as the Monitor finds it
    Keyboard keyboard; // the keys that a person holds; a host sets them
    Typist typist;
    PromptWait prompt_wait;
    Uart uart;
    Parallel parallel;
    Controller controller;
    bool break_key_held;      // through a warm reset, until the Monitor next scans
    bool selected_by_monitor; // it was the Monitor, not the program, that last chose a key row
    uint64_t shown;           // counts characters that reached the video driver
    bool marks_blank_at_scan; // machine_mark_blank is due when the Monitor next scans
    MishapSet mishaps;        // since power-on
    uint16_t runaway_address; // the blank byte that PC came to

    // Three routines that the Monitor's jump table leads to. The machine notes each arrival, for
    // the typist and the transcript, and then lets the routine run as it is.
    uint16_t scan_entry, break_check_entry, video_entry;
    uint16_t traps[MACHINE_TRAP_LIMIT];
    size_t trap_count;
};

// A machine's state, without the CPU's cache. It may be restored into any machine, on any thread.
typedef struct {
    SavedZ80 cpu;
    uint8_t board[sizeof(Machine) - sizeof(Z80)]; // all of a Machine that follows its CPU
} SavedMachine;

typedef enum {
    MACHINE_TIME_UP,
    MACHINE_TRAPPED, // PC is at an address given to machine_add_trap
    MACHINE_HALTED,
    MACHINE_AWAITED,  // the transcript has come to end with io->awaited
    MACHINE_SCANNING, // the Monitor has begun a scan, or the program has chosen a row for its own
    MACHINE_RUNAWAY,  // PC has come to a blank byte, for the first time
    MACHINE_OBSERVED, // the observer asked to stop
} MachineStop;

// Power on, with RAM zeroed.
void machine_init(Machine *machine, const MachineModel *model);
// Puts the model's controller over whatever lay there. machine_init does this by itself.
void machine_fit_controller(Machine *machine, const MachineModel *model);
// The reset keys. A warm reset holds RUN/STOP through it, as a person does to keep a program.
void machine_reset(Machine *machine, bool warm);
// Takes for blank the addresses with no memory, and the RAM that still holds its 00 and is not the
// Monitor's. It waits for the firmware to start, since that writes to RAM as it sizes it.
void machine_mark_blank(Machine *machine);
void machine_save(const Machine *machine, SavedMachine *saved);
// `machine` may be zeroed, or have run anything. Its traps become those that were saved.
void machine_restore(Machine *machine, const SavedMachine *saved);
// Runs until cpu.cycles reaches `until`, or sooner as the result says. A halted machine passes the
// time and answers MACHINE_HALTED.
MachineStop machine_run(Machine *machine, MachineIo *io, uint64_t until);

// Acts on PC's arrival at its address, as a run does; for a caller that has just set PC.
// MACHINE_TIME_UP stands for no reason to stop.
MachineStop machine_arrive(Machine *machine, MachineIo *io);

// Stops each run on arriving at `address`. Each call needs its own machine_remove_trap.
void machine_add_trap(Machine *machine, uint16_t address);
void machine_remove_trap(Machine *machine, uint16_t address);
bool machine_has_trap(const Machine *machine, uint16_t address);

// Changes whenever anything passes between the machine and what is plugged into it.
uint64_t machine_activity(const Machine *machine);

static inline bool machine_has_pac(const Machine *machine) {
    return !z80_is_writable(&machine->cpu, PAC_COLD_START) &&
           machine->cpu.memory[PAC_COLD_START] != MACHINE_UNMAPPED;
}

static inline bool machine_in_monitor(const Machine *machine) {
    return (uint16_t)(machine->cpu.registers.pc - MONITOR_START) < MONITOR_SIZE;
}

uint16_t machine_word(const Machine *machine, uint16_t address);
void machine_set_word(Machine *machine, uint16_t address, uint16_t word);
// Pushes `return_address` and sets PC to `routine`.
void machine_call(Machine *machine, uint16_t routine, uint16_t return_address);
// The address of the Monitor's work area, once it has started.
uint16_t machine_work_area(const Machine *machine);

#endif
