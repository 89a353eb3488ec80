// Saying what a recording holds when it holds no Sorcerer file.
#ifndef PACK_AUDIO_DIAGNOSE_H
#define PACK_AUDIO_DIAGNOSE_H

#include "pack/audio/search.h"

// A zeroed one has heard nothing.
typedef struct {
    uint32_t sounding, framed, keyed, idling; // counts of windows
    float keyed_hertz[2];                     // the last such window's two tones
} AudioDiagnosis;

void audio_diagnosis_add(AudioDiagnosis *diagnosis, const FoundSignal *found);
// Appends a sentence that names the cause.
void audio_diagnosis_explain(const AudioDiagnosis *diagnosis, Buffer *out);

#endif
