// Where there is O_TMPFILE, this makes it known.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)

#include "common/files/output.h"

#include "common/files/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

// A batch names all its files at once, and a disk has up to 128.
enum { NAME_ATTEMPTS = 1000 };
enum { LINK_DEPTH_LIMIT = 40, DESCRIPTOR_DIGITS = 9, COPY_CHUNK = 65536 };

// The descriptor that a path such as /dev/fd/3 stands for, or -1.
static int descriptor_spelled(const char *path) {
    static const char *const standard[] = {"/dev/stdin", "/dev/stdout", "/dev/stderr"};
    for (size_t i = 0; i < COUNT_OF(standard); i++) {
        if (strcmp(path, standard[i]) == 0) {
            return (int)i;
        }
    }
    const char *name = path_name(path);
    const size_t digits = strspn(name, "0123456789");
    if (!digits || digits > DESCRIPTOR_DIGITS || name[digits]) {
        return -1;
    }
    char *folder = path_beside(path, ".");
    const bool is_descriptor = paths_name_one_file(folder, "/dev/fd/.");
    free(folder);
    return is_descriptor ? (int)strtol(name, NULL, 10) : -1;
}

// Replacing a link would leave the file that it names stale. A descriptor is a link too on Linux,
// but is not followed, since it may be appending.
static char *follow_links(const char *path) {
    char *target = copy_string(path);
    for (int depth = 0; depth < LINK_DEPTH_LIMIT && descriptor_spelled(target) < 0; depth++) {
        char link[PATH_MAX] = {0};
        if (readlink(target, link, sizeof link - 1) < 0) {
            break;
        }
        char *next = path_beside(target, link);
        free(target);
        target = next;
    }
    return target;
}

// The descriptor that `path` leads to, or -1 if it is a file's name.
static int descriptor_named(const char *path) {
    if (strcmp(path, "-") == 0) {
        return STDOUT_FILENO;
    }
    char *target = follow_links(path);
    const int descriptor = descriptor_spelled(target);
    free(target);
    return descriptor;
}

// Gives the new file a name beside its target, creating it unless it is already open.
static bool name_temporary(Output *output) {
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        char text[64];
        snprintf(text, sizeof text, ".sorc-%ld-%d.tmp", (long)getpid(), attempt);
        char *name = path_beside(output->target, text);
        bool named = false;
        if (output->descriptor >= 0) {
            snprintf(text, sizeof text, "/proc/self/fd/%d", output->descriptor);
            named = linkat(AT_FDCWD, text, AT_FDCWD, name, AT_SYMLINK_FOLLOW) == 0;
        } else {
            output->descriptor = open(name, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
            named = output->descriptor >= 0;
        }
        if (named) {
            output->temporary = name;
            return true;
        }
        free(name);
        if (errno != EEXIST) {
            break;
        }
    }
    return false;
}

static void create_temporary(Output *output) {
#ifdef O_TMPFILE
    // A file with no name leaves no litter after a kill. Naming it later takes /proc.
    if (access("/proc/self/fd", X_OK) == 0) {
        char *folder = path_beside(output->target, ".");
        output->descriptor = open(folder, O_TMPFILE | O_RDWR | O_CLOEXEC, 0666);
        free(folder);
    }
#endif
    if (output->descriptor < 0) {
        name_temporary(output);
    }
}

// For a file in a folder that cannot be written.
static int create_temporary_elsewhere(void) {
    FILE *file = tmpfile();
    const int descriptor = file ? fcntl(fileno(file), F_DUPFD_CLOEXEC, 0) : -1;
    if (file) {
        fclose(file);
    }
    return descriptor;
}

