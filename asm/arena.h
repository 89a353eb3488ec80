// Memory for many small things that are freed together. A zeroed Arena is empty.
#ifndef ASM_ARENA_H
#define ASM_ARENA_H

#include "common/alloc.h"

#include <stdint.h>

typedef struct ArenaBlock ArenaBlock;

typedef struct {
    ArenaBlock *block;
    char *next;
    size_t room;
} Arena;

void arena_grow(Arena *arena, size_t size);

// The memory is not zeroed.
static inline void *arena_take(Arena *arena, size_t size) {
    size = (size + sizeof(uint64_t) - 1) & ~(sizeof(uint64_t) - 1);
    if (size >= arena->room) {
        arena_grow(arena, size);
    }
    void *memory = arena->next;
    arena->next += size;
    arena->room -= size;
    return memory;
}

#define ARENA_NEW(arena, Type, ...)                                                                \
    ((Type *)__builtin_memcpy(arena_take(arena, sizeof(Type)), &(Type){__VA_ARGS__}, sizeof(Type)))

// A copy of `length` bytes, followed by a NUL.
char *arena_copy(Arena *arena, const void *bytes, size_t length);

// Gives back what was taken since `mark`, a copy of the arena, unless a new block was begun.
static inline void arena_rewind(Arena *arena, Arena mark) {
    if (arena->block == mark.block) {
        *arena = mark;
    }
}

void arena_free(Arena *arena);

#endif
