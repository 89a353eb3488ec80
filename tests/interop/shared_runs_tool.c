// shared_runs_tool OURS ADDRESS THEIRS [FIRST-LAST...]: lists each run of more than ten bytes of
// our ROM, which lies at ADDRESS, that is also anywhere in theirs, and fails if there is one. It
// shows only our addresses and lengths. Messages, padding and the ranges given do not count.
#include "common/files/file.h"
#include "common/text/search.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Two programmers who need the same few instructions often write the same ten bytes.
enum { LONGEST_CHANCE_RUN = 10, SHORTEST_MESSAGE = 5, SHORTEST_PADDING = 5 };

static bool is_text(uint8_t byte) {
    return isupper(byte) || isdigit(byte) || (byte && strchr(" -?\r\n", byte));
}

// Bytes that any compatible ROM would have are marked in `excused`.
static void excuse_text_and_padding(const Buffer *rom, bool *excused) {
    for (size_t start = 0; start < rom->length; start++) {
        size_t text = start;
        size_t padding = start;
        while (text < rom->length && is_text(rom->bytes[text])) {
            text++;
        }
        while (padding < rom->length && rom->bytes[padding] == rom->bytes[start]) {
            padding++;
        }
        if (text - start >= SHORTEST_MESSAGE) {
            memset(excused + start, true, text - start);
        }
        if (padding - start >= SHORTEST_PADDING) {
            memset(excused + start, true, padding - start);
        }
    }
}

static bool excuse_range(const char *range, size_t address, size_t size, bool *excused) {
    char *rest = NULL;
    const size_t first = strtoul(range, &rest, 16);
    const size_t last = *rest == '-' ? strtoul(rest + 1, NULL, 16) : 0;
    if (first < address || last < first || last >= address + size) {
        return false;
    }
    memset(excused + (first - address), true, last - first + 1);
    return true;
}

static size_t report_runs(const Buffer *ours, size_t address, const Buffer *theirs,
                          const bool *excused) {
    size_t count = 0;
    size_t longest = 0;
    for (size_t start = 0; start < ours->length; start++) {
        size_t length = 0;
        while (start + length < ours->length && !excused[start + length] &&
               bytes_find(theirs->bytes, theirs->length, ours->bytes + start, length + 1)) {
            length++;
        }
        longest = length > longest ? length : longest;
        if (length > LONGEST_CHANCE_RUN) {
            printf("%04zX: %zu bytes in common\n", address + start, length);
            start += length - 1;
            count++;
        }
    }
    printf("longest run in common: %zu bytes\n", longest);
    return count;
}

int main(int argc, char **argv) {
    Context context = {0};
    Buffer ours = {0};
    Buffer theirs = {0};
    bool usable = argc >= 4 && file_read(&context, argv[1], &ours) &&
                  file_read(&context, argv[3], &theirs) && ours.length && theirs.length;
    const size_t address = usable ? strtoul(argv[2], NULL, 16) : 0;
    bool *excused = allocate(ours.length + 1, sizeof *excused);
    for (int i = 4; usable && i < argc; i++) {
        usable = excuse_range(argv[i], address, ours.length, excused);
    }
    int status = 2;
    if (usable) {
        excuse_text_and_padding(&ours, excused);
        status = report_runs(&ours, address, &theirs, excused) > 0;
    } else {
        fputs("usage: shared_runs_tool OURS ADDRESS THEIRS [FIRST-LAST...]\n", stderr);
    }
    free(excused);
    buffer_free(&ours);
    buffer_free(&theirs);
    context_free(&context);
    return status;
}
