#include "tests/support/scratch.h"

#include "common/files/file.h"
#include "common/files/output.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int enter_scratch(void **state) {
    const char *parent = getenv("TMPDIR");
    char *folder = format_string("%s/sorc-XXXXXX", parent ? parent : "/tmp");
    *state = folder;
    return !mkdtemp(folder) || chdir(folder) != 0;
}

static int remove_entry(const char *path, __attribute__((unused)) const struct stat *status,
                        __attribute__((unused)) int kind,
                        __attribute__((unused)) struct FTW *walk) {
    return remove(path);
}

int leave_scratch(void **state) {
    const int result = nftw(*state, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    free(*state);
    return result;
}

void save_bytes(const char *path, const Buffer *bytes) {
    Context quiet = {0};
    if (!output_save(&quiet, path, buffer_text(bytes), bytes->length)) {
        abort();
    }
}

Buffer saved_bytes(const char *path) {
    Context quiet = {0};
    Buffer bytes = {0};
    if (!file_read(&quiet, path, &bytes)) {
        abort();
    }
    context_free(&quiet);
    return bytes;
}
