// A ROM-PAC as its four 2 KB chips: NAME-1.rom for C000 up to NAME-4.rom for D800. Any one of a
// numbered set stands for all four.
#include "pack/formats/chips.h"

#include "common/files/file.h"
#include "common/files/output.h"
#include "pack/format.h"
#include "pack/formats/rom_pac.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static bool has_chip_size(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) && status.st_size == CHIP_SIZE;
}

bool pack_chips_are_a_set(char *const *paths, size_t count) {
    bool ok = count == CHIP_COUNT;
    for (size_t i = 0; ok && i < count; i++) {
        ok = has_chip_size(paths[i]);
    }
    Context quiet = {0};
    Buffer last = {0};
    ok = ok && file_read(&quiet, paths[CHIP_COUNT - 1], &last) && last.length == CHIP_SIZE &&
         rom_pac_has_vectors(last.bytes + CHIP_SIZE);
    buffer_free(&last);
    context_free(&quiet);
    return ok;
}

Image *pack_chips_read(Context *context, char *const *paths) {
    Buffer rom = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < CHIP_COUNT; i++) {
        ok = file_read(context, paths[i], &rom) &&
             (rom.length == (i + 1) * CHIP_SIZE ||
              report_error(context, in_file(paths[i]), "a chip must be %d bytes", CHIP_SIZE));
    }
    Image *image = ok ? rom_pac_image(paths[0], rom.bytes) : NULL;
    buffer_free(&rom);
    return image;
}

static size_t stem_length(const char *path) {
    const char *extension = path_extension(path);
    return *extension ? (size_t)(extension - 1 - path) : strlen(path);
}

static void free_paths(char **paths) {
    for (size_t i = 0; i < CHIP_COUNT; i++) {
        free(paths[i]);
    }
}

// The set that differs from `path` in the last digit before its extension, counted from 1 or 0.
static bool find_set(const char *path, char **paths) {
    const size_t stem = stem_length(path);
    for (char first = '1'; stem && isdigit((uint8_t)path[stem - 1]) && first >= '0'; first--) {
        for (int i = 0; i < CHIP_COUNT; i++) {
            paths[i] = copy_string(path);
            paths[i][stem - 1] = (char)(first + i);
        }
        if (path[stem - 1] >= first && path[stem - 1] < first + CHIP_COUNT &&
            pack_chips_are_a_set(paths, CHIP_COUNT)) {
            return true;
        }
        free_paths(paths);
    }
    return false;
}

static PackMatch recognize_chips(const PackInput *input) {
    char *paths[CHIP_COUNT];
    if (input->size != CHIP_SIZE || input->options->has_load || !find_set(input->path, paths)) {
        return MATCH_NONE;
    }
    free_paths(paths);
    return MATCH_SURE;
}

static Image *read_chips(const PackInput *input) {
    char *paths[CHIP_COUNT];
    if (!find_set(input->path, paths)) {
        emit_error(input->context, in_file(input->path), "the other three chips are missing");
        return NULL;
    }
    Image *image = pack_chips_read(input->context, paths);
    free_paths(paths);
    return image;
}

// All four are written before any is put in place, so that a failure leaves the old set whole.
static bool save_chips(const PackOutput *output, const ImageList *images) {
    uint8_t rom[PAC_SIZE];
    Output files[CHIP_COUNT];
    const int stem = (int)stem_length(output->path);
    size_t opened = 0;
    bool ok = pack_rom_pac(output->context, images->items[0], rom);
    while (ok && opened < CHIP_COUNT) {
        char *path =
            format_string("%.*s-%zu%s", stem, output->path, opened + 1, output->path + stem);
        ok = output_open(&files[opened], output->context, path);
        free(path);
        if (ok) {
            output_write(&files[opened], rom + opened * CHIP_SIZE, CHIP_SIZE);
            // Committing a failed write reports it, and closes the file.
            ok = !files[opened].first_errno || output_commit(&files[opened]);
            opened += ok;
        }
    }
    for (size_t i = 0; i < opened; i++) {
        if (ok) {
            ok = output_commit(&files[i]);
        } else {
            output_abandon(&files[i]);
        }
    }
    return ok;
}

const PackFormat chips_format = {
    .names = "chips",
    .extensions = "rom",
    .title = "a set of ROM-PAC chips",
    .kinds = PACK_KIND(IMAGE_CODE) | PACK_KIND(IMAGE_CPM),
    .holds = HOLDS_ADDRESS | HOLDS_ENTRY | HOLDS_GAPS,
    .has_fixed_start = true,
    .fixed_start = PAC_START,
    .from_snapshot = {PAC_START, PAC_START + PAC_SIZE},
    .recognize = recognize_chips,
    .read = read_chips,
    .save = save_chips,
};
