#include "inspect/test_runner/visits.h"

// The log's count if the address is not watched.
static size_t place_of(const VisitLog *log, uint16_t address) {
    size_t place = 0;
    while (place < log->count && log->labels[place].address != address) {
        place++;
    }
    return place;
}

bool visits_watch(VisitLog *log, Machine *machine, uint16_t address) {
    const size_t place = place_of(log, address);
    if (place == WATCHED_LABEL_LIMIT) {
        return false;
    }
    if (place == log->count) {
        log->count++;
        machine_add_trap(machine, address);
    }
    log->labels[place] = (Visits){address};
    return true;
}

const Visits *visits_to(const VisitLog *log, uint16_t address) {
    const size_t place = place_of(log, address);
    return place < log->count ? &log->labels[place] : NULL;
}

bool visits_note(VisitLog *log, const Machine *machine) {
    const size_t place = place_of(log, machine->cpu.registers.pc);
    if (place == log->count || machine->cpu.halted) {
        return false;
    }
    Visits *visits = &log->labels[place];
    const uint64_t now = machine->cpu.cycles;
    if (visits->count == 0 || now != visits->last) {
        visits->count++;
    }
    if (visits->is_timing && now - visits->last > visits->worst_gap) {
        visits->worst_gap = now - visits->last;
        visits->worst_end = visits->count;
    }
    visits->last = now;
    visits->is_timing = true;
    return true;
}

void visits_note_absence(VisitLog *log, const Machine *machine) {
    for (size_t i = 0; i < log->count; i++) {
        Visits *visits = &log->labels[i];
        if (visits->is_timing && machine->cpu.cycles - visits->last > visits->worst_absence) {
            visits->worst_absence = machine->cpu.cycles - visits->last;
            visits->absent_after = visits->count;
        }
    }
}

void visits_interrupt(VisitLog *log) {
    for (size_t i = 0; i < log->count; i++) {
        log->labels[i].is_timing = false;
    }
}
