#include "asm/syntax/syntax.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { FIRST_TABLE_SIZE = 64, LARGEST_EXPECTED_SIZE = 1 << 15 };

// Packs the last bytes of a text, up to eight, into a number. Two texts of one length, of at most
// eight bytes, are equal just when these numbers are.
static inline uint64_t tail_of(const char *text, size_t length) {
    uint64_t eight = 0;
    uint32_t fours[2] = {0};
    if (length >= sizeof eight) {
        memcpy(&eight, text + length - sizeof eight, sizeof eight);
        return eight;
    }
    if (length >= sizeof fours[0]) {
        memcpy(&fours[0], text, sizeof fours[0]);
        memcpy(&fours[1], text + length - sizeof fours[1], sizeof fours[1]);
        return (uint64_t)fours[0] << 32 | fours[1];
    }
    return (uint64_t)(uint8_t)text[0] << 16 | (uint64_t)(uint8_t)text[length / 2] << 8 |
           (uint8_t)text[length - 1];
}

static inline uint64_t mix_hash(uint64_t hash, uint64_t bytes) {
    hash = (hash ^ bytes) * UINT64_C(0x9E3779B97F4A7C15);
    return hash ^ hash >> 32;
}

// The bits of `fold` are set in the text before it is hashed, which can hide its letter case.
static inline uint32_t hash_text(const char *text, size_t length, uint64_t fold) {
    uint64_t hash = length;
    for (size_t end = sizeof hash; end < length; end += sizeof hash) {
        hash = mix_hash(hash, tail_of(text, end) | fold);
    }
    return (uint32_t)mix_hash(mix_hash(hash, tail_of(text, length) | fold), 0);
}

// The same for every letter case.
static uint32_t folded_hash(const char *text, size_t length) {
    return hash_text(text, length, UINT64_C(0x2020202020202020));
}

static void resize(AsmNameTable *table, uint32_t size, bool folded) {
    AsmName **slots = allocate(size, sizeof(AsmName *));
    for (uint32_t i = 0; table->slots && i <= table->mask; i++) {
        AsmName *name = table->slots[i];
        if (name) {
            uint32_t at = folded ? folded_hash(name->text, name->length) : name->hash;
            while (slots[at & (size - 1)]) {
                at++;
            }
            slots[at & (size - 1)] = name;
        }
    }
    free(table->slots);
    table->slots = slots;
    table->mask = size - 1;
}

static inline void make_room(AsmNameTable *table, bool folded) {
    if (!table->slots || table->count * 2 >= table->mask) {
        resize(table, table->slots ? (table->mask + 1) * 4 : FIRST_TABLE_SIZE, folded);
    }
}

void asm_names_expect(AsmNames *names, size_t count) {
    uint32_t size = FIRST_TABLE_SIZE;
    while (size < 2 * count && size < LARGEST_EXPECTED_SIZE) {
        size *= 2;
    }
    resize(&names->exact, size, false);
    resize(&names->case_leaders, size, true);
}

static AsmName **leader_slot(const AsmNameTable *table, const char *text, size_t length) {
    for (uint32_t at = folded_hash(text, length);; at++) {
        AsmName **slot = &table->slots[at & table->mask];
        if (!*slot || ((*slot)->length == length && !strncasecmp((*slot)->text, text, length))) {
            return slot;
        }
    }
}

// Any directive may be written after a dot or a hash sign.
static inline void take_directive_of_bare_name(const AsmNames *names, AsmName *name) {
    if ((name->text[0] == '.' || name->text[0] == '#') && name->length > 1) {
        const AsmName *bare = *leader_slot(&names->case_leaders, name->text + 1, name->length - 1U);
        name->keyword.directive = bare ? bare->keyword.directive : 0;
        name->keyword.dialect = bare ? bare->keyword.dialect : 0;
    }
}

