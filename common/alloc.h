// Allocation that cannot fail. Every input has a limit, so running out of memory is the host's
// fault rather than the user's, and aborts.
#ifndef COMMON_ALLOC_H
#define COMMON_ALLOC_H

#include <stdarg.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define PRINTF_LIKE(format_index, first) __attribute__((format(printf, format_index, first)))
#define NEVER_NULL __attribute__((returns_nonnull))

// Zeroed room for `count` items.
NEVER_NULL void *allocate(size_t count, size_t item_size);
// Like realloc; new room is not zeroed.
NEVER_NULL void *reallocate(void *items, size_t count, size_t item_size);
// Returns `items`, moved if need be, with room for at least `needed` of them.
NEVER_NULL void *grow_array(void *items, size_t *capacity, size_t needed, size_t item_size);

// A copy of `text`, or of its first `length` bytes, ended by a NUL.
NEVER_NULL char *copy_string(const char *text);
NEVER_NULL char *copy_substring(const char *text, size_t length);
// A new string, as printf would write it.
NEVER_NULL char *format_string(const char *format, ...) PRINTF_LIKE(1, 2);
NEVER_NULL char *format_string_list(const char *format, va_list arguments) PRINTF_LIKE(1, 0);

#endif
