#include "pack/disk/folder_choice.h"

#include "common/files/path.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// A huge folder must not cost a system call for each of its files.
enum { SEEN_LIMIT = 4 * DIRECTORY_ENTRIES };

// What is kept free for the program's output, once the folder cannot be on the disk whole.
static const DiskSpace no_reserve = {0, 0};
static const DiskSpace small_reserve = {16, 8};
static const DiskSpace large_reserve = {74, 64};

typedef LIST(FolderFile *) FilePointers;

typedef struct {
    DiskFolder *folder;
    DiskWriter writer;
    FilePointers by_name;  // those that may go on the disk
    FilePointers on_disk;  // in the order added
    FilePointers mentions; // named in the files that were added, in the order found
    bool *is_mentioned;    // for each of `by_name`
    bool looks_for_mentions;
    size_t seen_count;
} Chooser;

static int compare_names(const void *left_pointer, const void *right_pointer) {
    const FolderFile *left = *(FolderFile *const *)left_pointer;
    const FolderFile *right = *(FolderFile *const *)right_pointer;
    const int order = memcmp(&left->name, &right->name, sizeof left->name);
    // Of two spellings, the one in capitals comes first.
    return order ? order : strcmp(left->host_name, right->host_name);
}

static int compare_sizes(const void *left_pointer, const void *right_pointer) {
    const FolderFile *left = *(FolderFile *const *)left_pointer;
    const FolderFile *right = *(FolderFile *const *)right_pointer;
    return left->size == right->size  ? compare_names(left_pointer, right_pointer)
           : left->size < right->size ? -1
                                      : 1;
}

static void sort(FilePointers *files, int (*compare)(const void *, const void *)) {
    if (files->count) {
        qsort(files->items, files->count, sizeof(FolderFile *), compare);
    }
}