// A new file can take the place of an old one only if no one could tell the difference.
static void prepare_to_replace(Output *output, const struct stat *old) {
    output->overwrites = old->st_nlink > 1;
    if (output->descriptor >= 0) {
        struct stat made;
        const bool has_owner = fstat(output->descriptor, &made) == 0 &&
                               made.st_uid == old->st_uid && made.st_gid == old->st_gid;
        fchmod(output->descriptor, old->st_mode & 0777);
        output->overwrites |=
            !has_owner && fchown(output->descriptor, old->st_uid, old->st_gid) != 0;
    } else if (errno == EACCES || errno == EPERM || errno == EROFS) {
        output->overwrites = true;
        output->descriptor = create_temporary_elsewhere();
    }
}

// Ours are all closed on exec, so one that is was not handed to us.
static int copy_descriptor(int descriptor) {
    if (fcntl(descriptor, F_GETFD) != 0 || (fcntl(descriptor, F_GETFL) & O_ACCMODE) == O_RDONLY) {
        errno = EBADF;
        return -1;
    }
    fflush(stdout);
    return fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
}

static bool cannot_write(const Output *output, int cause) {
    const char *name = strcmp(output->path, "-") == 0 ? "standard output" : output->path;
    return report_error(output->context, in_file(name), "cannot write: %s", strerror(cause));
}

static bool fail(Output *output, int cause) {
    cannot_write(output, cause);
    output_abandon(output);
    return false;
}

// Standard output may be redirected to a file, and a link may name a file that is not there yet.
static char *final_path(const char *path) {
    return follow_links(strcmp(path, "-") == 0 ? "/dev/stdout" : path);
}

bool output_is_allowed(Context *context, const char *path) {
    const char *file = strcmp(path, "-") == 0 ? "/dev/stdout" : path;
    const char *input = context_input_path(context, file);
    if (input && identity_of_path(file).kind == FILE_REGULAR) {
        return report_error(context, in_file(path), "the output would replace the input %s", input);
    }
    return true;
}

bool output_is_stream(const char *path) {
    return descriptor_named(path) >= 0 || identity_of_path(path).kind == FILE_STREAM;
}

bool output_check(Context *context, const char *path) {
    // To open and close a pipe would end it for its reader.
    if (descriptor_named(path) < 0 && output_is_stream(path)) {
        return true;
    }
    Output trial;
    if (!output_open(&trial, context, path)) {
        return false;
    }
    output_abandon(&trial);
    return true;
}

bool outputs_clash(const char *first, const char *second) {
    if (output_is_stream(first) && output_is_stream(second)) {
        return false;
    }
    char *first_path = final_path(first);
    char *second_path = final_path(second);
    const bool clash = paths_name_one_file(first_path, second_path);
    free(first_path);
    free(second_path);
    return clash;
}

bool output_open(Output *output, Context *context, const char *path) {
    *output = (Output){.context = context, .descriptor = -1};
    if (!output_is_allowed(context, path)) {
        return false;
    }
    output->path = copy_string(path);
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    const int given = descriptor_named(path);
    if (given >= 0) {
        output->descriptor = copy_descriptor(given);
    } else if (exists && !S_ISREG(status.st_mode)) {
        output->descriptor = open(path, O_WRONLY | O_CLOEXEC);
    } else if (!exists || access(path, W_OK) == 0) {
        output->target = follow_links(path);
        create_temporary(output);
        if (exists) {
            prepare_to_replace(output, &status);
        }
    }
    return output->descriptor >= 0 || fail(output, errno);
}

bool output_open_name(Output *output, Context *context, const char *path) {
    *output = (Output){.context = context, .descriptor = -1};
    if (!output_is_allowed(context, path)) {
        return false;
    }
    output->path = copy_string(path);
    output->target = copy_string(path);
    struct stat status;
    const bool exists = lstat(path, &status) == 0;
    const bool is_file = exists && S_ISREG(status.st_mode);
    if (exists && S_ISDIR(status.st_mode)) {
        return fail(output, EISDIR);
    }
    if (!is_file || access(path, W_OK) == 0) {
        create_temporary(output);
    }
    if (is_file && output->descriptor >= 0) {
        prepare_to_replace(output, &status);
        output->overwrites = false;
    }
    return output->descriptor >= 0 || fail(output, errno);
}

