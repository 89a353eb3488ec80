// typing_tool FILE EDITS: opens the source, and by turns breaks and mends lines in it, with a hover
// now and then. It prints the median seconds from a key to its diagnostics, when they are of an
// error and when there are none. Then the server's megabytes after a tenth of the edits, and after
// all.
#include "common/clock.h"
#include "tests/editor/lsp/author.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { EDITS_PER_HOVER = 50 };

// This needs Linux.
static double megabytes_of(pid_t process) {
    char *path = format_string("/proc/%d/statm", (int)process);
    char line[100] = "";
    FILE *file = fopen(path, "r");
    assert_true(file && fgets(line, sizeof line, file));
    fclose(file);
    free(path);
    return strtod(line + strcspn(line, " "), NULL) * (double)sysconf(_SC_PAGESIZE) / 1e6;
}

static int compare_times(const void *left, const void *right) {
    return (*(const double *)left > *(const double *)right) -
           (*(const double *)left < *(const double *)right);
}

// Types or deletes a letter at the start of a line's operation.
static double press_key(Author *author, AuthorFile *file, uint32_t line, bool breaks) {
    Client *client = &author->client;
    const double start = clock_now();
    client_send(client,
                "{'jsonrpc':'2.0','method':'textDocument/"
                "didChange','params':{'textDocument':{'uri':'%s','version':%d},"
                "'contentChanges':[{'range':{'start':{'line':%u,'character':1},'end':{'line':%u,'"
                "character':%d}},'text':'%s'}]}}",
                file->uri, ++file->version, line, line, breaks ? 1 : 2, breaks ? "q" : "");
    const json_t *message = client_receive(client);
    const double time = clock_now() - start;
    client_expect(client, message, "{'params':{'version':%d,'diagnostics':[%s]}}", file->version,
                  breaks ? "{}" : "");
    return time;
}

int main(int argc, char **argv) {
    const size_t count = argc == 3 ? strtoul(argv[2], NULL, 10) / 2 : 0;
    if (count == 0) {
        return 2;
    }
    Author author;
    author_start(&author, true);
    author_open(&author, argv[1], NULL);
    assert_string_equal(author_problems(&author, argv[1]), "");
    AuthorFile *file = author_file(&author, argv[1]);
    LIST(uint32_t) lines = {0};
    uint32_t number = 1;
    for (const char *at = buffer_text(&file->text); (at = strchr(at, '\n')); at++, number++) {
        if (at[1] == '\t') {
            LIST_APPEND(&lines, number);
        }
    }
    Random random = {1};
    double *times = allocate(2 * count, sizeof *times);
    double early = 0;
    for (size_t i = 0; i < count && lines.count; i++) {
        const uint32_t line = lines.items[random_below(&random, (uint32_t)lines.count)];
        times[i] = press_key(&author, file, line, true);
        times[count + i] = press_key(&author, file, line, false);
        if (i % (EDITS_PER_HOVER / 2) == 0) {
            assert_contains(author_hover(&author, argv[1], "\tr|et"), "T-states");
        }
        early = i == count / 10 ? megabytes_of(author.client.server) : early;
    }
    qsort(times, count, sizeof *times, compare_times);
    qsort(times + count, count, sizeof *times, compare_times);
    printf("%f %f %f %f\n", times[count / 2], times[count + count / 2], early,
           megabytes_of(author.client.server));
    author_finish(&author);
    free(lines.items);
    free(times);
    return 0;
}
