// At 1200 baud every bit begins with an edge, and the direction of each edge is all there is to
// know: the wave is one pulse for each, added up. Whatever a recorder does to the wave, it does to
// that pulse. So the pulse is measured, and then the filter that best finds it in the noise at
// hand.
#ifndef PACK_AUDIO_EQUALIZER_H
#define PACK_AUDIO_EQUALIZER_H

#include "pack/audio/window.h"

// A wave has EDGE_PARTS values for each edge, two before it and two after. Waves, and arrays of one
// value an edge, have room for EDGE_PADDING more edges of zeros at each end.
enum { EDGE_PARTS = 4, EDGE_PADDING = 16 };
enum { PULSE_LEAD = 4, PULSE_EDGES = 12, FILTER_LEAD = 5, FILTER_EDGES = 10 };

typedef struct {
    float parts[PULSE_EDGES * EDGE_PARTS]; // from PULSE_LEAD edges before its own
} EdgePulse;

typedef struct {
    float taps[FILTER_EDGES * EDGE_PARTS]; // likewise from FILTER_LEAD
} EdgeFilter;

// The pulse that best gives `wave` from `edges`, each a direction times a level. An edge's weight
// is the inverse of the noise's power there.
EdgePulse edge_pulse_measure(const float *wave, const float *edges, const float *weights,
                             size_t count);
void edge_pulse_synthesize(const EdgePulse *pulse, const float *edges, size_t count, float *wave);

// The filter of least mean square error, given the wave's `residue` once the pulses are taken out.
EdgeFilter edge_filter_design(const EdgePulse *pulse, const float *residue, const float *edges,
                              const float *weights, size_t count);
void edge_filter_apply(const EdgeFilter *filter, const float *wave, size_t count, float *edges);
// Runs it along a whole window of samples, in which a bit lasts `period`.
void edge_filter_run(const EdgeFilter *filter, float period, const float *samples, size_t size,
                     float *filtered);

#endif
