// time_tool RUNS COMMAND...: prints the command's best wall-clock seconds, the CPU seconds of that
// run, and its peak memory in MB. The best run is the one that other work disturbed least.
// The command must exit with $WANTED_STATUS, or else 0. With $OUTPUT_FILE, all that it prints goes
// to that file.
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static double seconds(struct timeval time) {
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

int main(int argc, char **argv) {
    if (argc < 3) {
        fputs("usage: time_tool RUNS COMMAND...\n", stderr);
        return 2;
    }
    const char *output = getenv("OUTPUT_FILE");
    const char *wanted_text = getenv("WANTED_STATUS");
    const long wanted = wanted_text ? strtol(wanted_text, NULL, 10) : 0;
    double best = 0;
    double cpu = 0;
    long peak_kb = 0;
    for (long run = strtol(argv[1], NULL, 10); run > 0; run--) {
        const double start = now();
        const pid_t child = fork();
        if (child == 0) {
            dup2(open(output ? output : "/dev/null", O_WRONLY | O_CREAT | O_TRUNC, 0666),
                 STDOUT_FILENO);
            if (output) {
                dup2(STDOUT_FILENO, STDERR_FILENO);
            }
            execvp(argv[2], argv + 2);
            _exit(127);
        }
        int status = 0;
        struct rusage usage;
        if (child < 0 || wait4(child, &status, 0, &usage) < 0 || !WIFEXITED(status) ||
            WEXITSTATUS(status) != wanted) {
            fprintf(stderr, "time_tool: %s failed\n", argv[2]);
            return 1;
        }
        const double elapsed = now() - start;
        if (best == 0 || elapsed < best) {
            best = elapsed;
            cpu = seconds(usage.ru_utime) + seconds(usage.ru_stime);
        }
        peak_kb = usage.ru_maxrss > peak_kb ? usage.ru_maxrss : peak_kb;
    }
    printf("%.6f %.6f %.1f\n", best, cpu, (double)peak_kb / 1024);
    return 0;
}
