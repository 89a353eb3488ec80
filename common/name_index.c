#include "common/name_index.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

uint32_t name_index_file(NameIndex *index, const char *path) {
    for (size_t i = 0; i < index->files.count; i++) {
        if (strcmp(index->files.items[i], path) == 0) {
            return (uint32_t)i;
        }
    }
    LIST_APPEND(&index->files, copy_string(path));
    return (uint32_t)index->files.count - 1;
}

uint32_t name_index_add(NameIndex *index, const char *text, IndexedName name) {
    name.text = copy_string(text);
    name.parent = NO_NAME;
    name.group = (uint32_t)index->names.count;
    LIST_APPEND(&index->names, name);
    return name.group;
}

void name_index_add_word(NameIndex *index, IndexedWord word, const char *text) {
    for (;;) {
        const IndexedName *name = &index->names.items[word.name];
        const char *tail = name->parent == NO_NAME
                               ? ""
                               : name->text + strlen(index->names.items[name->parent].text);
        const uint32_t length = word.end - word.start;
        const uint32_t tail_length = (uint32_t)strlen(tail);
        if (tail_length == 0 || length <= tail_length ||
            strncasecmp(text + length - tail_length, tail, tail_length) != 0) {
            break;
        }
        IndexedWord part = word;
        part.start = word.end -= tail_length;
        LIST_APPEND(&index->words, part);
        word.name = name->parent;
        word.is_definition = false;
    }
    LIST_APPEND(&index->words, word);
}

static uint32_t group_of(NameIndex *index, uint32_t name) {
    IndexedName *names = index->names.items;
    while (names[name].group != name) {
        name = names[name].group = names[names[name].group].group;
    }
    return name;
}

void name_index_join(NameIndex *index, uint32_t left, uint32_t right) {
    left = group_of(index, left);
    right = group_of(index, right);
    index->names.items[left > right ? left : right].group = left > right ? right : left;
}

static int compare_numbers(uint32_t left, uint32_t right) {
    return (left > right) - (left < right);
}

static int compare_places(const IndexedWord *left, const IndexedWord *right) {
    return left->file != right->file   ? compare_numbers(left->file, right->file)
           : left->line != right->line ? compare_numbers(left->line, right->line)
                                       : compare_numbers(left->start, right->start);
}

static int compare_words(const void *left_item, const void *right_item) {
    const IndexedWord *left = left_item;
    const IndexedWord *right = right_item;
    const int order = compare_places(left, right);
    return order ? order : compare_numbers(left->name, right->name);
}

void name_index_finish(NameIndex *index) {
    IndexedWord *words = index->words.items;
    if (index->words.count > 1) {
        qsort(words, index->words.count, sizeof *words, compare_words);
    }
    size_t kept = 0;
    for (size_t i = 0; i < index->words.count; i++) {
        IndexedWord *last = kept ? &words[kept - 1] : NULL;
        if (last && compare_places(last, &words[i]) == 0) {
            name_index_join(index, last->name, words[i].name);
            last->is_definition |= words[i].is_definition;
            last->is_guessed &= words[i].is_guessed;
        } else {
            words[kept++] = words[i];
        }
    }
    index->words.count = kept;
    for (uint32_t i = 0; i < index->names.count; i++) {
        index->names.items[i].group = group_of(index, i);
    }
}

void name_index_free(NameIndex *index) {
    for (size_t i = 0; i < index->files.count; i++) {
        free(index->files.items[i]);
    }
    for (size_t i = 0; i < index->names.count; i++) {
        free(index->names.items[i].text);
    }
    for (size_t i = 0; i < index->pastes.count; i++) {
        free(index->pastes.items[i].pattern);
    }
    free(index->pastes.items);
    free((void *)index->files.items);
    free(index->names.items);
    free(index->words.items);
    *index = (NameIndex){0};
}

// The index of the first word that does not begin before `place`.
static size_t first_word_from(const NameIndex *index, IndexedWord place) {
    size_t low = 0;
    for (size_t high = index->words.count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (compare_places(&index->words.items[middle], &place) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

size_t name_index_line(const NameIndex *index, uint32_t file, uint32_t line) {
    return first_word_from(index, (IndexedWord){file, line});
}

const IndexedWord *name_index_word_at(const NameIndex *index, uint32_t file, uint32_t line,
                                      uint32_t offset) {
    const size_t next = first_word_from(index, (IndexedWord){file, line, offset + 1});
    const IndexedWord *word = next ? &index->words.items[next - 1] : NULL;
    return word && word->file == file && word->line == line && offset <= word->end ? word : NULL;
}
