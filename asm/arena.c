#include "asm/arena.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_BLOCK_SIZE = 256, LARGEST_BLOCK_SIZE = 1 << 20 };

struct ArenaBlock {
    ArenaBlock *previous;
    size_t size;
    char bytes[];
};

void arena_grow(Arena *arena, size_t size) {
    size_t usual = arena->block ? arena->block->size * 2 : FIRST_BLOCK_SIZE;
    usual = usual < LARGEST_BLOCK_SIZE ? usual : LARGEST_BLOCK_SIZE;
    const size_t room = size > usual ? size : usual;
    ArenaBlock *block = reallocate(NULL, sizeof *block + room, 1);
    block->previous = arena->block;
    block->size = room;
    *arena = (Arena){block, block->bytes, room};
}

char *arena_copy(Arena *arena, const void *bytes, size_t length) {
    char *copy = arena_take(arena, length + 1);
    memcpy(copy, bytes, length);
    copy[length] = 0;
    return copy;
}

void arena_free(Arena *arena) {
    while (arena->block) {
        ArenaBlock *previous = arena->block->previous;
        free(arena->block);
        arena->block = previous;
    }
    *arena = (Arena){0};
}
