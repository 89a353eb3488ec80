// Growable lists. A zeroed list is empty, and `free(list.items)` releases one.
//
//     typedef LIST(Symbol) SymbolList;
//     LIST_APPEND(&symbols, (Symbol){name, value});
#ifndef COMMON_LIST_H
#define COMMON_LIST_H

#include "common/alloc.h"

#define LIST(Item)                                                                                 \
    struct {                                                                                       \
        Item *items; /* NOLINT(bugprone-macro-parentheses) */                                      \
        size_t count, capacity;                                                                    \
    }

// The items may move, so pointers into the list do not survive this.
#define LIST_APPEND(list, ...)                                                                     \
    do {                                                                                           \
        if ((list)->count >= (list)->capacity || !(list)->items) {                                 \
            (list)->items = grow_array((list)->items, &(list)->capacity, (list)->count + 1,        \
                                       sizeof(__typeof__(*(list)->items)));                        \
        }                                                                                          \
        (list)->items[(list)->count] = (__VA_ARGS__);                                              \
        (list)->count++;                                                                           \
    } while (0)

#endif
