#include "tests/firmware/cpm/model.h"

#include "pack/disk/files.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CONTENT_UNKNOWN, CONTENT_ZEROS, FIRST_CONTENT };
enum { IN_EXTENT = 128, IN_BLOCK = 16, ENTRY_BYTES = 32, READ_ONLY_LETTER = 9, ATTRIBUTE = 0x80 };
enum { NO_DATA = 1, DISK_FULL = 2, NO_EXTENT = 4, DIRECTORY_FULL = 5, OUT_OF_RANGE = 6 };

Model *model_new(size_t drive) {
    Model *model = allocate(1, sizeof *model);
    model->rig = cpm_rig_hosted(drive + 1, "");
    model->drive = drive;
    return model;
}

void model_free(Model *model) {
    for (size_t i = 0; i < MODEL_FILES; i++) {
        free(model->files[i].extents.items);
    }
    cpm_rig_free(model->rig);
    free(model);
}

// Each user has a file of each name.
static void name_file(const Model *model, size_t file, uint8_t *fcb) {
    char name[32];
    snprintf(name, sizeof name, "F%-7zuDAT", file / MODEL_USERS);
    cpm_fcb_init(fcb, (uint8_t)(model->drive + 1), name);
}

static uint32_t call(Model *model, size_t file, CpmFunction function) {
    cpm_rig_call(model->rig, CPM_USER, (uint16_t)(file % MODEL_USERS));
    return cpm_rig_call_fcb(model->rig, function, model->files[file].fcb);
}

static ModelExtent *find_extent(const ModelFile *file, uint32_t record) {
    for (size_t i = 0; i < file->extents.count; i++) {
        if (file->extents.items[i].number == record / IN_EXTENT) {
            return &file->extents.items[i];
        }
    }
    return NULL;
}

static ModelExtent *add_extent(Model *model, ModelFile *file, uint32_t record) {
    LIST_APPEND(&file->extents, (ModelExtent){.number = record / IN_EXTENT});
    model->entries++;
    return &file->extents.items[file->extents.count - 1];
}

static uint32_t size_of(const ModelFile *file) {
    uint32_t size = 0;
    for (size_t i = 0; i < file->extents.count; i++) {
        const ModelExtent *extent = &file->extents.items[i];
        const uint32_t end = extent->number * IN_EXTENT + extent->count;
        size = end > size ? end : size;
    }
    return size;
}

static void fill_record(uint32_t content, uint8_t *record) {
    memset(record, 0, CPM_RECORD);
    if (content >= FIRST_CONTENT) {
        random_fill(&(Random){content}, record, CPM_RECORD);
    }
}

static void check_record(uint32_t content, const uint8_t *record) {
    uint8_t expected[CPM_RECORD];
    fill_record(content, expected);
    if (content != CONTENT_UNKNOWN) {
        assert_memory_equal(record, expected, CPM_RECORD);
    }
}

static uint32_t random_field(const uint8_t *fcb) {
    return word_at(fcb + CPM_FCB_RANDOM) | (uint32_t)fcb[CPM_FCB_RANDOM + 2] << 16;
}

// A fatal error ends the program, and the next one starts with a reset.
static void expect_refusal(Model *model, size_t file, CpmFunction function, CpmDiskError error) {
    const uint64_t changes = model->rig->machine.controller.changes;
    assert_int_equal(call(model, file, function), CPM_STOPPED + error);
    assert_int_equal(model->rig->machine.controller.changes, changes);
    cpm_rig_call(model->rig, CPM_RESET_DISKS, 0);
    model->files[file].is_open = false;
    model->refusals++;
}

static void close_others(Model *model, size_t kept) {
    for (size_t i = 0; i < MODEL_FILES; i++) {
        if (i != kept) {
            model_close(model, i);
        }
    }
}

// True if the call may not change the file, and has been seen to fail.
static bool is_refused(Model *model, size_t file, CpmFunction function) {
    const bool is_read_only = model->files[file].is_read_only && function != CPM_SET_ATTRIBUTES;
    if (!is_read_only && !model->is_protected) {
        return false;
    }
    close_others(model, file);
    expect_refusal(model, file, function, is_read_only ? CPM_READ_ONLY_FILE : CPM_READ_ONLY_DISK);
    return true;
}

