// Two files are copies if their headers agree and no two good blocks differ. Each block then comes
// from a copy in which it is good; failing that, the copies are weighed together byte by byte.
#include "pack/tape/merge.h"

#include <stdlib.h>
#include <string.h>

enum { LIKENESS_SPAN = 2 * TAPE_BLOCK_SIZE };

typedef LIST(TapeFile *) Group;

static size_t count_equal(const uint8_t *left, const uint8_t *right, size_t count) {
    size_t equal = 0;
    for (size_t i = 0; i < count; i++) {
        equal += left[i] == right[i];
    }
    return equal;
}

static bool good_blocks_agree(const TapeFile *left, const TapeFile *right) {
    for (size_t i = 0; i < left->blocks.count && i < right->blocks.count; i++) {
        const TapeBlock *block = &left->blocks.items[i];
        if (block->state == BLOCK_GOOD && right->blocks.items[i].state == BLOCK_GOOD &&
            block->length == right->blocks.items[i].length &&
            memcmp(left->data.bytes + i * TAPE_BLOCK_SIZE, right->data.bytes + i * TAPE_BLOCK_SIZE,
                   block->length) != 0) {
            return false;
        }
    }
    return true;
}

static bool data_is_alike(const TapeFile *left, const TapeFile *right) {
    size_t span = left->data.length < right->data.length ? left->data.length : right->data.length;
    span = span < LIKENESS_SPAN ? span : LIKENESS_SPAN;
    return span && count_equal(left->data.bytes, right->data.bytes, span) * 2 >= span;
}

static bool are_copies_of_a_program(const TapeFile *left, const TapeFile *right) {
    const size_t equal = count_equal(left->header, right->header, TAPE_HEADER_SIZE);
    const bool known = tape_file_has_header(left) && tape_file_has_header(right);
    const bool same_header = left->kind == TAPE_FILE_PROGRAM && equal == TAPE_HEADER_SIZE;
    return (same_header || (!known && data_is_alike(left, right))) &&
           good_blocks_agree(left, right);
}

// All but programs may well be repeated on a tape, so their place must match.
static size_t place_among_its_kind(const TapeFileList *files, const TapeFile *file) {
    size_t place = 0;
    for (const TapeFile *other = file; other > files->items && other[-1].tape == file->tape;) {
        place += (--other)->kind == file->kind;
    }
    return place;
}

static bool is_program(const TapeFile *file) {
    return file->kind == TAPE_FILE_PROGRAM || file->kind == TAPE_FILE_HEADERLESS;
}

static bool names_differ(const TapeFile *left, const TapeFile *right) {
    return tape_block_is_usable(&left->header_block) &&
           tape_block_is_usable(&right->header_block) &&
           memcmp(left->header, right->header, tape_file_name_room(left)) != 0;
}

static bool are_copies(const TapeFileList *files, const TapeFile *left, const TapeFile *right) {
    if (is_program(left) && is_program(right)) {
        return are_copies_of_a_program(left, right);
    }
    return left->kind == right->kind && left->tape != right->tape &&
           left->data.length == right->data.length &&
           (tape_file_is_whole(left) && tape_file_is_whole(right)
                ? buffer_equals(&left->data, &right->data)
                : data_is_alike(left, right)) &&
           good_blocks_agree(left, right) && !names_differ(left, right) &&
           place_among_its_kind(files, left) == place_among_its_kind(files, right);
}

// The same recording given twice is no more evidence than once.
static bool is_repeat(const TapeBlock *left, const TapeBlock *right) {
    const Tape *one = left->tape;
    const Tape *other = right->tape;
    return left->position == right->position && one->evidence.count > left->position &&
           one->evidence.count == other->evidence.count &&
           memcmp(one->evidence.items[left->position].margins,
                  other->evidence.items[left->position].margins, MARGIN_COUNT) == 0 &&
           buffer_equals(&one->bytes, &other->bytes);
}

// `index` -1 is the header.
static TapeBlock *block_of(TapeFile *file, ptrdiff_t index) {
    return index < 0 ? &file->header_block : &file->blocks.items[index];
}

static uint8_t *bytes_of(TapeFile *file, ptrdiff_t index) {
    return index < 0 ? file->header : file->data.bytes + index * TAPE_BLOCK_SIZE;
}

