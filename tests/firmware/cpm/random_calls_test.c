// Seeded sequences of file calls, held to a model. SORC_SEED gives other sequences.
#include "tests/firmware/cpm/model.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>

typedef struct {
    Model *model;
    Random random;
    uint32_t file_count;   // how many names are used
    uint32_t longest_run;  // of records in sequence
    uint32_t record_limit; // for calls by number
} Trial;

static Trial trial_new(uint64_t number, uint32_t file_count, uint32_t longest_run,
                       uint32_t record_limit) {
    const char *seed = getenv("SORC_SEED");
    const Random random = {number + (seed ? strtoull(seed, NULL, 10) * 100 : 0)};
    return (Trial){model_new(number % DRIVE_COUNT), random, file_count, longest_run, record_limit};
}

// Often near the end of a block, an extent, a module or the largest file.
static uint32_t choose_record(Trial *trial, size_t file) {
    static const uint32_t edges[] = {16, 128, 4096, MODEL_RECORD_LIMIT};
    const uint32_t record = random_below(&trial->random, trial->record_limit);
    const uint32_t edge = edges[random_below(&trial->random, COUNT_OF(edges))];
    const uint32_t nearby = random_below(&trial->random, 4);
    switch (random_below(&trial->random, 3)) {
    case 0:
        return record;
    case 1:
        return edge > trial->record_limit ? record : (record / edge + 1) * edge - 2 + nearby;
    default:
        return trial->model->files[file].position ^ nearby * nearby * nearby;
    }
}

static void use_records(Trial *trial, size_t file) {
    Model *model = trial->model;
    const uint32_t kind = random_below(&trial->random, 8);
    uint32_t run = 1 + random_below(&trial->random, trial->longest_run);
    if (kind < 2) {
        while (run-- && model_write_next(model, file)) {
        }
    } else if (kind < 4) {
        while (run-- && model_read_next(model, file)) {
        }
    } else if (kind < 6) {
        model_read_random(model, file, choose_record(trial, file));
    } else {
        model_write_random(model, file, choose_record(trial, file), kind == 7);
    }
}

static void make_calls(Trial *trial, size_t count) {
    Model *model = trial->model;
    for (size_t i = 0; i < count; i++) {
        const size_t file = random_below(&trial->random, trial->file_count);
        switch (random_below(&trial->random, 32)) {
        case 0:
            model_delete(model, file);
            break;
        case 1:
            model_rename(model, file, random_below(&trial->random, trial->file_count));
            break;
        case 2:
            model_set_read_only(model, file, random_below(&trial->random, 4) == 0);
            break;
        case 3:
            model_check_size(model, file);
            break;
        case 4:
            model_close(model, file);
            break;
        default:
            if (model_open(model, file)) {
                use_records(trial, file);
            }
        }
    }
    model_check_disk(model);
}

TEST(ordinary_files) {
    Trial trial = trial_new(0, 9, 30, 300);
    for (size_t round = 0; round < 4; round++) {
        make_calls(&trial, 200);
    }
    model_free(trial.model);
}

TEST(sparse_files) {
    Trial trial = trial_new(1, 4, 4, MODEL_RECORD_LIMIT);
    make_calls(&trial, 500);
    assert_true(trial.model->gaps > 0);
    model_free(trial.model);
}

TEST(the_largest_file) {
    Model *model = model_new(0);
    assert_true(model_open(model, 0) && model_write_random(model, 0, MODEL_RECORD_LIMIT - 2, true));
    assert_true(model_write_next(model, 0) && model_write_next(model, 0));
    assert_false(model_write_next(model, 0) || model_read_next(model, 0));
    model_check_size(model, 0);
    model_check_disk(model);
    model_free(model);
}

TEST(a_full_disk) {
    Trial trial = trial_new(2, 6, 40, 600);
    Model *model = trial.model;
    const size_t filler = MODEL_FILES - 1;
    make_calls(&trial, 20);
    assert_true(model_open(model, filler));
    while (model_write_next(model, filler)) {
    }
    assert_int_equal(model->blocks, MODEL_BLOCKS);
    make_calls(&trial, 150);
    assert_true(model->full_disks > 1);
    model_delete(model, filler);
    make_calls(&trial, 20);
    model_free(model);
}

TEST(a_full_directory) {
    Trial trial = trial_new(3, 12, 4, 1000);
    Model *model = trial.model;
    make_calls(&trial, 20);
    for (size_t file = MODEL_FILES - 1; model_open(model, file); file--) {
        model_close(model, file);
    }
    assert_int_equal(model->entries, MODEL_ENTRIES);
    make_calls(&trial, 100);
    assert_true(model->full_directories > 1);
    model_free(model);
}

TEST(a_protected_disk) {
    Trial trial = trial_new(4, 9, 20, 300);
    make_calls(&trial, 40);
    model_set_protected(trial.model, true);
    const size_t refusals = trial.model->refusals;
    make_calls(&trial, 60);
    assert_true(trial.model->refusals > refusals);
    model_set_protected(trial.model, false);
    make_calls(&trial, 30);
    model_free(trial.model);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ordinary_files),   cmocka_unit_test(sparse_files),
        cmocka_unit_test(the_largest_file), cmocka_unit_test(a_full_disk),
        cmocka_unit_test(a_full_directory), cmocka_unit_test(a_protected_disk),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