bool model_open(Model *model, size_t file) {
    ModelFile *opened = &model->files[file];
    if (opened->is_open) {
        return true;
    }
    name_file(model, file, opened->fcb);
    opened->position = 0;
    if (opened->extents.count) {
        assert_in_range(call(model, file, CPM_OPEN), 0, 3);
        assert_int_equal(opened->fcb[CPM_FCB_COUNT], find_extent(opened, 0)->count);
        assert_int_equal(opened->fcb[READ_ONLY_LETTER] >> 7, opened->is_read_only);
    } else {
        assert_int_equal(call(model, file, CPM_OPEN), CPM_NOT_FOUND);
        if (model->entries == MODEL_ENTRIES) {
            assert_int_equal(call(model, file, CPM_MAKE), CPM_NOT_FOUND);
            model->full_directories++;
            return false;
        }
        if (is_refused(model, file, CPM_MAKE)) {
            return false;
        }
        assert_in_range(call(model, file, CPM_MAKE), 0, 3);
        add_extent(model, opened, 0);
    }
    opened->is_open = true;
    return true;
}

void model_close(Model *model, size_t file) {
    if (model->files[file].is_open) {
        assert_in_range(call(model, file, CPM_CLOSE), 0, 3);
        model->files[file].is_open = false;
    }
}

static void check_position(Model *model, size_t file) {
    call(model, file, CPM_POSITION);
    assert_int_equal(random_field(model->files[file].fcb), model->files[file].position);
}

static void name_record(ModelFile *file, uint32_t record) {
    for (size_t i = 0; i < 3; i++) {
        file->fcb[CPM_FCB_RANDOM + i] = (uint8_t)(record >> (8 * i));
    }
}

static bool read_record(Model *model, size_t file, CpmFunction function) {
    const uint32_t record = model->files[file].position;
    const uint32_t index = record % IN_EXTENT;
    const ModelExtent *extent = find_extent(&model->files[file], record);
    const uint32_t answer = call(model, file, function);
    if (!extent || index >= extent->count || !extent->has_block[index / IN_BLOCK]) {
        assert_int_equal(answer, !extent && function == CPM_READ_RANDOM ? NO_EXTENT : NO_DATA);
        model->gaps += record < size_of(&model->files[file]);
        return false;
    }
    assert_int_equal(answer, 0);
    check_record(extent->contents[index], model->rig->machine.cpu.memory + CPM_RIG_BUFFER);
    return true;
}

// What a write must answer for want of room; or 0.
static uint32_t shortage(Model *model, const ModelExtent *extent, bool needs_block,
                         CpmFunction function) {
    if (needs_block && model->blocks == MODEL_BLOCKS) {
        model->full_disks++;
        return DISK_FULL;
    }
    if (!extent && model->entries == MODEL_ENTRIES) {
        model->full_directories++;
        return function == CPM_WRITE ? NO_DATA : DIRECTORY_FULL;
    }
    return 0;
}

static bool write_record(Model *model, size_t file, CpmFunction function) {
    ModelFile *written = &model->files[file];
    const uint32_t index = written->position % IN_EXTENT;
    ModelExtent *extent = find_extent(written, written->position);
    const bool needs_block = !extent || !extent->has_block[index / IN_BLOCK];
    const uint32_t lack =
        written->is_read_only ? 0 : shortage(model, extent, needs_block, function);
    if (!lack && is_refused(model, file, function)) {
        return false;
    }
    const uint32_t content = FIRST_CONTENT + model->writes++;
    uint8_t record[CPM_RECORD];
    fill_record(content, record);
    cpm_rig_put(model->rig, CPM_RIG_BUFFER, record, CPM_RECORD);
    assert_int_equal(call(model, file, function), lack);
    if (lack) {
        return false;
    }
    extent = extent ? extent : add_extent(model, written, written->position);
    for (size_t i = 0; needs_block && function == CPM_WRITE_ZERO_FILLED && i < IN_BLOCK; i++) {
        extent->contents[index - index % IN_BLOCK + i] = CONTENT_ZEROS;
    }
    model->blocks += needs_block;
    extent->has_block[index / IN_BLOCK] = true;
    extent->contents[index] = content;
    extent->count = index >= extent->count ? index + 1 : extent->count;
    return true;
}

