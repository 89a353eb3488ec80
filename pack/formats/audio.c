// A tape as a recording, in any file that libsndfile reads.
#include "pack/audio/decode.h"
#include "pack/audio/modulate.h"

static PackMatch recognize_audio(const PackInput *input) {
    return input->is_audio ? MATCH_SURE : MATCH_NONE;
}

static bool save_audio(const PackOutput *output, const ImageList *images) {
    TapeLayout layout = {0};
    const bool ok =
        tape_lay_out(output, images, &layout) && audio_modulate_to_file(output, &layout);
    tape_layout_free(&layout);
    return ok;
}

const PackFormat audio_format = {
    .names = "wav",
    .extensions = "wav flac ogg oga mp3 aiff aif au caf w64",
    .title = "a recording",
    .kinds = TAPE_KINDS,
    .holds = TAPE_HOLDS,
    .recognize = recognize_audio,
    .play = audio_decode,
    .save = save_audio,
};
