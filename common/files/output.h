// Writing a file all or nothing: until the commit, whatever was at the path stays as it was, even
// through a kill or a full disk. Devices, pipes, descriptors such as /dev/stderr and "-" (standard
// output) are written directly.
//
// A file that has other hard links, an owner that we cannot give, or a folder that we cannot write
// is overwritten in place at the commit. SIGKILL or a power cut can leave that half done, and so
// can a full disk where old blocks are not reused, as on Btrfs and ZFS.
#ifndef COMMON_FILES_OUTPUT_H
#define COMMON_FILES_OUTPUT_H

#include "common/diagnostics/report.h"

typedef struct {
    Context *context;
    char *path;      // as the user gave it
    char *target;    // with links followed; NULL when written directly
    char *temporary; // NULL while the new file has no name
    int descriptor;  // for libraries that write and seek by themselves
    int first_errno; // of the first failed write; such a library's caller may set it
    bool overwrites; // the commit copies into the old file, instead of replacing it
    bool is_synced;  // set it for what cannot be made again: the commit then waits for the disk
} Output;

// False, with a message, if `path` is one of the context's inputs.
bool output_is_allowed(Context *context, const char *path);
// As output_is_allowed, and also false if `path` cannot be written. Nothing there is changed, so
// this can be asked before a long run rather than after it.
bool output_check(Context *context, const char *path);
// True for a descriptor, a pipe or a device: what is written there is not replaced later.
bool output_is_stream(const char *path);
// True if writing one of the two would replace the other.
bool outputs_clash(const char *first, const char *second);

// On success the output must later be committed or abandoned.
bool output_open(Output *output, Context *context, const char *path);
// A failure is kept, and reported by the commit.
void output_write(Output *output, const void *bytes, size_t count);
// Puts the new file in place, or reports why not. Either way the output is closed.
bool output_commit(Output *output);
void output_abandon(Output *output);

// As output_open, for a name that the user did not choose. A link there is replaced, not followed,
// and nothing is ever written in place.
bool output_open_name(Output *output, Context *context, const char *path);

// Changes to several files that belong together.
typedef struct {
    Output *outputs; // each from output_open_name
    size_t output_count;
    char *const *erasures; // paths
    size_t erasure_count;
    bool is_synced; // the erasures wait for the disk
} OutputBatch;

// Nothing is replaced or erased until every new file is whole, so a full disk changes nothing. Only
// SIGKILL or a power cut among the renamings can leave some files old and some new. Either way the
// outputs are closed.
bool output_commit_batch(Context *context, const OutputBatch *batch);

// Open, write and commit in one.
bool output_save(Context *context, const char *path, const void *bytes, size_t count);
// Likewise with `is_synced`, for a recording.
bool output_save_synced(Context *context, const char *path, const void *bytes, size_t count);
// Likewise for a file that must never be half written. It is overwritten in place only if its
// folder cannot be written, so any other hard link keeps the old bytes.
bool output_save_whole(Context *context, const char *path, const void *bytes, size_t count);

#endif
