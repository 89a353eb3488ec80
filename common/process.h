// Running another program. It is found on the PATH and given its arguments as they are: no shell
// reads them.
#ifndef COMMON_PROCESS_H
#define COMMON_PROCESS_H

#include <stdbool.h>
#include <sys/types.h>

typedef struct {
    const char *const *arguments; // the first names the program, and NULL follows the last
    int input, output, errors;    // descriptors
    const char *folder;           // to run it in, or NULL
    bool has_own_group;           // so that all that it starts can be ended with it
} ProcessPlan;

// Returns 0, or an errno.
int process_start(const ProcessPlan *plan, pid_t *process);
// Its status as waitpid gives it, which is 0 for success.
int process_wait(pid_t process);

#endif
