#include "load/c/workspace.h"

#include "common/clock.h"
#include "common/files/file.h"
#include "common/process.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { POLL_MILLISECONDS = 50, SAID_LIMIT = 1024 * 1024 };

static const int ending_signals[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};

static bool is_ignored(int number) {
    struct sigaction action;
    return sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN;
}

bool c_workspace_open(CWorkspace *workspace, Context *context, const char *subject) {
    *workspace = (CWorkspace){context, subject, .seconds = C_COMPILER_SECONDS};
    sigset_t held;
    sigemptyset(&held);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        sigaddset(&held, ending_signals[i]);
    }
    pthread_sigmask(SIG_BLOCK, &held, &workspace->usual_mask);
    const char *parent = getenv("TMPDIR");
    parent = parent && *parent ? parent : "/tmp";
    char *folder = format_string("%s/sorc-XXXXXX", parent);
    if (!mkdtemp(folder)) {
        emit_error(context, in_file(subject), "cannot make a folder in %s to compile this in: %s",
                   parent, strerror(errno));
        free(folder);
        return false;
    }
    workspace->folder = folder;
    return true;
}

void c_workspace_close(CWorkspace *workspace) {
    DIR *folder = workspace->folder ? opendir(workspace->folder) : NULL;
    if (folder) {
        for (const struct dirent *entry; (entry = readdir(folder));) {
            unlinkat(dirfd(folder), entry->d_name, 0);
        }
        closedir(folder);
        rmdir(workspace->folder);
    }
    free(workspace->folder);
    pthread_sigmask(SIG_SETMASK, &workspace->usual_mask, NULL);
}

bool c_workspace_write(const CWorkspace *workspace, const char *name, const Buffer *text) {
    char *path = format_string("%s/%s", workspace->folder, name);
    FILE *file = fopen(path, "wb");
    bool ok = file && fwrite(buffer_text(text), 1, text->length, file) == text->length;
    ok = file && fclose(file) == 0 && ok;
    if (!ok) {
        emit_error(workspace->context, in_file(workspace->subject), "cannot write %s: %s", path,
                   strerror(errno));
    }
    free(path);
    return ok;
}

bool c_workspace_read(const CWorkspace *workspace, const char *name, Buffer *text) {
    char *path = format_string("%s/%s", workspace->folder, name);
    Context silent = {0};
    const bool ok = file_read(&silent, path, text);
    context_free(&silent);
    free(path);
    return ok;
}

static bool is_interrupted(void) {
    sigset_t pending;
    sigpending(&pending);
    for (size_t i = 0; i < COUNT_OF(ending_signals); i++) {
        if (sigismember(&pending, ending_signals[i]) && !is_ignored(ending_signals[i])) {
            return true;
        }
    }
    return false;
}

// Reads until SDCC and all that it started have ended.
static bool listen_to(const CWorkspace *workspace, int descriptor, Buffer *said) {
    const double deadline = clock_now() + workspace->seconds;
    const Location where = in_file(workspace->subject);
    while (!is_interrupted()) {
        if (clock_now() > deadline) {
            return report_error(workspace->context, where,
                                "SDCC did not finish within the limit of %u seconds; split the "
                                "longest function, and make large local arrays static",
                                workspace->seconds);
        }
        if (poll(&(struct pollfd){descriptor, POLLIN}, 1, POLL_MILLISECONDS) > 0) {
            char bytes[BUFSIZ];
            const ssize_t count = read(descriptor, bytes, sizeof bytes);
            if (count == 0 || (count < 0 && errno != EINTR)) {
                return true;
            }
            buffer_append(said, bytes, count > 0 && said->length < SAID_LIMIT ? (size_t)count : 0);
        }
    }
    return report_error(workspace->context, where, "compiling was interrupted");
}

static bool report_not_started(const CWorkspace *workspace, int error) {
    return report_error(workspace->context, in_file(workspace->subject),
                        "C is compiled by SDCC, and the program 'sdcc' %s%s; install SDCC 4.2 or "
                        "later, as 'make setup' does",
                        error == ENOENT ? "is not on the PATH" : "cannot be run: ",
                        error == ENOENT ? "" : strerror(error));
}

bool c_workspace_run(CWorkspace *workspace, const char *const *arguments, Buffer *said,
                     int *status) {
    int ends[2];
    if (pipe(ends) != 0) {
        return report_not_started(workspace, errno);
    }
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    const int nothing = open("/dev/null", O_RDONLY | O_CLOEXEC);
    const ProcessPlan plan = {arguments, nothing, ends[1], ends[1], workspace->folder, true};
    pid_t process = 0;
    const int error = nothing < 0 ? errno : process_start(&plan, &process);
    if (nothing >= 0) {
        close(nothing);
    }
    close(ends[1]);
    const bool ok =
        error ? report_not_started(workspace, error) : listen_to(workspace, ends[0], said);
    close(ends[0]);
    if (!error && !ok) {
        kill(-process, SIGKILL);
    }
    workspace->is_given_up |= !ok;
    *status = error ? -1 : process_wait(process);
    return ok;
}
