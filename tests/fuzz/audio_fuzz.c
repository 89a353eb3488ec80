// Any bytes are decoded as a recording, and its files are found and plotted.
#include "pack/audio/plot.h"
#include "pack/read.h"
#include "pack/sound/reader.h"
#include "tests/fuzz/pack_input.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// A few bytes of FLAC can hold hours, which are slow to decode but find nothing new.
static bool is_short_recording(const char *path) {
    enum { FRAMES = 1024 };
    static float frames[FRAMES * SOUND_CHANNEL_LIMIT];
    const PackOptions options = {0};
    Context context = {0};
    PackInput input;
    SoundReader reader;
    bool is_short = true;
    if (pack_input_open(&input, &context, path, &options) && sound_open(&reader, &input)) {
        while (is_short && !reader.ended) {
            sound_read(&reader, frames, FRAMES);
            is_short = reader.seconds * reader.channel_count < 30;
        }
        sound_close(&reader);
    }
    pack_input_close(&input);
    context_free(&context);
    return is_short;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const uint8_t font[CHARGEN_SIZE];
    save_fuzz_input("in.wav", data, size);
    if (!is_short_recording("in.wav")) {
        return 0;
    }
    const PackOptions options = {.keep_bad = true};
    Context context = {0};
    TapeTakes takes = {0};
    PackContents contents;
    ImageList images = {0};
    if (pack_open(&context, "in.wav", &options, &takes, &contents) && contents.tape) {
        if (size % 16 == 0 && contents.tape->trace.count) {
            audio_plot_save(&context, "/dev/null", contents.tape, &takes.files, font);
        }
        tape_takes_settle(&context, &takes, &options);
        pack_collect(&context, &options, &takes, &contents, &images);
    }
    image_list_free(&images);
    pack_contents_free(&contents);
    tape_takes_free(&takes);
    context_free(&context);
    return 0;
}
