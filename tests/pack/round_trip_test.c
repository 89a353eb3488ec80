#include "common/diagnostics/diagnostic_text.h"
#include "common/stored_basic.h"
#include "pack/program.h"
#include "tests/pack/read_back.h"
#include "tests/support/unit.h"

#include <assert.h>
#include <string.h>

typedef struct {
    const char *format;
    const char *path;
    const char *read_path; // if it differs
} Carrier;

static const Carrier carriers[] = {
    {"tape", "x.tape"},
    {"pt", "pt.tape"},
    {"wav", "x.wav"},
    {"z80bin", "z.bin"},
    {"bin", "x.bin"},
    {"hex", "x.hex"},
    {"entry", "x.ent"},
    {"com", "x.com"},
    {"bas", "x.bas"},
    {"rom", "x.rom"},
    {"chips", "c.rom", "c-3.rom"},
    {"snp", "x.snp"},
    {"batch", "b.tape"},
    {"commands", "x.txt"},
    {"array", "a.tape"},
};

static ImageList pass_through(const Carrier *carrier, const ImageList *images) {
    Buffer messages = {0};
    Context context = {.sink = sink_into_text(&messages)};
    const PackOptions writing = {.format = carrier->format};
    const PackOptions reading = {.has_load = strcmp(carrier->format, "bin") == 0,
                                 .load = (uint16_t)image_extent(images->items[0]).start};
    ImageList back = {0};
    Buffer text = {0};
    if (!pack_write(&context, carrier->path, &writing, images) ||
        pack_read(&context, carrier->read_path ? carrier->read_path : carrier->path, &reading,
                  &back, &text) != PACK_READ) {
        fail_msg("through %s: %s", carrier->format, buffer_text(&messages));
    }
    context_free(&context);
    buffer_free(&messages);
    assert(back.items);
    return back;
}

static void assert_same(const Image *got, const Image *wanted, uint32_t holds) {
    assert_int_equal(got->kind == IMAGE_CPM ? IMAGE_CODE : got->kind, wanted->kind);
    assert_int_equal(image_extent(got).start, image_extent(wanted).start);
    assert_int_equal(image_extent(got).end, image_extent(wanted).end);
    assert_memory_equal(got->memory, wanted->memory, ADDRESS_SPACE);
    assert_memory_equal(&got->registers, &wanted->registers, sizeof got->registers);
    if (holds & HOLDS_GAPS) {
        assert_memory_equal(got->present, wanted->present, sizeof got->present);
    }
    if (holds & HOLDS_ENTRY) {
        assert_int_equal(pack_start_address(got), pack_start_address(wanted));
    }
    if (holds & HOLDS_NAME && wanted->has_name) {
        assert_memory_equal(got->name, wanted->name, TAPE_NAME_LENGTH);
    }
    if (holds & HOLDS_TAPE) {
        assert_int_equal(got->type, wanted->type);
        assert_true(buffer_equals(&got->tape.trailer, &wanted->tape.trailer));
    }
}

static bool is_listed(const Carrier *carrier, const char *formats) {
    return pack_word_is_among(carrier->format, strlen(carrier->format), formats);
}

// Takes the image through each of the formats and then through each again, and frees it.
static void assert_every_pair_holds(Image *image, const char *formats) {
    const ImageList original = {&image, 1, 1};
    for (const Carrier *first = carriers; first < carriers + COUNT_OF(carriers); first++) {
        if (!is_listed(first, formats)) {
            continue;
        }
        ImageList middle = pass_through(first, &original);
        for (const Carrier *second = carriers; second < carriers + COUNT_OF(carriers); second++) {
            if (is_listed(second, formats)) {
                ImageList last = pass_through(second, &middle);
                assert_int_equal(last.count, 1);
                assert_same(last.items[0], image,
                            pack_format_named(first->format)->holds &
                                pack_format_named(second->format)->holds);
                image_list_free(&last);
            }
        }
        image_list_free(&middle);
    }
    image_free(image);
}

static void put_random(Image *image, Random *random, uint32_t address, size_t count) {
    Buffer bytes = random_bytes(random, count);
    image_put(image, address, bytes.bytes, count);
    buffer_free(&bytes);
}

static Image *make_code(Random *random, uint32_t address, size_t size) {
    Image *image = image_new(IMAGE_CODE, "made");
    put_random(image, random, address, size);
    image_set_name(image, (const char *[]){"A", "GAME2", "a b"}[random_below(random, 3)]);
    image->type = (uint8_t)random_below(random, TAPE_TYPE_NO_START);
    image->has_entry = true;
    image->entry = (uint16_t)(address + random_below(random, (uint32_t)size));
    return image;
}

static Image *make_basic(Random *random, size_t data_size) {
    Buffer program = {0};
    for (uint16_t number = 10, lines = (uint16_t)(1 + random_below(random, 12)); lines--;
         number += 10) {
        const size_t length = 1 + random_below(random, 60);
        buffer_append_word(&program, (uint16_t)(BASIC_PROGRAM_START + program.length +
                                                STORED_LINE_HEAD + length + 1));
        buffer_append_word(&program, number);
        for (size_t i = 0; i < length; i++) {
            buffer_append_byte(&program, (uint8_t)(1 + random_below(random, 255)));
        }
        buffer_append_byte(&program, 0);
    }
    buffer_append_word(&program, 0);
    Image *image = image_new(IMAGE_BASIC, "made");
    image_put(image, BASIC_PROGRAM_START, program.bytes, program.length);
    put_random(image, random, BASIC_PROGRAM_START + (uint32_t)program.length, data_size);
    buffer_free(&program);
    return image;
}

