// CP/M and its utilities look at the keyboard as they work, and take any key for a wish to stop. So
// once a machine has used a disk, a line that was typed ahead is held back as a person would hold
// it: until the program does nothing but ask the Monitor for a key, or seems never to be going to.
#ifndef EMU_MACHINE_PROMPT_WAIT_H
#define EMU_MACHINE_PROMPT_WAIT_H

#include "common/buffer.h"

// It holds no pointer. A zeroed PromptWait holds nothing back.
typedef struct {
    size_t held;         // how many keys were left as the wait began; 0 if there is no wait
    uint64_t traffic;    // 1 more than the controller's count, when last seen; 0 before the start
    uint64_t since;      // when that last changed, or the wait began
    uint64_t last_read;  // of the keyboard's port
    uint64_t shown;      // the machine's count of characters, at the last scan
    bool is_starting;    // the keys have yet to be counted
    uint8_t close_scans; // in a row, with no other work between them
    uint64_t looks; // counts the reads that were put off, so that the wait is not taken for idling
} PromptWait;

// The program is about to start, and is known to be one for disks.
void prompt_wait_start_early(PromptWait *wait);
// The first disk is being used. `left` counts the keys if none has been typed yet, and is else 0.
void prompt_wait_start(PromptWait *wait, size_t left, uint64_t now);
// The typist is about to begin a line, with `left` keys to go.
void prompt_wait_begin(PromptWait *wait, size_t left, uint64_t now);
// The Monitor has begun a scan.
void prompt_wait_scan(PromptWait *wait, uint64_t shown);
// The keys as the typist should see them, having typed `typed`. The result borrows their bytes.
Buffer prompt_wait_filter(PromptWait *wait, const Buffer *keys, size_t typed, uint64_t traffic,
                          uint64_t now);

// True if prompt_wait_filter would change nothing and hold nothing back.
static inline bool prompt_wait_is_idle(const PromptWait *wait) {
    return !wait->is_starting && (!wait->held || !wait->traffic);
}

#endif