static bool transfer_next(Model *model, size_t file, CpmFunction function) {
    ModelFile *moved = &model->files[file];
    bool is_done = false;
    if (moved->position == MODEL_RECORD_LIMIT) {
        assert_int_equal(call(model, file, function), NO_DATA);
    } else {
        is_done = (function == CPM_READ ? read_record : write_record)(model, file, function);
    }
    moved->position += is_done;
    // Filling an extent begins the next.
    if (is_done && function == CPM_WRITE && moved->position < MODEL_RECORD_LIMIT &&
        !find_extent(moved, moved->position) && model->entries < MODEL_ENTRIES) {
        add_extent(model, moved, moved->position);
    }
    if (moved->is_open) {
        check_position(model, file);
    }
    return is_done;
}

static bool transfer_random(Model *model, size_t file, CpmFunction function, uint32_t record) {
    name_record(&model->files[file], record);
    if (record >= MODEL_RECORD_LIMIT) {
        assert_int_equal(call(model, file, function), OUT_OF_RANGE);
        return false;
    }
    model->files[file].position = record;
    const bool is_done =
        (function == CPM_READ_RANDOM ? read_record : write_record)(model, file, function);
    assert_int_equal(random_field(model->files[file].fcb), record);
    return is_done;
}

bool model_read_next(Model *model, size_t file) {
    return transfer_next(model, file, CPM_READ);
}

bool model_write_next(Model *model, size_t file) {
    return transfer_next(model, file, CPM_WRITE);
}

bool model_read_random(Model *model, size_t file, uint32_t record) {
    return transfer_random(model, file, CPM_READ_RANDOM, record);
}

bool model_write_random(Model *model, size_t file, uint32_t record, bool fills_with_zeros) {
    return transfer_random(model, file, fills_with_zeros ? CPM_WRITE_ZERO_FILLED : CPM_WRITE_RANDOM,
                           record);
}

static ModelFile *close_and_name(Model *model, size_t file) {
    model_close(model, file);
    name_file(model, file, model->files[file].fcb);
    return &model->files[file];
}

// True if the file was there to be changed.
static bool change_file(Model *model, size_t file, CpmFunction function) {
    if (!model->files[file].extents.count) {
        assert_int_equal(call(model, file, function), CPM_NOT_FOUND);
        return false;
    }
    if (is_refused(model, file, function)) {
        return false;
    }
    assert_in_range(call(model, file, function), 0, 3);
    return true;
}

void model_delete(Model *model, size_t file) {
    ModelFile *deleted = close_and_name(model, file);
    if (!change_file(model, file, CPM_DELETE)) {
        return;
    }
    for (size_t i = 0; i < deleted->extents.count; i++) {
        for (size_t block = 0; block < IN_EXTENT / IN_BLOCK; block++) {
            model->blocks -= deleted->extents.items[i].has_block[block];
        }
    }
    model->entries -= deleted->extents.count;
    deleted->extents.count = 0;
}

void model_rename(Model *model, size_t file, size_t to) {
    if (file % MODEL_USERS != to % MODEL_USERS || model->files[to].extents.count) {
        return;
    }
    ModelFile *renamed = close_and_name(model, file);
    uint8_t new_name[CPM_FCB_SIZE];
    name_file(model, to, new_name);
    memcpy(renamed->fcb + CPM_FCB_BLOCKS, new_name, CPM_FCB_BLOCKS);
    if (change_file(model, file, CPM_RENAME)) {
        const ModelFile unused = model->files[to];
        model->files[to] = *renamed;
        *renamed = unused;
    }
}

void model_set_read_only(Model *model, size_t file, bool is_read_only) {
    ModelFile *changed = close_and_name(model, file);
    changed->fcb[READ_ONLY_LETTER] |= is_read_only ? ATTRIBUTE : 0;
    if (change_file(model, file, CPM_SET_ATTRIBUTES)) {
        changed->is_read_only = is_read_only;
    }
}

void model_check_size(Model *model, size_t file) {
    ModelFile *measured = close_and_name(model, file);
    name_record(measured, 0xABCDEF);
    assert_int_equal(call(model, file, CPM_FILE_SIZE), measured->extents.count ? 0 : CPM_NOT_FOUND);
    assert_int_equal(random_field(measured->fcb), size_of(measured));
}

void model_set_protected(Model *model, bool is_protected) {
    CpmRig *rig = model->rig;
    close_others(model, MODEL_FILES);
    memmove(&rig->disks[model->drive], cpm_rig_disk(rig, model->drive), sizeof(Disk));
    cpm_rig_insert(rig, model->drive, is_protected);
    model->is_protected = is_protected;
}

