// shared_runs_tool [-N] OURS ADDRESS THEIRS [FIRST-LAST...]: compares two ROMs that lie at ADDRESS,
// and fails if ours has either of these in common with any part of theirs:
//   - a run of more than ten bytes;
//   - a run of ten instructions (or N), in any order and whichever way each is spelled. -0 leaves
//     this out, for a ROM that holds no code.
// It shows only our addresses and lengths, never their code. Messages, padding and the ranges given
// are stepped over.
#include "common/files/file.h"
#include "common/text/search.h"
#include "tests/interop/instruction_meaning.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Two programmers who need the same few instructions often write the same ten bytes.
enum { LONGEST_CHANCE_RUN = 10, SHORTEST_MESSAGE = 5, SHORTEST_PADDING = 5 };
enum { RUN_INSTRUCTIONS = 10, LONGEST_INSTRUCTION = 4, UNUSED_BYTE = 0xFF };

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

static size_t report_byte_runs(const Buffer *ours, size_t address, const Buffer *theirs,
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

// The meaning of the instruction that would begin at each byte. Where instructions really begin
// need not be known, since every beginning is tried.
static InstructionMeaning *meanings_of(const Buffer *rom, size_t address) {
    InstructionMeaning *meanings = allocate(rom->length, sizeof *meanings);
    const Segment range = {(uint32_t)address, (uint32_t)(address + rom->length)};
    for (size_t at = 0; at < rom->length; at++) {
        uint8_t bytes[LONGEST_INSTRUCTION] = {0};
        const size_t left = rom->length - at;
        memcpy(bytes, rom->bytes + at, left < sizeof bytes ? left : sizeof bytes);
        meanings[at] = instruction_meaning(bytes, (uint16_t)(address + at), range);
    }
    return meanings;
}

typedef struct {
    const Buffer *rom;
    InstructionMeaning *meanings;
    const bool *excused; // may be NULL
} Code;

static bool is_stepped_over(const Code *code, size_t at) {
    return code->rom->bytes[at] == UNUSED_BYTE || (code->excused && code->excused[at]);
}

// Adds up the meanings of `count` instructions, which makes their order not matter. Returns where
// they end, or 0 if there are not that many.
static size_t sum_run(const Code *code, size_t at, size_t count, uint64_t *sum) {
    *sum = 0;
    while (count > 0 && at < code->rom->length) {
        if (is_stepped_over(code, at)) {
            at++;
        } else {
            *sum += code->meanings[at].hash;
            at += code->meanings[at].length;
            count--;
        }
    }
    return count == 0 ? at : 0;
}

static size_t report_instruction_runs(const Code *ours, size_t address, const Code *theirs,
                                      size_t run_length) {
    LIST(uint64_t) their_sums = {0};
    uint64_t sum = 0;
    for (size_t at = 0; sum_run(theirs, at, run_length, &sum); at++) {
        LIST_APPEND(&their_sums, sum);
    }
    size_t count = 0;
    size_t reported_to = 0;
    for (size_t at = 0, end; (end = sum_run(ours, at, run_length, &sum)); at++) {
        bool is_shared = false;
        for (size_t i = 0; i < their_sums.count && !is_stepped_over(ours, at); i++) {
            is_shared |= their_sums.items[i] == sum;
        }
        if (is_shared && end > reported_to) {
            printf("%04zX-%04zX: the same %zu instructions\n", address + at, address + end - 1,
                   run_length);
            reported_to = end;
            count++;
        }
    }
    printf("runs of %zu instructions in common: %zu\n", run_length, count);
    free(their_sums.items);
    return count;
}

static size_t report_runs(const Buffer *ours, size_t address, const Buffer *theirs,
                          const bool *excused, size_t run_length) {
    const Code our_code = {ours, meanings_of(ours, address), excused};
    const Code their_code = {theirs, meanings_of(theirs, address)};
    size_t count = report_byte_runs(ours, address, theirs, excused);
    count += run_length ? report_instruction_runs(&our_code, address, &their_code, run_length) : 0;
    free(our_code.meanings);
    free(their_code.meanings);
    return count;
}

int main(int argc, char **argv) {
    size_t run_length = RUN_INSTRUCTIONS;
    if (argc > 1 && argv[1][0] == '-') {
        run_length = strtoul(argv[1] + 1, NULL, 10);
        argc--;
        argv++;
    }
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
        status = report_runs(&ours, address, &theirs, excused, run_length) > 0;
    } else {
        fputs("usage: shared_runs_tool [-N] OURS ADDRESS THEIRS [FIRST-LAST...]\n", stderr);
    }
    free(excused);
    buffer_free(&ours);
    buffer_free(&theirs);
    context_free(&context);
    return status;
}
