#include "cli/heap.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
#include <malloc.h>

enum { HUGE_PAGE = 2 << 20, ADVISED_SIZE = 4 * HUGE_PAGE, BLOCK_SIZE = ADVISED_SIZE + HUGE_PAGE };

// Stays allocated, and fills the heap up to the first huge page, so that later blocks lie in those.
static char *volatile spacer;

void heap_prefer_huge_pages(void) {
    // Large blocks must come from the heap too, and it must not be given back.
    mallopt(M_MMAP_THRESHOLD, 2 * BLOCK_SIZE);
    mallopt(M_TRIM_THRESHOLD, 2 * BLOCK_SIZE);
    char *block = spacer ? NULL : malloc(BLOCK_SIZE);
    if (block) {
        const size_t gap = HUGE_PAGE - (uintptr_t)block % HUGE_PAGE;
        madvise(block + gap, ADVISED_SIZE, MADV_HUGEPAGE);
        spacer = realloc(block, gap);
    }
}
#else
void heap_prefer_huge_pages(void) {}
#endif
