// Saying what a recording holds where it holds no Sorcerer file.
#ifndef PACK_AUDIO_DIAGNOSE_H
#define PACK_AUDIO_DIAGNOSE_H

#include "pack/audio/search.h"
#include "pack/input.h"

// A zeroed one has heard nothing.
typedef struct {
    uint32_t sounding, framed, keyed, idling; // counts of windows
    float keyed_hertz[2];                     // the last such window's two tones
    double clear, unclear; // in samples: bytes that were heard clearly, and sound that was not
    uint32_t unread;       // windows that sound like data, and gave no bytes
    double unread_start, unread_end; // of the first and the last, in seconds
} AudioDiagnosis;

// The part of the window that is kept runs from `start` to `end`, in seconds of the recording.
void audio_diagnosis_add(AudioDiagnosis *diagnosis, const FoundSignal *found, double start,
                         double end);
bool audio_diagnosis_is_mostly_clear(const AudioDiagnosis *diagnosis);
// Warns if part of the recording sounds like data, and gave none.
void audio_diagnosis_warn(const AudioDiagnosis *diagnosis, const PackInput *input);
// Appends a sentence that names the cause.
void audio_diagnosis_explain(const AudioDiagnosis *diagnosis, Buffer *out);

#endif
