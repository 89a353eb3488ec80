#include "inspect/debugger/history.h"

#include <stdlib.h>
#include <string.h>

enum {
    SAVE_INTERVAL = 1 << 25, // replaying it takes some milliseconds
    SEEK_MARGIN = 1 << 20,   // one seek tends to be followed by more, to moments just before it
    SAVE_LIMIT = 256,        // 19 MB, however long the run
    JOURNAL_LIMIT = 60000,   // changes to sectors: 16 MB
    GROWING_BUFFERS = 4 + CASSETTE_UNITS,
};

typedef enum { CHANGE_KEYS, CHANGE_MEMORY, CHANGE_REGISTERS, CHANGE_CONTROLS } ChangeKind;

typedef struct {
    ChangeKind kind;
    uint16_t address;
    uint64_t moment;
    size_t offset, length; // in `payloads`
} Change;

typedef struct {
    SavedMachine machine;
    Controls controls;
    size_t changes_made;
    uint64_t disk_changes;
    size_t lengths[GROWING_BUFFERS];
} Save;

struct History {
    Session *session;
    size_t own_traps;        // how many of the machine's traps are the session's
    Save *saves[SAVE_LIMIT]; // the oldest first
    size_t save_count;
    size_t latest; // the last save that is not in the future
    LIST(Change) changes;
    Buffer payloads;
    size_t changes_made;
    uint64_t furthest; // the last moment that has been reached, and not forgotten
};

static uint64_t now(const History *history) {
    return history->session->machine.cpu.cycles;
}

static uint64_t moment_of(const History *history, size_t save) {
    return history->saves[save]->machine.cpu.cycles;
}

// These only grow as time passes, so going back just cuts them short.
static Buffer *growing_buffer(MachineIo *io, size_t index) {
    Buffer *const buffers[GROWING_BUFFERS] = {&io->keys,  &io->transcript,  &io->serial_out,
                                              &io->paper, &io->recorded[0], &io->recorded[1]};
    return buffers[index];
}

// Takes out the save whose loss matters least, for reuse. Saves far from the present are wanted
// less often, so wider gaps are allowed between them.
static Save *spare_save(History *history) {
    size_t best = 0;
    double least_harm = 0;
    for (size_t i = 1; i + 1 < history->save_count; i++) {
        const uint64_t moment = moment_of(history, i);
        const uint64_t distance =
            moment < now(history) ? now(history) - moment : moment - now(history);
        const double harm = (double)(moment_of(history, i + 1) - moment_of(history, i - 1)) /
                            (double)(distance + SAVE_INTERVAL);
        if (best == 0 || harm < least_harm) {
            best = i;
            least_harm = harm;
        }
    }
    Save *spare = history->saves[best];
    history->save_count--;
    for (size_t i = best; i < history->save_count; i++) {
        history->saves[i] = history->saves[i + 1];
    }
    history->latest -= best <= history->latest;
    return spare;
}

static void save_present(History *history) {
    Save *save =
        history->save_count == SAVE_LIMIT ? spare_save(history) : reallocate(NULL, 1, sizeof *save);
    machine_save(&history->session->machine, &save->machine);
    save->controls = controls_of(&history->session->machine, &history->session->io);
    save->changes_made = history->changes_made;
    save->disk_changes = history->session->machine.controller.changes;
    for (size_t i = 0; i < GROWING_BUFFERS; i++) {
        save->lengths[i] = growing_buffer(&history->session->io, i)->length;
    }
    history->latest += history->save_count > 0;
    for (size_t i = history->save_count++; i > history->latest; i--) {
        history->saves[i] = history->saves[i - 1];
    }
    history->saves[history->latest] = save;
}

// Forgets the older half of a full journal, and the saves that need it. The first save needs none,
// since its disks are as they were put in, so every moment can still be reached from there.
static void trim_journal(History *history) {
    Drives *drives = history->session->io.drives;
    const uint64_t changes = history->session->machine.controller.changes;
    if (!drives || changes - drives->forgotten <= JOURNAL_LIMIT) {
        return;
    }
    size_t kept = 1;
    while (kept < history->latest &&
           changes - history->saves[kept]->disk_changes > JOURNAL_LIMIT / 2) {
        free(history->saves[kept++]);
    }
    drives_forget_before(drives, history->saves[kept]->disk_changes);
    const size_t dropped = kept - 1;
    history->save_count -= dropped;
    history->latest -= dropped;
    memmove((void *)(history->saves + 1), (const void *)(history->saves + kept),
            (history->save_count - 1) * sizeof(Save *));
}

History *history_new(Session *session) {
    History *history = allocate(1, sizeof *history);
    history->session = session;
    history->own_traps = session->machine.trap_count;
    save_present(history);
    return history;
}

void history_free(History *history) {
    for (size_t i = 0; i < history->save_count; i++) {
        free(history->saves[i]);
    }
    free(history->changes.items);
    buffer_free(&history->payloads);
    free(history);
}

static void make_change(Session *session, const Change *change, const uint8_t *payload) {
    Z80 *cpu = &session->machine.cpu;
    if (change->kind == CHANGE_KEYS) {
        buffer_append(&session->io.keys, payload, change->length);
    } else if (change->kind == CHANGE_MEMORY) {
        z80_load(cpu, change->address, payload, change->length);
    } else if (change->kind == CHANGE_CONTROLS) {
        Controls controls;
        memcpy(&controls, payload, sizeof controls);
        controls_set(&session->machine, &session->io, &controls);
    } else {
        const uint16_t pc = cpu->registers.pc;
        memcpy(&cpu->registers, payload, sizeof cpu->registers);
        cpu->halted = cpu->halted && cpu->registers.pc == pc;
    }
    idle_forget(&session->idle);
}