void output_write(Output *output, const void *bytes, size_t count) {
    for (size_t done = 0; done < count && !output->first_errno;) {
        const ssize_t written =
            write(output->descriptor, (const uint8_t *)bytes + done, count - done);
        if (written > 0) {
            done += (size_t)written;
        } else if (written == 0 || errno != EINTR) {
            output->first_errno = written == 0 ? ENOSPC : errno;
        }
    }
}

static bool copy_range(int from, int to, off_t start, off_t end) {
    uint8_t chunk[COPY_CHUNK];
    while (start < end) {
        const ssize_t count = pread(
            from, chunk, end - start < COPY_CHUNK ? (size_t)(end - start) : COPY_CHUNK, start);
        const ssize_t written = count > 0 ? pwrite(to, chunk, (size_t)count, start) : count;
        if (written <= 0) {
            errno = written == 0 ? EIO : errno;
            return false;
        }
        start += written;
    }
    return true;
}

// What needs new room goes first, so that a full disk leaves the old bytes as they were.
static bool copy_over(int from, int to) {
    struct stat new, old;
    if (fstat(from, &new) != 0 || fstat(to, &old) != 0) {
        return false;
    }
    if (!copy_range(from, to, old.st_size, new.st_size)) {
        const int cause = errno;
        errno = ftruncate(to, old.st_size) == 0 ? cause : errno;
        return false;
    }
    return copy_range(from, to, 0, old.st_size < new.st_size ? old.st_size : new.st_size) &&
           ftruncate(to, new.st_size) == 0;
}

// Some file systems cannot sync, which is no fault of the write.
static bool sync_if_wanted(const Output *output, int descriptor) {
    return !output->is_synced || fsync(descriptor) == 0 || errno == EINVAL || errno == ENOTSUP;
}

// Signals wait meanwhile, since the file is neither the old one nor the new.
static bool overwrite_target(const Output *output) {
    const int target = open(output->target, O_WRONLY | O_CLOEXEC);
    if (target < 0) {
        return false;
    }
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const bool ok = copy_over(output->descriptor, target) && sync_if_wanted(output, target);
    sigprocmask(SIG_SETMASK, &before, NULL);
    return close(target) == 0 && ok;
}

// The new name lasts only once the folder has been synced too.
static bool sync_folder_if_wanted(const Output *output, const char *file) {
    char *path = path_beside(file, ".");
    const int folder = output->is_synced ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    free(path);
    const bool ok = folder < 0 || sync_if_wanted(output, folder);
    if (folder >= 0) {
        close(folder);
    }
    return ok;
}

static bool flush_temporary(const Output *output) {
    // A network file system tells of a failed write only when a descriptor is closed.
    const int copy = dup(output->descriptor);
    return copy >= 0 && close(copy) == 0 && sync_if_wanted(output, output->descriptor);
}

static bool rename_temporary(Output *output) {
    if (rename(output->temporary, output->target) != 0) {
        // A file that is mounted by itself, as in a container, cannot be replaced.
        return errno == EBUSY && overwrite_target(output);
    }
    free(output->temporary);
    output->temporary = NULL;
    return true;
}

static bool replace_target(Output *output) {
    return flush_temporary(output) && (output->temporary || name_temporary(output)) &&
           rename_temporary(output) && sync_folder_if_wanted(output, output->target);
}

static bool close_stream(Output *output) {
    const int closed = close(output->descriptor);
    output->descriptor = -1;
    return closed == 0;
}

bool output_commit(Output *output) {
    if (output->first_errno) {
        return fail(output, output->first_errno);
    }
    const bool ok = !output->target      ? close_stream(output)
                    : output->overwrites ? overwrite_target(output)
                                         : replace_target(output);
    if (!ok) {
        return fail(output, errno);
    }
    output_abandon(output);
    return true;
}

