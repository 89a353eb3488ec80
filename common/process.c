// glibc and musl declare posix_spawn_file_actions_addchdir_np only with this.
#define _GNU_SOURCE // NOLINT(bugprone-reserved-identifier)
#include "common/process.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; // NOLINT(readability-redundant-declaration): not every system declares it

int process_start(const ProcessPlan *plan, pid_t *process) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, plan->input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&actions, plan->output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, plan->errors, STDERR_FILENO);
    if (plan->folder) {
        posix_spawn_file_actions_addchdir_np(&actions, plan->folder);
    }
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, plan->has_own_group
                                              ? POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP
                                              : POSIX_SPAWN_SETSIGMASK);
    const int error = posix_spawnp(process, plan->arguments[0], &actions, &attributes,
                                   (char *const *)plan->arguments, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

int process_wait(pid_t process) {
    int status = -1;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR) {
    }
    return status;
}
