// Counts and times the program's visits to the labels that a test watches. The machine traps at
// each, so all other code runs at full speed.
#ifndef INSPECT_TEST_RUNNER_VISITS_H
#define INSPECT_TEST_RUNNER_VISITS_H

#include "emu/machine/machine.h"

enum { WATCHED_LABEL_LIMIT = 32 };

typedef struct {
    uint16_t address;
    uint64_t count;
    bool is_timing;     // the next visit will end a gap
    uint64_t last;      // the time of the last visit
    uint64_t worst_gap; // 0 until there is one
    uint64_t worst_end; // the visit that ended it, counted from 1
    // The longest that it had stayed away as a timed run ended, and its visits until then.
    uint64_t worst_absence, absent_after;
} Visits;

// A zeroed VisitLog watches nothing.
typedef struct {
    Visits labels[WATCHED_LABEL_LIMIT];
    size_t count;
} VisitLog;

// Starts watching, or starts afresh. False past the limit.
bool visits_watch(VisitLog *log, Machine *machine, uint16_t address);
// NULL if the address is not watched.
const Visits *visits_to(const VisitLog *log, uint16_t address);
// Notes a visit if PC is at a watched address, and says whether it is. A second call at the same
// moment adds nothing.
bool visits_note(VisitLog *log, const Machine *machine);
// Notes how long the program has stayed away, since a game that has hung makes no next visit.
void visits_note_absence(VisitLog *log, const Machine *machine);
// Makes no gap of the time between the last visits and the next.
void visits_interrupt(VisitLog *log);

#endif