static bool cannot_erase(Context *context, const char *path) {
    return report_error(context, in_file(path), "cannot erase: %s", strerror(errno));
}

static bool prepare_batch(Context *context, const OutputBatch *batch) {
    bool ok = true;
    for (size_t i = 0; ok && i < batch->output_count; i++) {
        const Output *output = &batch->outputs[i];
        ok = output->first_errno ? cannot_write(output, output->first_errno)
                                 : flush_temporary(output) || cannot_write(output, errno);
    }
    for (size_t i = 0; ok && i < batch->erasure_count; i++) {
        char *folder = path_beside(batch->erasures[i], ".");
        ok = access(folder, W_OK) == 0 || cannot_erase(context, batch->erasures[i]);
        free(folder);
    }
    return ok;
}

static bool swap_batch(Context *context, const OutputBatch *batch) {
    bool ok = true;
    for (size_t i = 0; ok && i < batch->output_count; i++) {
        Output *output = &batch->outputs[i];
        ok = output->temporary || name_temporary(output) || cannot_write(output, errno);
    }
    for (size_t i = 0; ok && i < batch->output_count; i++) {
        ok = rename_temporary(&batch->outputs[i]) || cannot_write(&batch->outputs[i], errno);
    }
    // These come last, so that a file that was renamed always has one name or the other.
    for (size_t i = 0; ok && i < batch->erasure_count; i++) {
        const char *path = batch->erasures[i];
        ok = unlink(path) == 0 || errno == ENOENT || cannot_erase(context, path);
    }
    return ok;
}

static bool sync_batch(Context *context, const OutputBatch *batch) {
    const Output eraser = {.is_synced = batch->is_synced};
    bool ok = true;
    for (size_t i = 0; ok && i < batch->output_count; i++) {
        const Output *output = &batch->outputs[i];
        ok = sync_folder_if_wanted(output, output->target) || cannot_write(output, errno);
    }
    for (size_t i = 0; ok && i < batch->erasure_count; i++) {
        const char *path = batch->erasures[i];
        ok = sync_folder_if_wanted(&eraser, path) || cannot_erase(context, path);
    }
    return ok;
}

bool output_commit_batch(Context *context, const OutputBatch *batch) {
    const bool is_prepared = prepare_batch(context, batch);
    // Signals wait meanwhile, so that the changes are made together and leave no litter.
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const bool ok = is_prepared && swap_batch(context, batch) && sync_batch(context, batch);
    for (size_t i = 0; i < batch->output_count; i++) {
        output_abandon(&batch->outputs[i]);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    return ok;
}

void output_abandon(Output *output) {
    if (output->descriptor >= 0) {
        close(output->descriptor);
    }
    if (output->temporary) {
        unlink(output->temporary);
    }
    free(output->temporary);
    free(output->target);
    free(output->path);
    *output = (Output){.descriptor = -1};
}

static bool save(Context *context, const char *path, const void *bytes, size_t count,
                 bool is_synced) {
    Output output;
    if (!output_open(&output, context, path)) {
        return false;
    }
    output.is_synced = is_synced;
    output_write(&output, bytes, count);
    return output_commit(&output);
}

bool output_save(Context *context, const char *path, const void *bytes, size_t count) {
    return save(context, path, bytes, count, false);
}

bool output_save_synced(Context *context, const char *path, const void *bytes, size_t count) {
    return save(context, path, bytes, count, true);
}

bool output_save_whole(Context *context, const char *path, const void *bytes, size_t count) {
    Output output;
    if (!output_open(&output, context, path)) {
        return false;
    }
    if (output.overwrites) {
        char *folder = path_beside(output.target, ".");
        output.overwrites = access(folder, W_OK) != 0;
        free(folder);
    }
    output.is_synced = true;
    output_write(&output, bytes, count);
    return output_commit(&output);
}
