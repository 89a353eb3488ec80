#include "pack/sound/pulses.h"

static const float amplitude = 0.5F;

bool pulses_are_full(const Pulses *pulses) {
    return pulses->count > PULSE_LIMIT || pulses->runs.count > PULSE_RUN_LIMIT;
}

void pulses_flip(Pulses *pulses) {
    if (pulses_are_full(pulses)) {
        return;
    }
    const size_t count = pulses->runs.count;
    if (count && pulses->runs.items[count - 1].ticks == pulses->pending) {
        pulses->runs.items[count - 1].count++;
    } else {
        LIST_APPEND(&pulses->runs, (PulseRun){pulses->pending, 1});
    }
    pulses->count++;
    pulses->pending = 0;
    pulses->is_high = !pulses->is_high;
}

void pulses_hold(Pulses *pulses, uint64_t ticks) {
    pulses->ticks += ticks;
    // Two edges at one moment are none, so they can split a pulse that is too long to store.
    while (ticks > UINT32_MAX - pulses->pending && !pulses_are_full(pulses)) {
        ticks -= UINT32_MAX - pulses->pending;
        pulses->pending = UINT32_MAX;
        pulses_flip(pulses);
        pulses_flip(pulses);
    }
    pulses->pending += (uint32_t)ticks;
}

void pulses_set_level(Pulses *pulses, bool high) {
    if (pulses->is_high != high) {
        pulses_flip(pulses);
    } else {
        pulses->count += !pulses_are_full(pulses);
    }
}

void pulses_add(Pulses *pulses, uint32_t ticks, uint32_t count) {
    for (uint32_t i = 0; i < count && i < 2; i++) {
        pulses_flip(pulses);
        pulses_hold(pulses, ticks);
    }
    // The second edge ended a pulse of this length, so the rest join its run.
    if (count > 2 && !pulses_are_full(pulses)) {
        pulses->runs.items[pulses->runs.count - 1].count += count - 2;
        pulses->count += count - 2;
        pulses->ticks += (uint64_t)ticks * (count - 2);
        pulses->is_high ^= count & 1;
    }
}

static bool take_pulse(const Pulses *pulses, PulsePlayer *player) {
    if (player->run == pulses->runs.count) {
        return false;
    }
    const PulseRun *run = &pulses->runs.items[player->run];
    const uint32_t taken = run->ticks ? 1 : run->count;
    player->left = run->ticks * ((double)PULSE_SAMPLE_RATE / PULSE_TICKS_PER_SECOND);
    player->is_low ^= taken & 1;
    player->played += taken;
    if (player->played == run->count) {
        player->played = 0;
        player->run++;
    }
    return true;
}

// A sample is the mean of the wave over its time.
size_t pulses_play(const Pulses *pulses, PulsePlayer *player, float *samples, size_t count) {
    for (size_t n = 0; n < count; n++) {
        double room = 1;
        double area = 0;
        while (player->left < room) {
            area += player->is_low ? -player->left : player->left;
            room -= player->left;
            player->left = 0;
            if (!take_pulse(pulses, player)) {
                return n;
            }
        }
        player->left -= room;
        samples[n] = amplitude * (float)(area + (player->is_low ? -room : room));
    }
    return count;
}
