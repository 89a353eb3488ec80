// Runs a program stepped and hurried under each analysis, and fails if anything differs. It prints
// the greatest share of the steps, in percent, that a hurried run had to show.
#include "emu/host/boot_options.h"
#include "emu/session/keys.h"
#include "load/load.h"
#include "load/roms.h"
#include "tests/inspect/fast/twins.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum { SLICE = 40000 };

static bool compare(Context *context, const BootOptions *boot, const ImageList *images,
                    uint32_t uses, char **argv, uint64_t *share) {
    AnalysedTwins *twins = analysed_twins_new(boot, images, uses);
    const bool has_keys =
        keys_from_text(context, in_file(argv[1]), argv[3], &twins->stepping.session.io.keys) &&
        keys_from_text(context, in_file(argv[1]), argv[3], &twins->hurried.session.io.keys);
    const char *difference = has_keys ? "" : "the keys";
    for (uint64_t slices = strtoull(argv[2], NULL, 10) / SLICE; slices > 0 && !*difference;
         slices--) {
        difference = analysed_twins_run(twins, SLICE);
    }
    const uint64_t shown = 100 * twins->hurried.steps_shown / twins->stepping.steps_shown;
    *share = shown > *share ? shown : *share;
    const char *last_difference = analysed_twins_finish(twins);
    difference = *difference ? difference : last_difference;
    if (*difference) {
        fprintf(stderr, "%s, under analyses %u: %s differs\n", argv[1], uses, difference);
    }
    return !*difference;
}

int main(int argc, char **argv) {
    static const uint32_t choices[] = {USES_CHECKS | USES_TALLY, USES_PROFILE,
                                       USES_CHECKS | USES_PROFILE | USES_GAUGE};
    if (argc != 4) {
        fputs("usage: twins_tool PROGRAM CYCLES KEYS\n", stderr);
        return 2;
    }
    Context context = {0};
    LoadRequest request = {0};
    LoadedRoms roms = {0};
    ImageList images = {0};
    LIST_APPEND(&request.paths, argv[1]);
    bool ok = load_roms(&context, &request.roms, &roms) &&
              load_program_to_run(&context, &request, &images);
    uint64_t share = 0;
    for (size_t i = 0; ok && i < COUNT_OF(choices); i++) {
        const BootOptions boot = boot_options_for(&request, &roms);
        ok = compare(&context, &boot, &images, choices[i], argv, &share);
    }
    printf("%" PRIu64 "\n", share);
    image_list_free(&images);
    load_roms_free(&roms);
    load_request_free(&request);
    context_free(&context);
    return !ok;
}
