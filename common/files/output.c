// Where there is O_TMPFILE, this makes it known.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)

#include "common/files/output.h"

#include "common/files/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { NAME_ATTEMPTS = 100, LINK_DEPTH_LIMIT = 40 };

// Replacing a link would leave the file that it names stale.
static char *follow_links(const char *path) {
    char *target = copy_string(path);
    for (int depth = 0; depth < LINK_DEPTH_LIMIT; depth++) {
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

static bool fail(Output *output, int cause) {
    const char *name = strcmp(output->path, "-") == 0 ? "standard output" : output->path;
    emit_error(output->context, in_file(name), "cannot write: %s", strerror(cause));
    output_abandon(output);
    return false;
}

bool output_is_allowed(Context *context, const char *path) {
    const char *input = context_input_path(context, path);
    if (input && identity_of_path(path).kind == FILE_REGULAR) {
        return report_error(context, in_file(path), "the output would replace the input %s", input);
    }
    return true;
}

static bool is_standard_output(const char *path) {
    return strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

bool output_is_stream(const char *path) {
    return is_standard_output(path) || identity_of_path(path).kind == FILE_STREAM;
}

bool output_check(Context *context, const char *path) {
    // To open and close a pipe would end it for its reader.
    if (output_is_stream(path)) {
        return true;
    }
    Output trial;
    if (!output_open(&trial, context, path)) {
        return false;
    }
    output_abandon(&trial);
    return true;
}

// Standard output may be redirected to a file, and a link may name a file that is not there yet.
static char *final_path(const char *path) {
    return follow_links(is_standard_output(path) ? "/dev/stdout" : path);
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
    if (is_standard_output(path)) {
        fflush(stdout);
        output->descriptor = dup(STDOUT_FILENO);
    } else if (exists && !S_ISREG(status.st_mode)) {
        output->descriptor = open(path, O_WRONLY | O_CLOEXEC);
    } else if (!exists || access(path, W_OK) == 0) {
        output->target = follow_links(path);
        create_temporary(output);
        if (exists && output->descriptor >= 0) {
            fchmod(output->descriptor, status.st_mode & 0777);
        }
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

bool output_commit(Output *output) {
    if (output->first_errno) {
        return fail(output, output->first_errno);
    }
    if (output->target && !output->temporary && !name_temporary(output)) {
        return fail(output, errno);
    }
    const int closed = close(output->descriptor);
    output->descriptor = -1;
    if (closed != 0 || (output->target && rename(output->temporary, output->target) != 0)) {
        return fail(output, errno);
    }
    free(output->temporary);
    output->temporary = NULL;
    output_abandon(output);
    return true;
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

bool output_save(Context *context, const char *path, const void *bytes, size_t count) {
    Output output;
    if (!output_open(&output, context, path)) {
        return false;
    }
    output_write(&output, bytes, count);
    return output_commit(&output);
}