// The place in `by_name` of user 0's first file with that stem, or of what would follow it.
static size_t find_stem(const Chooser *chooser, const uint8_t *stem) {
    size_t low = 0;
    for (size_t high = chooser->by_name.count; low < high;) {
        const size_t middle = (low + high) / 2;
        const DiskName *name = &chooser->by_name.items[middle]->name;
        if (!name->user && memcmp(name->letters, stem, DISK_STEM_LENGTH) < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static void note_mention(Chooser *chooser, const DiskName *name) {
    for (size_t i = find_stem(chooser, name->letters); i < chooser->by_name.count; i++) {
        FolderFile *file = chooser->by_name.items[i];
        if (memcmp(file->name.letters, name->letters, DISK_STEM_LENGTH) != 0) {
            break;
        }
        // Programs often supply the type themselves, but a short word may be there by chance.
        const bool is_meant = disk_name_has_type(name, "   ") ? name->letters[2] != ' '
                                                              : disk_names_equal(name, &file->name);
        if (is_meant && !chooser->is_mentioned[i]) {
            chooser->is_mentioned[i] = true;
            LIST_APPEND(&chooser->mentions, file);
        }
    }
}

static bool is_of_word(uint8_t byte) {
    return byte < 0x80 && (isalnum(byte) || (byte && strchr("_-.", byte)));
}

// A program holds the names of its overlays and data, and a source those of what it includes.
static void find_mentions(Chooser *chooser, const Buffer *bytes) {
    for (size_t start = 0, end = 0; start < bytes->length; start = end + 1) {
        for (end = start; end < bytes->length && is_of_word(bytes->bytes[end]);) {
            end++;
        }
        char word[DISK_NAME_LENGTH + 2] = "";
        memcpy(word, bytes->bytes + start, end - start < sizeof word ? end - start : 0);
        DiskName name;
        if (*word && disk_name_of_text(word, &name)) {
            note_mention(chooser, &name);
        }
        // As a control block has it, with spaces and no dot.
        if (end > start && start + DISK_NAME_LENGTH <= bytes->length) {
            name = disk_name_of_bytes(0, bytes->bytes + start);
            note_mention(chooser, &name);
        }
    }
}

static void see(Chooser *chooser, FolderFile *file) {
    chooser->seen_count += file->state == FOLDER_FILE_UNSEEN;
    disk_folder_see(chooser->folder, file);
}

static bool leaves(const Chooser *chooser, size_t size, DiskSpace reserve) {
    DiskSpace room = chooser->writer.room;
    return disk_space_take(&room, reserve) && disk_space_take(&room, disk_space_for(size));
}

static bool is_name_taken(const Chooser *chooser, const DiskName *name) {
    bool is_taken = false;
    for (size_t i = 0; !is_taken && i < chooser->on_disk.count; i++) {
        is_taken = disk_names_equal(&chooser->on_disk.items[i]->name, name);
    }
    return is_taken;
}

static void take(Chooser *chooser, FolderFile *file, DiskSpace reserve) {
    if (!leaves(chooser, 0, reserve)) {
        return;
    }
    see(chooser, file);
    if (file->state != FOLDER_FILE_SEEN || !leaves(chooser, file->size, reserve) ||
        is_name_taken(chooser, &file->name)) {
        return;
    }
    char *path = disk_folder_file_path(chooser->folder, file);
    Buffer bytes = {0};
    if (!disk_folder_read_file(path, &bytes)) {
        file->state = FOLDER_FILE_UNREADABLE;
    } else if (disk_file_add(&chooser->writer, &file->name, bytes.bytes, bytes.length)) {
        file->state = FOLDER_FILE_ON_DISK;
        file->size = (uint32_t)bytes.length;
        LIST_APPEND(&chooser->on_disk, file);
        if (chooser->looks_for_mentions) {
            find_mentions(chooser, &bytes);
        }
    }
    buffer_free(&bytes);
    free(path);
}

static void take_matches(Chooser *chooser, const DiskName *pattern, DiskSpace reserve) {
    for (size_t i = 0; i < chooser->by_name.count; i++) {
        if (disk_name_matches(&chooser->by_name.items[i]->name, pattern)) {
            take(chooser, chooser->by_name.items[i], reserve);
        }
    }
}

static void fill_pattern(uint8_t *part, size_t room, const char *text, size_t length) {
    const char *star = memchr(text, '*', length);
    for (size_t i = 0; i < room; i++) {
        part[i] = star && text + i >= star ? '?'
                  : i < length             ? (uint8_t)toupper((uint8_t)text[i])
                                           : ' ';
    }
}

typedef enum { AS_SPELLED, WITH_ANY_TYPE, WITH_WILDCARDS } WordReading;

// Programs split their tails at all of these, as in PIP B:ALL=A,B[V] and M80 =X/Z.
static void take_words(Chooser *chooser, const char *text, WordReading reading) {
    static const char separators[] = " \t,=:;/[]<>()\"'+";
    while (*(text += strspn(text, separators))) {
        const size_t length = strcspn(text, separators);
        const char *dot = memchr(text, '.', length);
        const size_t stem_length = dot ? (size_t)(dot - text) : length;
        DiskName pattern = {0};
        uint8_t *type = pattern.letters + DISK_STEM_LENGTH;
        fill_pattern(pattern.letters, DISK_STEM_LENGTH, text, stem_length);
        fill_pattern(type, DISK_TYPE_LENGTH, dot ? dot + 1 : "",
                     dot ? length - stem_length - 1 : 0);
        const bool is_wild = memchr(pattern.letters, '?', DISK_NAME_LENGTH) != NULL;
        if (reading == WITH_ANY_TYPE) {
            memset(type, '?', DISK_TYPE_LENGTH);
        }
        if (is_wild == (reading == WITH_WILDCARDS)) {
            take_matches(chooser, &pattern, reading == AS_SPELLED ? no_reserve : small_reserve);
        }
        text += length;
    }
}

static void take_likely(Chooser *chooser, const DiskWishes *wishes) {
    const char *program = wishes->program ? path_name(wishes->program) : "";
    const char *tail = wishes->tail ? wishes->tail : "";
    chooser->looks_for_mentions = true;
    take_words(chooser, tail, AS_SPELLED);
    take_words(chooser, tail, WITH_ANY_TYPE);
    take_words(chooser, tail, WITH_WILDCARDS);
    // The program may lie elsewhere, or have a name that keeps it off the disk.
    Buffer bytes = {0};
    if (wishes->program && disk_folder_read_file(wishes->program, &bytes)) {
        find_mentions(chooser, &bytes);
    }
    buffer_free(&bytes);
    take_words(chooser, program, AS_SPELLED);
    take_words(chooser, program, WITH_ANY_TYPE);
    for (size_t i = 0; i < chooser->mentions.count; i++) {
        take(chooser, chooser->mentions.items[i], small_reserve);
    }
    chooser->looks_for_mentions = false;
}

static void take_smallest(Chooser *chooser) {
    FilePointers seen = {0};
    for (size_t i = 0; i < chooser->by_name.count; i++) {
        FolderFile *file = chooser->by_name.items[i];
        if (chooser->seen_count < SEEN_LIMIT) {
            see(chooser, file);
        }
        if (file->state == FOLDER_FILE_SEEN) {
            LIST_APPEND(&seen, file);
        }
    }
    sort(&seen, compare_sizes);
    for (size_t i = 0; i < seen.count; i++) {
        take(chooser, seen.items[i], large_reserve);
    }
    free(seen.items);
}

static bool all_fit(Chooser *chooser) {
    DiskSpace room = chooser->writer.room;
    bool fit = chooser->by_name.count <= SEEN_LIMIT;
    for (size_t i = 0; fit && i < chooser->by_name.count; i++) {
        FolderFile *file = chooser->by_name.items[i];
        see(chooser, file);
        fit = file->state != FOLDER_FILE_SEEN || disk_space_take(&room, disk_space_for(file->size));
    }
    return fit;
}

static void give_reasons(Chooser *chooser) {
    const FolderFile *last_on_disk = NULL;
    for (size_t i = 0; i < chooser->by_name.count; i++) {
        FolderFile *file = chooser->by_name.items[i];
        if (file->state == FOLDER_FILE_ON_DISK) {
            last_on_disk = file;
        } else if (file->state < FOLDER_FILE_ON_DISK) {
            const bool is_twin = last_on_disk && disk_names_equal(&last_on_disk->name, &file->name);
            file->state = is_twin ? FOLDER_FILE_NAME_TAKEN : FOLDER_FILE_NO_ROOM;
        }
    }
}

void disk_folder_choose(DiskFolder *folder, const DiskWishes *wishes, Disk *disk) {
    Chooser chooser = {folder, disk_writer(disk, DISK_TRACKS)};
    for (size_t i = 0; i < folder->files.count; i++) {
        if (folder->files.items[i].state == FOLDER_FILE_UNSEEN) {
            LIST_APPEND(&chooser.by_name, &folder->files.items[i]);
        }
    }
    sort(&chooser.by_name, compare_names);
    if (all_fit(&chooser)) {
        for (size_t i = 0; i < chooser.by_name.count; i++) {
            take(&chooser, chooser.by_name.items[i], no_reserve);
        }
    } else {
        chooser.is_mentioned = allocate(chooser.by_name.count, sizeof(bool));
        take_likely(&chooser, wishes);
        take_smallest(&chooser);
    }
    give_reasons(&chooser);
    free(chooser.is_mentioned);
    free(chooser.mentions.items);
    free(chooser.on_disk.items);
    free(chooser.by_name.items);
}
