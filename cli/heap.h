// How the process gets its memory.
#ifndef CLI_HEAP_H
#define CLI_HEAP_H

// Asks that the next few megabytes of allocations lie in huge pages, where the system has them.
// For a command that is over in milliseconds, faulting in small pages costs as much as its work.
void heap_prefer_huge_pages(void);

#endif
