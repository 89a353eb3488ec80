#include "emu/host/watch.h"

#include "common/alloc.h"
#include "common/clock.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

#define SHORTEST_INTERVAL 0.01
// With hundreds of files, this keeps the looking to a twentieth of the time.
#define INTERVAL_PER_FILE 40e-6

// An editor may empty or remove a file some moments before it writes the new text.
enum { SETTLING_LOOKS = 2, SETTLING_LOOKS_IF_GONE = 15 };

static uint64_t stamp_of(const char *path, bool *is_gone) {
    struct stat status;
    if (stat(path, &status) != 0) {
        *is_gone = true;
        return 0;
    }
    *is_gone = status.st_size == 0;
    const uint64_t facts[] = {(uint64_t)status.st_ino,         (uint64_t)status.st_size,
                              (uint64_t)status.st_mtim.tv_sec, (uint64_t)status.st_mtim.tv_nsec,
                              (uint64_t)status.st_ctim.tv_sec, (uint64_t)status.st_ctim.tv_nsec};
    uint64_t stamp = 1;
    for (size_t i = 0; i < COUNT_OF(facts); i++) {
        stamp = (stamp ^ stamp >> 32 ^ facts[i]) * UINT64_C(0x9E3779B97F4A7C15);
    }
    return stamp;
}

static const WatchedFile *find(const Watch *watch, const char *path) {
    for (size_t i = 0; i < watch->files.count; i++) {
        if (strcmp(watch->files.items[i].path, path) == 0) {
            return &watch->files.items[i];
        }
    }
    return NULL;
}

bool watch_includes(const Watch *watch, const char *path) {
    return find(watch, path) != NULL;
}

void watch_carry_over(Watch *watch, const Watch *earlier, const char *path) {
    const WatchedFile *known = find(earlier, path);
    bool is_gone = false;
    if (!find(watch, path)) {
        LIST_APPEND(&watch->files, (WatchedFile){copy_string(path),
                                                 known ? known->stamp : stamp_of(path, &is_gone)});
    }
}

void watch_add(Watch *watch, const char *path) {
    watch_carry_over(watch, &(Watch){0}, path);
}

bool watch_has_changed(Watch *watch) {
    if (watch->files.count == 0 || clock_now() < watch->next_look) {
        return false;
    }
    const double start = clock_now();
    const bool has_settled = watch->looks_left == 1;
    watch->looks_left -= watch->looks_left > 0;
    for (size_t i = 0; i < watch->files.count; i++) {
        bool is_gone = false;
        const uint64_t stamp = stamp_of(watch->files.items[i].path, &is_gone);
        if (stamp != watch->files.items[i].stamp) {
            watch->files.items[i].stamp = stamp;
            watch->looks_left = is_gone ? SETTLING_LOOKS_IF_GONE : SETTLING_LOOKS;
        }
    }
    const double rest = (double)watch->files.count * INTERVAL_PER_FILE;
    watch->next_look = start + (rest > SHORTEST_INTERVAL ? rest : SHORTEST_INTERVAL);
    return has_settled && watch->looks_left == 0;
}

void watch_free(Watch *watch) {
    for (size_t i = 0; i < watch->files.count; i++) {
        free(watch->files.items[i].path);
    }
    free(watch->files.items);
    *watch = (Watch){0};
}
