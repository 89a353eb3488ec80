// Any bytes are read for their samples, with no decoding, so that the readers get many runs: TZX,
// the frames and joins of compressed files, and what comes back from ffmpeg.
#include "pack/sound/reader.h"
#include "tests/fuzz/pack_input.h"

#include <sys/stat.h>

int LLVMFuzzerInitialize(int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)
const char *__lsan_default_suppressions(void);

// libsndfile 1.2.0 leaks this when it refuses a Vorbis header.
const char *__lsan_default_suppressions(void) {
    return "leak:vorbis_info_init";
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp,readability-identifier-naming)

enum { FRAMES = 4096, READ_LIMIT = 64 };

// This ffmpeg answers with what follows the file's signature.
int LLVMFuzzerInitialize(int *count, char ***arguments) { // NOLINT(readability-non-const-parameter)
    static const char script[] = "#!/bin/sh\nexec tail -c +13\n";
    (void)count;
    (void)arguments;
    save_fuzz_input("ffmpeg", (const uint8_t *)script, sizeof script - 1);
    return chmod("ffmpeg", S_IRWXU) || setenv("PATH", ".:/usr/bin:/bin", 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static float frames[FRAMES * SOUND_CHANNEL_LIMIT];
    const PackOptions options = {0};
    Context context = {0};
    PackInput input;
    SoundReader reader;
    save_fuzz_input("in.wav", data, size);
    if (pack_input_open(&input, &context, "in.wav", &options) && sound_open(&reader, &input)) {
        for (int i = 0; i < READ_LIMIT && !reader.ended; i++) {
            sound_read(&reader, frames, FRAMES);
        }
        if (reader.ended) {
            sound_report(&reader);
        }
        sound_close(&reader);
    }
    pack_input_close(&input);
    context_free(&context);
    return 0;
}