static void join_leader(AsmNames *names, AsmName *name, const char *text) {
    make_room(&names->case_leaders, true);
    AsmName **slot = leader_slot(&names->case_leaders, text, name->length);
    if (!*slot) {
        *slot = name;
        names->case_leaders.count++;
        take_directive_of_bare_name(names, name);
    }
    name->case_leader = *slot;
    name->keyword = name->case_leader->keyword;
}

void asm_names_forget_uses(AsmNames *names) {
    for (uint32_t i = 0; i <= names->case_leaders.mask; i++) {
        if (names->case_leaders.slots[i]) {
            names->case_leaders.slots[i]->is_used = false;
        }
    }
    for (uint32_t i = 0; i <= names->exact.mask; i++) {
        if (names->exact.slots[i]) {
            names->exact.slots[i]->is_used_as_spelled = false;
        }
    }
}

void asm_names_forget_directives(AsmNames *names) {
    for (uint32_t i = 0; i <= names->case_leaders.mask; i++) {
        AsmName *leader = names->case_leaders.slots[i];
        if (leader) {
            leader->keyword.directive = 0;
            leader->is_listed_directive = false;
        }
    }
}

void asm_names_share_directives(AsmNames *names) {
    for (uint32_t i = 0; i <= names->exact.mask; i++) {
        AsmName *name = names->exact.slots[i];
        if (name) {
            if (!name->case_leader->is_listed_directive) {
                take_directive_of_bare_name(names, name->case_leader);
            }
            name->keyword = name->case_leader->keyword;
        }
    }
}

__attribute__((noinline)) static AsmName *add(AsmNames *names, const char *text, size_t length,
                                              uint32_t hash) {
    const size_t room = length < CHUNK_SIZE ? CHUNK_SIZE : length + 1;
    AsmName *name = arena_take(&names->arena, offsetof(AsmName, text) + room);
    memset(name, 0, offsetof(AsmName, text) + CHUNK_SIZE);
    name->hash = hash;
    name->length = (uint16_t)length;
    memcpy(name->text, text, length);
    name->text[length] = 0;
    name->is_special = (uint8_t)text[0] <= '@' || text[0] == '_';
    name->is_generated =
        memchr(text, *ASM_UNIQUE_MARK, length) && strstr(name->text + 1, ASM_UNIQUE_MARK);
    join_leader(names, name, text);

    make_room(&names->exact, false);
    while (names->exact.slots[hash & names->exact.mask]) {
        hash++;
    }
    names->exact.slots[hash & names->exact.mask] = name;
    names->exact.count++;
    return name;
}

AsmName *asm_names_add_chunk(AsmNames *names, Chunk text, uint32_t length) {
    return add(names, (const char *)&text, length, chunk_hash(text));
}

AsmName *asm_names_intern(AsmNames *names, const char *text, size_t length) {
    if (length < CHUNK_SIZE) {
        Chunk chunk = {0};
        memcpy(&chunk, text, length);
        return asm_names_intern_chunk(names, chunk, (uint32_t)length);
    }
    const uint32_t hash = hash_text(text, length, 0);
    const AsmNameTable *table = &names->exact;
    for (uint32_t at = hash; table->slots && table->slots[at & table->mask]; at++) {
        AsmName *name = table->slots[at & table->mask];
        if (name->hash == hash && name->length == length && !memcmp(name->text, text, length)) {
            return name;
        }
    }
    return add(names, text, length, hash);
}

AsmName *asm_names_intern_next(AsmNames *names, const char **words) {
    const char *word = *words + (**words == ' ');
    const size_t length = strcspn(word, " ");
    *words = word + length;
    return length ? asm_names_intern(names, word, length) : NULL;
}

void asm_names_free(AsmNames *names) {
    arena_free(&names->arena);
    free(names->assumed_unused.items);
    free(names->early_tests.items);
    free(names->exact.slots);
    free(names->case_leaders.slots);
    *names = (AsmNames){0};
}
