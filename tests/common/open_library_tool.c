// open_library_tool FILE FOLDER...: prints what the function `answer` of that library returns.
#include "common/library.h"

#include <dlfcn.h>
#include <stdio.h>

int main(int argc, char **argv) {
    if (argc < 2) {
        return 2;
    }
    Buffer why_not = {0};
    void *library = library_open(argv[1], (const char *const *)argv + 2, &why_not);
    int (*answer)(void) = library ? (int (*)(void))dlsym(library, "answer") : NULL;
    if (answer) {
        printf("%d\n", answer());
    } else {
        fprintf(stderr, "%s\n", buffer_text(&why_not));
    }
    buffer_free(&why_not);
    return answer ? 0 : 1;
}