static void check_free_space(Model *model) {
    cpm_rig_call(model->rig, CPM_SET_DRIVE, (uint16_t)model->drive);
    const uint32_t vector = cpm_rig_call(model->rig, CPM_GET_ALLOCATION, 0);
    size_t used = 0;
    for (size_t block = 2; block < 2 + MODEL_BLOCKS; block++) {
        used += (size_t)(model->rig->machine.cpu.memory[vector + block / 8] >> (7 - block % 8)) & 1;
    }
    assert_int_equal(used, model->blocks);
    assert_int_equal(cpm_rig_call(model->rig, CPM_PROTECTED_DRIVES, 0), 0);
}

static void check_search(Model *model, size_t user) {
    uint8_t fcb[CPM_FCB_SIZE];
    cpm_fcb_init(fcb, (uint8_t)(model->drive + 1), "F???????D?T");
    fcb[CPM_FCB_EXTENT] = '?';
    cpm_rig_call(model->rig, CPM_USER, (uint16_t)user);
    size_t found[MODEL_FILES] = {0};
    for (uint32_t code = cpm_rig_call_fcb(model->rig, CPM_SEARCH_FIRST, fcb); code != CPM_NOT_FOUND;
         code = cpm_rig_call(model->rig, CPM_SEARCH_NEXT, 0)) {
        assert_in_range(code, 0, 3);
        const uint8_t *entry =
            model->rig->machine.cpu.memory + CPM_RIG_BUFFER + (size_t)code * ENTRY_BYTES;
        const size_t file = strtoul((const char *)entry + 2, NULL, 10) * MODEL_USERS + entry[0];
        assert_in_range(file, 0, MODEL_FILES - 1);
        const uint32_t number = entry[CPM_FCB_MODULE] * 32U + entry[CPM_FCB_EXTENT];
        const ModelExtent *extent = find_extent(&model->files[file], number * IN_EXTENT);
        assert_true(extent && extent->count == entry[CPM_FCB_COUNT]);
        found[file]++;
    }
    for (size_t i = 0; i < MODEL_FILES; i++) {
        assert_int_equal(found[i], i % MODEL_USERS == user ? model->files[i].extents.count : 0);
    }
}

static void check_contents(const ModelFile *file, const Disk *disk, const DiskFile *stored) {
    Buffer bytes = {0};
    disk_file_read(disk, stored, &bytes);
    assert_int_equal(bytes.length, size_of(file) * CPM_RECORD);
    for (size_t i = 0; i < file->extents.count; i++) {
        const ModelExtent *extent = &file->extents.items[i];
        for (size_t index = 0; index < extent->count; index++) {
            check_record(extent->contents[index],
                         bytes.bytes + ((size_t)extent->number * IN_EXTENT + index) * CPM_RECORD);
        }
    }
    buffer_free(&bytes);
}

static void check_as_the_host_reads_it(Model *model) {
    const Disk *disk = cpm_rig_disk(model->rig, model->drive);
    DiskDirectory directory = disk_directory_read(disk, DISK_TRACKS);
    assert_int_equal(directory.faults.count, 0);
    assert_int_equal(directory.free_entries, MODEL_ENTRIES - model->entries);
    assert_int_equal(directory.free_blocks, MODEL_BLOCKS - model->blocks);
    for (size_t i = 0; i < MODEL_FILES; i++) {
        uint8_t fcb[CPM_FCB_SIZE];
        name_file(model, i, fcb);
        const DiskName name = disk_name_of_bytes((uint8_t)(i % MODEL_USERS), fcb + 1);
        const DiskFile *stored = disk_directory_find(&directory, &name);
        assert_int_equal(stored ? stored->entry_count : 0, model->files[i].extents.count);
        if (stored) {
            check_contents(&model->files[i], disk, stored);
        }
    }
    disk_directory_free(&directory);
}

void model_check_disk(Model *model) {
    close_others(model, MODEL_FILES);
    check_as_the_host_reads_it(model);
    check_free_space(model);
    cpm_rig_call(model->rig, CPM_RESET_DISKS, 0);
    check_free_space(model);
    for (size_t user = 0; user < MODEL_USERS; user++) {
        check_search(model, user);
    }
}