static void merge_block(const Group *group, ptrdiff_t index) {
    TapeBlock copies[WEIGHED_COPY_LIMIT];
    size_t count = 0;
    TapeFile *best = NULL;
    for (size_t i = 0; i < group->count; i++) {
        TapeFile *file = group->items[i];
        if (index < 0 && !tape_file_name_room(file)) {
            continue;
        }
        const TapeBlock *block = block_of(file, index);
        const TapeBlock *held = best ? block_of(best, index) : NULL;
        if (!held || block->state < held->state ||
            (block->state == held->state && block->held > held->held)) {
            best = file;
        }
        if (count < WEIGHED_COPY_LIMIT && block->held && !(count && is_repeat(block, copies))) {
            copies[count++] = *block;
        }
    }
    if (!best) {
        return;
    }
    TapeFile *first = group->items[0];
    TapeBlock verdict = *block_of(best, index);
    memmove(bytes_of(first, index), bytes_of(best, index),
            tape_file_is_unchecked(first) ? first->data.length : verdict.length);
    if (!tape_block_is_usable(&verdict) && count > 1 && !tape_file_is_unchecked(first)) {
        tape_block_judge(copies, count, bytes_of(first, index));
        verdict = tape_block_is_usable(copies) ? copies[0] : verdict;
    }
    *block_of(first, index) = verdict;
    first->kind = index < 0 ? best->kind : first->kind;
}

static void merge_group(const Group *group) {
    TapeFile *first = group->items[0];
    merge_block(group, -1);
    const size_t length =
        tape_file_has_header(first) ? word_at(first->header + HEADER_LENGTH) : first->data.length;
    for (size_t i = 0; i < group->count; i++) {
        TapeFile *file = group->items[i];
        if (file->data.length != length) {
            tape_file_read_blocks(file, length, file->next_start);
        }
        if (file->trailer.length > first->trailer.length) {
            const Buffer shorter = first->trailer;
            first->trailer = file->trailer;
            file->trailer = shorter;
        }
    }
    for (size_t i = 0; i < first->blocks.count; i++) {
        merge_block(group, (ptrdiff_t)i);
    }
    first->copy_count = (uint32_t)group->count;
    first->true_length = tape_file_is_whole(first) ? 0 : first->true_length;
}

static bool fits_group(const TapeFileList *files, const Group *group, const TapeFile *file) {
    bool alike = false;
    for (size_t i = 0; i < group->count && i < WEIGHED_COPY_LIMIT; i++) {
        const TapeFile *member = group->items[i];
        const bool copies = are_copies(files, member, file);
        if (!copies && (tape_file_has_header(member) || i == 0) &&
            (tape_file_has_header(file) || !good_blocks_agree(member, file))) {
            return false;
        }
        alike |= copies;
    }
    return alike;
}

static void gather(TapeFileList *files, size_t first, const bool *taken, Group *group) {
    LIST_APPEND(group, &files->items[first]);
    // A batch may load the same file twice, so on its tape both must stay.
    const Tape *batch_tape = NULL;
    for (size_t i = first + 1; i < files->count; i++) {
        TapeFile *file = &files->items[i];
        const bool repeated_for_batch =
            batch_tape == file->tape && group->items[group->count - 1]->tape == file->tape;
        if (!taken[i] && !repeated_for_batch && fits_group(files, group, file)) {
            LIST_APPEND(group, file);
        }
        batch_tape = file->kind == TAPE_FILE_COMMAND ? file->tape : batch_tape;
    }
}

void tape_merge_copies(TapeFileList *files) {
    bool *taken = allocate(files->count, sizeof *taken);
    Group group = {0};
    for (size_t i = 0; i < files->count; i++) {
        group.count = 0;
        if (!taken[i]) {
            gather(files, i, taken, &group);
        }
        if (group.count > 1) {
            merge_group(&group);
        }
        for (size_t j = 1; j < group.count; j++) {
            taken[group.items[j] - files->items] = true;
        }
    }
    size_t kept = 0;
    for (size_t i = 0; i < files->count; i++) {
        if (taken[i]) {
            tape_file_free(&files->items[i]);
        } else {
            files->items[kept++] = files->items[i];
        }
    }
    files->count = kept;
    free(group.items);
    free(taken);
}
