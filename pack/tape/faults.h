// What was wrong with a tape's file, in words.
#ifndef PACK_TAPE_FAULTS_H
#define PACK_TAPE_FAULTS_H

#include "pack/tape/file.h"

typedef struct {
    bool is_damage; // otherwise a repair
    const Tape *tape;
    char *text;
} TapeFault;

typedef LIST(TapeFault) TapeFaultList;

// One for each bad or repaired block, and one for all that a short file lacks.
TapeFaultList tape_faults_in(const TapeFile *file);
void tape_faults_free(TapeFaultList *faults);
// Reports them: repairs as warnings, and damage as errors unless the options keep it.
void tape_faults_report(Context *context, const TapeFile *file, const PackOptions *options);
// Its name, or else what it is.
void tape_file_append_label(Buffer *out, const TapeFile *file);

#endif
