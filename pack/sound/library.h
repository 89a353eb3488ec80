// libsndfile, which is loaded when it is wanted, and the files under it.
#ifndef PACK_SOUND_LIBRARY_H
#define PACK_SOUND_LIBRARY_H

#include "common/context.h"
#include "common/library.h"

// libsndfile by itself would not say why a read or a write failed.
typedef struct {
    int descriptor;
    int64_t start;            // in the file, of the stream's first byte
    int64_t position, length; // in the stream
    int64_t claimed_length;   // if more than `length`, what libsndfile is told
    int first_errno;
    int64_t patched_at; // if not 0, four bytes here are read as `patch`
    uint32_t patch;
} SoundStream;

// Returns how many bytes it read.
int64_t sound_stream_read(SoundStream *stream, void *bytes, int64_t count);

#ifdef SORC_SNDFILE
#include <sndfile.h>

#define SNDFILE_FUNCTIONS(X)                                                                       \
    X(sf_open_virtual)                                                                             \
    X(sf_close)                                                                                    \
    X(sf_error) X(sf_strerror) X(sf_seek) X(sf_readf_float) X(sf_readf_short) X(sf_write_short)

// By number, since libsndfile names them only from version 1.1.
enum { SOUND_FORMAT_MPEG = 0x230000, SOUND_FORMAT_LAYER_III = 0x0082 };

typedef struct {
    SNDFILE_FUNCTIONS(LIBRARY_MEMBER)
} SoundLibrary;

// False, with a message about `path`, if it is not installed.
bool sound_library_load(SoundLibrary *library, Context *context, const char *path);
// NULL if the library refuses the stream; its sf_strerror says why. The stream must not move.
SNDFILE *sound_library_open(const SoundLibrary *library, SoundStream *stream, int mode,
                            SF_INFO *info);
#endif

#endif