static Image *make_batch(void) {
    static const char commands[] = "SE T=1\rLO GAME 2 100\rGO 100\r";
    Image *image = image_new(IMAGE_BATCH, "made");
    image_put(image, 0, (const uint8_t *)commands, sizeof commands - 1);
    return image;
}

static Image *make_array(Random *random, size_t zeros) {
    Image *image = image_new(IMAGE_ARRAY, "made");
    image_put(image, 0, (const uint8_t[800]){0}, (10 + zeros) * ARRAY_NUMBER_SIZE);
    put_random(image, random, 0, 10 * ARRAY_NUMBER_SIZE);
    return image;
}

TEST(code_survives_every_pair) {
    static const size_t sizes[] = {1, 2, 255, 256, 257, 512, 3000};
    Random random = {1};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        const uint32_t last_place = ADDRESS_SPACE - (uint32_t)sizes[i];
        const uint32_t address = i == 1   ? 0
                                 : i == 2 ? last_place
                                          : random_below(&random, last_place);
        assert_every_pair_holds(make_code(&random, address, sizes[i]),
                                "tape pt z80bin bin hex entry");
    }
    assert_every_pair_holds(make_code(&random, CPM_START, 257),
                            "tape pt wav z80bin bin hex entry com");
}

TEST(gaps_survive_where_they_can_and_are_zeros_elsewhere) {
    Random random = {2};
    Image *image = make_code(&random, 0x2000, 100);
    put_random(image, &random, 0x2100, 17);
    assert_every_pair_holds(image, "tape z80bin bin hex entry");
}

TEST(basic_survives_every_pair) {
    for (uint64_t seed = 0; seed < 12; seed++) {
        Random random = {seed};
        assert_every_pair_holds(make_basic(&random, seed % 2 ? seed * seed : 0),
                                seed ? "tape pt z80bin bin hex entry bas" : "tape wav bas");
    }
}

TEST(data_after_basic_survives_any_place_in_a_record) {
    for (size_t size = 0; size < 131; size++) {
        Random random = {size % 2};
        Image *image = make_basic(&random, size);
        image->memory[image_extent(image).end - 1] = size % 3 == 1 ? 0x1A : 0;
        assert_every_pair_holds(image, "bas");
    }
}

TEST(a_rom_pac_survives_every_pair) {
    Random random = {3};
    Image *image = make_code(&random, PAC_START, PAC_SIZE);
    for (uint32_t vector = PAC_WARM_START; vector <= PAC_COLD_START; vector += 3) {
        image->memory[vector] = 0xC3;
        set_word_at(image->memory + vector + 1, image->entry);
    }
    assert_every_pair_holds(image, "rom chips tape z80bin bin hex entry");
}

TEST(snapshots_batches_and_arrays_survive) {
    Random random = {4};
    Image *snapshot = image_new(IMAGE_SNAPSHOT, "made");
    put_random(snapshot, &random, 0, ADDRESS_SPACE);
    random_fill(&random, (uint8_t *)&snapshot->registers, offsetof(Registers, interrupt_mode));
    snapshot->registers.interrupt_mode = 2;
    snapshot->registers.iff2 = true;
    assert_every_pair_holds(snapshot, "snp");
    assert_every_pair_holds(make_batch(), "tape wav batch commands");
    assert_every_pair_holds(make_array(&random, 30), "tape wav array");
}

TEST(a_tape_keeps_its_files_in_order) {
    Random random = {5};
    ImageList images = {0};
    LIST_APPEND(&images, make_batch());
    LIST_APPEND(&images, make_code(&random, 0x100, 300));
    LIST_APPEND(&images, make_array(&random, 0));
    LIST_APPEND(&images, make_array(&random, 150));
    LIST_APPEND(&images, make_basic(&random, 0));
    LIST_APPEND(&images, make_code(&random, 0x300, 20));
    images.items[5]->tape.trailer = random_bytes(&random, 400);
    LIST_APPEND(&images, make_code(&random, 0x500, 256));
    for (size_t i = 0; i < 3; i += 2) {
        ImageList back = pass_through(&carriers[i], &images);
        assert_int_equal(back.count, images.count);
        for (size_t j = 0; j < images.count; j++) {
            assert_same(back.items[j], images.items[j], TAPE_HOLDS);
        }
        image_list_free(&back);
    }
    image_list_free(&images);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(code_survives_every_pair),
        cmocka_unit_test(gaps_survive_where_they_can_and_are_zeros_elsewhere),
        cmocka_unit_test(basic_survives_every_pair),
        cmocka_unit_test(data_after_basic_survives_any_place_in_a_record),
        cmocka_unit_test(a_rom_pac_survives_every_pair),
        cmocka_unit_test(snapshots_batches_and_arrays_survive),
        cmocka_unit_test(a_tape_keeps_its_files_in_order),
    };
    return cmocka_run_group_tests(tests, enter_scratch, leave_scratch);
}
