// Live sound. The device is opened at the first sound, so a silent program never needs one.
#include "emu/devices/speaker.h"
#include "emu/window/window.h"

// A cushion of silence is queued ahead of the sound, so that a late frame leaves no gap. The host's
// clock and the device's drift apart, so a frame is left out once the queue passes the longest
// delay. A silent frame is left out sooner, since nobody can hear that.
enum { CUSHION_SAMPLES = SOUND_RATE / 20, LONGEST_DELAY_SAMPLES = SOUND_RATE / 5, CHUNK = 512 };

static void open_device(Window *window) {
    const Sdl *sdl = &window->sdl;
    const SDL_AudioSpec format = {SOUND_RATE, AUDIO_S16SYS, .channels = 1, .samples = CHUNK};
    const int quiet = sdl_begin_quiet();
    if (sdl->InitSubSystem(SDL_INIT_AUDIO) == 0) {
        window->speaker = sdl->OpenAudioDevice(NULL, 0, &format, NULL, 0);
    }
    sdl_end_quiet(quiet);
    window->sound = window->speaker ? SOUND_OPEN : SOUND_MISSING;
    if (window->speaker) {
        sdl->PauseAudioDevice(window->speaker, 0);
    }
}

static bool is_silent(const int16_t *samples, size_t count) {
    while (count > 0 && samples[count - 1] == 0) {
        count--;
    }
    return count == 0;
}

bool window_play(Display *display, const int16_t *samples, size_t count) {
    static const int16_t cushion[CUSHION_SAMPLES];
    Window *window = (Window *)display;
    const Sdl *sdl = &window->sdl;
    const bool silent = is_silent(samples, count);
    if (window->sound == SOUND_UNTRIED && !silent) {
        open_device(window);
    }
    if (window->sound != SOUND_OPEN) {
        return window->sound == SOUND_UNTRIED;
    }
    const size_t queued = sdl->GetQueuedAudioSize(window->speaker) / sizeof *samples;
    if (queued == 0) {
        sdl->QueueAudio(window->speaker, cushion, sizeof cushion);
    }
    if (queued < (silent ? 2 * CUSHION_SAMPLES : LONGEST_DELAY_SAMPLES)) {
        sdl->QueueAudio(window->speaker, samples, (uint32_t)(count * sizeof *samples));
    }
    return true;
}
