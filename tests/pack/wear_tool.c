// The longer runs of the model of wear, for the benchmarks.
//
//     wear_tool curve BAUD FILES SNR...   how many 2 KB files come back whole at each ratio
//     wear_tool honesty BLOCKS            blocks, those the checksum passes, recovered, forged
//     wear_tool harsh BAUD FILES [NAME]   the same for each harsh case, or those whose names begin
//     so wear_tool room BAUD FILES DB...     and for a room at each level wear_tool record PATH
//     twenty 2 KB files with mild wear of every kind
#include "tests/pack/read_back.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FILE_SIZE = 2048, LONG_FILE_SIZE = 32768, RECORDED_FILES = 20 };

static void print_curve(bool slow, long files, char **ratios) {
    for (; *ratios; ratios++) {
        long whole = 0;
        size_t forged = 0;
        for (long seed = 0; seed < files; seed++) {
            const Wear wear = {.seed = (uint64_t)seed,
                               .slow = slow,
                               .sine = seed % 2,
                               .level = 0.1,
                               .noisy = true,
                               .snr = strtod(*ratios, NULL)};
            const Outcome outcome = run_trial(&wear, FILE_SIZE);
            whole += outcome.whole;
            forged += outcome.forged;
        }
        printf("%s %ld %zu\n", *ratios, whole, forged);
    }
}

// Prints how many files came back whole and how many blocks were forged. The files take each kind
// of content in turn.
static void print_trials(Wear wear, bool slow, long files, const char *name) {
    long whole = 0;
    size_t forged = 0;
    wear.slow = slow;
    wear.rate = 16000;
    for (long seed = 0; seed < files; seed++) {
        wear.seed = (uint64_t)seed;
        wear.sine = seed / 2 % 2;
        const Outcome outcome = run_trial_of(&wear, (Content)(seed % CONTENT_COUNT), FILE_SIZE);
        whole += outcome.whole;
        forged += outcome.forged;
    }
    printf("%ld %zu %s\n", whole, forged, name);
}

static void print_harsh(bool slow, long files, const char *start) {
    for (const WearCase *harsh = harsh_cases; harsh->name; harsh++) {
        if (!start || strncmp(harsh->name, start, strlen(start)) == 0) {
            print_trials(harsh->wear, slow, files, harsh->name);
        }
    }
}

static void print_rooms(bool slow, long files, char **levels) {
    for (; *levels; levels++) {
        print_trials((Wear){.level = 0.2, .room = strtod(*levels, NULL)}, slow, files, *levels);
    }
}

// From where a block has about one error to where it has ten, with and without clicks. At this rate
// the noise of -4 to -6.5 dB over a 44.1 kHz recording is 6.6 dB less.
static void print_honesty(size_t blocks) {
    Honesty honesty = {0};
    for (uint64_t seed = 0; honesty.blocks < blocks && seed < blocks; seed++) {
        const Wear wear = {.seed = seed,
                           .rate = 9600,
                           .sine = true,
                           .level = 0.1,
                           .noisy = true,
                           .snr = 2.6 - (double)(seed % 6) / 2,
                           .clicks = seed % 5 ? 0 : 1};
        measure_honesty(&wear, LONG_FILE_SIZE, &honesty);
    }
    printf("%zu %zu %zu %zu\n", honesty.blocks, honesty.checksummed, honesty.recovered,
           honesty.forged);
}

static void record(const char *path) {
    Random random = {1};
    Buffer tape = {0};
    for (int i = 0; i < RECORDED_FILES; i++) {
        Buffer data = random_bytes(&random, FILE_SIZE);
        append_saved_file(&tape, (char[]){'F', (char)('A' + i), 0}, &data);
        buffer_free(&data);
    }
    const WearCase *worn = wear_cases;
    while (strcmp(worn->name, "all of them, milder") != 0) {
        worn++;
    }
    wear_record(&worn->wear, &tape, path);
    buffer_free(&tape);
}

int main(int argc, char **argv) {
    if (argc > 4 && strcmp(argv[1], "curve") == 0) {
        print_curve(strcmp(argv[2], "300") == 0, strtol(argv[3], NULL, 10), argv + 4);
    } else if (argc > 3 && strcmp(argv[1], "harsh") == 0) {
        print_harsh(strcmp(argv[2], "300") == 0, strtol(argv[3], NULL, 10), argv[4]);
    } else if (argc > 4 && strcmp(argv[1], "room") == 0) {
        print_rooms(strcmp(argv[2], "300") == 0, strtol(argv[3], NULL, 10), argv + 4);
    } else if (argc == 3 && strcmp(argv[1], "honesty") == 0) {
        print_honesty(strtoul(argv[2], NULL, 10));
    } else if (argc == 3 && strcmp(argv[1], "record") == 0) {
        record(argv[2]);
    } else {
        fputs("usage: wear_tool curve BAUD FILES SNR... | harsh BAUD FILES [NAME] |\n"
              "       room BAUD FILES DB... | honesty BLOCKS | record PATH\n",
              stderr);
        return 2;
    }
    return 0;
}
