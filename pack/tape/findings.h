// What was wrong with a tape's file, in words.
#ifndef PACK_TAPE_FINDINGS_H
#define PACK_TAPE_FINDINGS_H

#include "pack/tape/file.h"

typedef struct {
    bool is_damage; // otherwise a repair
    const Tape *tape;
    char *text;
} Finding;

typedef struct {
    Finding *items;
    size_t count, capacity;
} Findings;

// One for each bad or repaired block, and one for all that a short file lacks.
Findings findings_for(const TapeFile *file);
void findings_free(Findings *findings);
// Reports them: repairs as warnings, and damage as errors unless the options keep it.
void report_findings(Context *context, const TapeFile *file, const PackOptions *options);
// Its name, or else what it is.
void append_file_label(Buffer *out, const TapeFile *file);

#endif