static uint64_t next_change(const History *history) {
    return history->changes_made < history->changes.count
               ? history->changes.items[history->changes_made].moment
               : UINT64_MAX;
}

bool history_has_future(const History *history) {
    return now(history) < history->furthest;
}

static void make_due_changes(History *history) {
    while (next_change(history) <= now(history)) {
        const Change *change = &history->changes.items[history->changes_made++];
        make_change(history->session, change, history->payloads.bytes + change->offset);
    }
}

MachineStop history_run(History *history, uint64_t until, bool finds_waiting) {
    Session *session = history->session;
    until = least(until, moment_of(history, history->latest) + SAVE_INTERVAL);
    const MachineStop stop =
        finds_waiting && next_change(history) == UINT64_MAX
            ? idle_run(&session->idle, &session->machine, &session->io, until)
            : machine_run(&session->machine, &session->io, least(until, next_change(history)));
    make_due_changes(history);
    history->furthest = history_has_future(history) ? history->furthest : now(history);
    while (history->latest + 1 < history->save_count &&
           moment_of(history, history->latest + 1) <= now(history)) {
        history->latest++;
    }
    if (now(history) >= moment_of(history, history->latest) + SAVE_INTERVAL) {
        save_present(history);
    }
    trim_journal(history);
    return stop;
}

static void restore(History *history, size_t index) {
    const Save *save = history->saves[index];
    Machine *machine = &history->session->machine;
    machine_restore(machine, &save->machine);
    controls_set(machine, &history->session->io, &save->controls);
    Drives *drives = history->session->io.drives;
    if (drives && save->disk_changes < drives->forgotten) {
        drives_refresh(drives, save->disk_changes);
    }
    // It may have been saved with the traps of a run under way.
    while (machine->trap_count > history->own_traps) {
        machine_remove_trap(machine, machine->traps[machine->trap_count - 1]);
    }
    for (size_t i = 0; i < GROWING_BUFFERS; i++) {
        buffer_truncate(growing_buffer(&history->session->io, i), save->lengths[i]);
    }
    history->latest = index;
    history->changes_made = save->changes_made;
    make_due_changes(history);
}

// Nobody listens to a seek, and its sound would only pile up.
static void run_to(History *history, uint64_t moment) {
    MachineIo *io = &history->session->io;
    const bool has_speaker = io->has_speaker;
    io->has_speaker = false;
    io->parallel_writes.count = 0;
    while (now(history) < moment) {
        history_run(history, moment, false);
    }
    io->has_speaker = has_speaker;
}

void history_seek(History *history, uint64_t moment) {
    if (moment < now(history)) {
        size_t index = history->latest;
        while (index > 0 && moment_of(history, index) > moment) {
            index--;
        }
        restore(history, index);
    }
    if (moment > now(history) + 2 * (uint64_t)SEEK_MARGIN) {
        run_to(history, moment - SEEK_MARGIN);
        if (now(history) > moment_of(history, history->latest) + SEEK_MARGIN) {
            save_present(history);
        }
    }
    run_to(history, moment);
    idle_forget(&history->session->idle);
}

void history_forget_future(History *history) {
    history->furthest = now(history);
    while (history->save_count > history->latest + 1) {
        free(history->saves[--history->save_count]);
    }
    if (history->changes_made < history->changes.count) {
        buffer_truncate(&history->payloads, history->changes.items[history->changes_made].offset);
        history->changes.count = history->changes_made;
    }
}

void history_restart(History *history) {
    history_seek(history, moment_of(history, 0));
    history_forget_future(history);
}

static void change(History *history, ChangeKind kind, uint16_t address, const void *payload,
                   size_t length) {
    if (length > 0) {
        history_forget_future(history);
        LIST_APPEND(&history->changes,
                    (Change){kind, address, now(history), history->payloads.length, length});
        buffer_append(&history->payloads, payload, length);
        make_due_changes(history);
    }
}

void history_type(History *history, const uint8_t *codes, size_t count) {
    change(history, CHANGE_KEYS, 0, codes, count);
}

void history_store(History *history, uint16_t address, const uint8_t *bytes, size_t count) {
    const size_t before_wrap = (size_t)least(count, ADDRESS_SPACE - (size_t)address);
    change(history, CHANGE_MEMORY, address, bytes, before_wrap);
    change(history, CHANGE_MEMORY, 0, bytes + before_wrap, count - before_wrap);
}

void history_set_registers(History *history, const Registers *registers) {
    change(history, CHANGE_REGISTERS, 0, registers, sizeof *registers);
}

void history_set_controls(History *history, const Controls *controls) {
    change(history, CHANGE_CONTROLS, 0, controls, sizeof *controls);
}

size_t history_size(const History *history) {
    const Drives *drives = history->session->io.drives;
    return (drives ? drives->journal.capacity * sizeof(SectorChange) : 0) +
           history->save_count * sizeof(Save) + history->changes.capacity * sizeof(Change) +
           history->payloads.capacity;
}
