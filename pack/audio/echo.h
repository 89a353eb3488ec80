// Taking a room's echoes out of a window. The bits that were heard give the wave that was sent,
// and comparing the two gives the room's response. Each bit's echoes are then taken from the bits
// after it. A bit's own sound is left alone, so that a wrong decision cannot confirm itself.
//
// A leader or sparse data shows too little of a room, and can be misread with confidence. So the
// response from the most varied data is remembered, and undone in other windows before any
// decision.
#ifndef PACK_AUDIO_ECHO_H
#define PACK_AUDIO_ECHO_H

#include "pack/audio/window.h"

typedef struct EchoRemover EchoRemover;

EchoRemover *echo_remover_new(void);
void echo_remover_free(EchoRemover *remover);

// Forgets the room.
void echo_remover_reset(EchoRemover *remover);
// Call it before each window.
void echo_start_window(EchoRemover *remover, size_t size);

// `hearing` came from `samples`, which are replaced by `recorded` without its echoes. False, with
// no change, if echoes are only a small part of what is wrong with it.
bool echo_remove(EchoRemover *remover, const HeardBits *hearing, const float *recorded,
                 float *samples);

// Remembers the room that made `recorded`, if these trusted bits show it better than any before.
void echo_learn_room(EchoRemover *remover, const HeardBits *hearing, const float *recorded,
                     const float *samples);
// A room that did not help is the sooner replaced: the microphone may have been moved.
void echo_doubt_room(EchoRemover *remover);
bool echo_knows_room(const EchoRemover *remover);
// True if the room was learnt from the tones of 300 baud.
bool echo_room_is_slow(const EchoRemover *remover);
void echo_undo_room(EchoRemover *remover, const float *recorded, float *samples);

#endif
