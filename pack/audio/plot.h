// A picture of a recording: its level, speed and confidence along its length, and its blocks.
#ifndef PACK_AUDIO_PLOT_H
#define PACK_AUDIO_PLOT_H

#include "pack/tape/file.h"

// `font` is the character ROM.
bool audio_plot_save(Context *context, const char *path, const Tape *tape,
                     const TapeFileList *files, const uint8_t *font);

#endif
