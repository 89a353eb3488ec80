// What CP/M's file calls should do to one disk, worked out with no directory and no block numbers.
// Each function here makes a call on the rig, and fails unless the answer and the data are the
// model's.
#ifndef TESTS_FIRMWARE_CPM_MODEL_H
#define TESTS_FIRMWARE_CPM_MODEL_H

#include "tests/firmware/cpm/rig.h"

enum { MODEL_FILES = 140, MODEL_USERS = 3, MODEL_ENTRIES = 128, MODEL_BLOCKS = 148 };
enum { MODEL_RECORD_LIMIT = 0x10000 };

typedef struct {
    uint32_t number; // in the file
    uint32_t count;  // of records, up to the last that was written
    bool has_block[8];
    uint32_t contents[128]; // the seed of each record's bytes, or one of two special values
} ModelExtent;

// File i belongs to user i % MODEL_USERS. It exists if it has an extent.
typedef struct {
    LIST(ModelExtent) extents;
    bool is_read_only, is_open;
    uint32_t position; // the next record in sequence
    uint8_t fcb[CPM_FCB_SIZE];
} ModelFile;

typedef struct {
    CpmRig *rig;
    size_t drive;
    ModelFile files[MODEL_FILES];
    size_t entries, blocks; // in use
    bool is_protected;
    uint32_t writes;
    // How often each of these has been met.
    size_t full_disks, full_directories, gaps, refusals;
} Model;

// For the empty disk in `drive`, on a machine that has one in drive A too.
Model *model_new(size_t drive);
void model_free(Model *model);

// Opens the file, or makes it if it does not exist. False if it could not be made.
bool model_open(Model *model, size_t file);
void model_close(Model *model, size_t file);

// These need an open file. Each returns whether the record was transferred.
bool model_read_next(Model *model, size_t file);
bool model_write_next(Model *model, size_t file);
bool model_read_random(Model *model, size_t file, uint32_t record);
bool model_write_random(Model *model, size_t file, uint32_t record, bool fills_with_zeros);

// These close the file first.
void model_delete(Model *model, size_t file);
// Does nothing unless `to` is a name of the same user that is not in use.
void model_rename(Model *model, size_t file, size_t to);
void model_set_read_only(Model *model, size_t file, bool is_read_only);
void model_check_size(Model *model, size_t file);

// These close every file first.
void model_set_protected(Model *model, bool is_protected);
// Holds a search, the free space before and after a reset, and the host's reading of the disk to
// the model.
void model_check_disk(Model *model);

#endif
