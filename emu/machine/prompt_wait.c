#include "emu/machine/prompt_wait.h"

#include "common/sorcerer.h"

enum {
    // Between reads of the keyboard: time to leave the Monitor and a BDOS and to come back, but not
    // for a statement of BASIC too.
    CLOSE_GAP = 1100,
    CLOSE_SCANS = 3,
    PATIENCE = 30 * CPU_HZ,
};

void prompt_wait_begin(PromptWait *wait, size_t left, uint64_t now) {
    wait->held = left;
    wait->since = now;
    wait->close_scans = 0;
}

void prompt_wait_start(PromptWait *wait, size_t left, uint64_t now) {
    prompt_wait_begin(wait, left ? left : wait->held, now);
    wait->traffic = 1;
}

void prompt_wait_start_early(PromptWait *wait) {
    wait->is_starting = true;
    wait->traffic = 1;
}

void prompt_wait_scan(PromptWait *wait, uint64_t shown) {
    if (wait->held) {
        wait->close_scans = shown == wait->shown ? wait->close_scans + 1 : 0;
        wait->held = wait->close_scans == CLOSE_SCANS ? 0 : wait->held;
        wait->shown = shown;
    }
}

Buffer prompt_wait_filter(PromptWait *wait, const Buffer *keys, size_t typed, uint64_t traffic,
                          uint64_t now) {
    if (wait->is_starting) {
        wait->is_starting = false;
        prompt_wait_begin(wait, keys->length - typed, now);
    }
    if (prompt_wait_is_idle(wait)) {
        return *keys;
    }
    if (traffic + 1 != wait->traffic) {
        wait->traffic = traffic + 1;
        wait->since = now;
    }
    // Whoever has just added keys, or taken some back, is watching and means them for now.
    if (keys->length - typed != wait->held || now - wait->since > PATIENCE) {
        wait->held = 0;
        return *keys;
    }
    wait->close_scans = now - wait->last_read < CLOSE_GAP ? wait->close_scans : 0;
    wait->last_read = now;
    wait->looks++;
    return (Buffer){keys->bytes, typed};
}
