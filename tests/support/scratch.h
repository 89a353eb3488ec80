// A folder for the files of a unit test.
#ifndef TESTS_SUPPORT_SCRATCH_H
#define TESTS_SUPPORT_SCRATCH_H

#include "common/buffer.h"

// A new, empty folder becomes the current one, until `leave_scratch` removes it. Both suit cmocka.
int enter_scratch(void **state);
int leave_scratch(void **state);
// Aborts if the file cannot be written.
void save_bytes(const char *path, const Buffer *bytes);
// Aborts if the file cannot be read.
Buffer saved_bytes(const char *path);

#endif
