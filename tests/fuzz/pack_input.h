// The packager reads files, so its fuzzers put their input in one.
#ifndef TESTS_FUZZ_PACK_INPUT_H
#define TESTS_FUZZ_PACK_INPUT_H

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

static inline void save_fuzz_input(const char *path, const uint8_t *bytes, size_t count) {
    FILE *file = fopen(path, "wb");
    if (!file || fwrite(bytes, 1, count, file) != count || fclose(file) != 0) {
        abort();
    }
}

#endif
