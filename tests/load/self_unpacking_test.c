// Seeded programs are compressed, and the real unpacker must give each back.
#include "emu/cpu/z80.h"
#include "load/self_unpacking.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>

enum {
    STACK = 0x7F89,
    STACK_USED = 12,
    WORK_AREA = 0x7F91,
    UNTOUCHED = 0xA5,
    TIME_LIMIT = 1 << 26
};

// Literals, fills, and copies from near and far, some with a byte changed.
static void fill_program(Random *random, uint8_t *bytes, uint32_t count) {
    const uint32_t values = 2U << random_below(random, 8);
    const uint32_t longest = 4U << random_below(random, 8);
    for (uint32_t at = 0; at < count;) {
        const uint32_t kind = at ? random_below(random, 4) : 0;
        const uint32_t back =
            kind < 2 ? 1 : 1 + random_below(random, kind == 2 || at < 300 ? at : 300);
        for (uint32_t left = 1 + random_below(random, longest); left && at < count; left--, at++) {
            const bool is_fresh = !kind || (kind > 1 && !random_below(random, 12));
            bytes[at] = is_fresh ? (uint8_t)random_below(random, values) : bytes[at - back];
        }
    }
}

static void add_part(Random *random, Image *program, uint32_t start, uint32_t count) {
    uint8_t *bytes = allocate(count, 1);
    fill_program(random, bytes, count);
    // Half of the programs end in bytes that cannot be packed, which is the hardest case in place.
    const uint32_t tail = random_below(random, 2) * random_below(random, count / 4 + 1);
    random_fill(random, bytes + count - tail, tail);
    image_put(program, start, bytes, count);
    free(bytes);
}

static void check_unpacks(const Image *packed, const Image *program, uint32_t spare_end) {
    Z80 *cpu = allocate(1, sizeof *cpu);
    uint8_t *before = allocate(ADDRESS_SPACE, 1);
    for (uint32_t at = 0; at < ADDRESS_SPACE; at++) {
        before[at] = image_has(packed, (uint16_t)at) ? packed->memory[at] : UNTOUCHED;
    }
    z80_init(cpu);
    z80_load(cpu, 0, before, ADDRESS_SPACE);
    z80_set_writable(cpu, 0, ADDRESS_SPACE, true);
    cpu->registers.pc = packed->entry;
    cpu->registers.sp = STACK;
    cpu->registers.ix = 0x1234;
    cpu->registers.iy = WORK_AREA;
    z80_add_trap(cpu, program->entry);
    z80_run(cpu, &(Z80Ports){0}, TIME_LIMIT);
    assert_int_equal(cpu->registers.pc, program->entry);
    assert_int_equal(cpu->registers.sp, image_is_rom_pac(packed) ? STACK - 2 : STACK);
    assert_int_equal(cpu->registers.ix, 0x1234);
    assert_int_equal(cpu->registers.iy, WORK_AREA);
    const uint32_t start = image_extent(program).start;
    for (uint32_t at = 0; at < ADDRESS_SPACE; at++) {
        const bool is_spare =
            (at >= start && at < spare_end) || (at >= STACK - STACK_USED && at < STACK);
        if (image_has(program, (uint16_t)at) || !is_spare) {
            const uint8_t *wanted = image_has(program, (uint16_t)at) ? program->memory : before;
            assert_int_equal(cpu->memory[at], wanted[at]);
        }
    }
    free(before);
    free(cpu);
}

// False if it was left as it was. Frees the program.
static bool round_trip(Image *program, const PackFormat *format, uint32_t spare_end) {
    Context context = {0};
    const PackOptions options = {0};
    program->has_entry = true;
    // The starter never runs at the program's last byte.
    Segment first = {0};
    image_next_segment(program, &first);
    program->entry = (uint16_t)(first.end - 1);
    Image *packed = image_copy(program, (Segment){0, ADDRESS_SPACE});
    assert_true(
        load_make_self_unpacking(&(PackOutput){&context, "out", &options, format}, packed, false));
    const bool is_packed = packed->entry != program->entry;
    if (is_packed) {
        check_unpacks(packed, program, spare_end);
    } else {
        assert_memory_equal(packed->memory, program->memory, ADDRESS_SPACE);
    }
    image_free(packed);
    image_free(program);
    context_free(&context);
    return is_packed;
}

TEST(programs_unpack_over_themselves_at_both_ends_of_memory) {
    enum { ROUNDS = 120, TOP = 0x7F00, SPARE = 120 };
    Random random = {1};
    int packed_count = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const uint32_t count = 200 + random_below(&random, round % 10 ? 3000 : 12000);
        const uint32_t start = round % 2 ? TOP - count : 0;
        Image *program = image_new(IMAGE_CODE, "game");
        add_part(&random, program, start, count);
        packed_count += round_trip(program, &tape_format, start + count + SPARE);
    }
    assert_in_range(packed_count, ROUNDS * 3 / 4, ROUNDS);
}

TEST(a_program_may_fill_memory_and_match_itself_everywhere) {
    enum { SIZE = 0x7F00 };
    Random random = {2};
    Image *program = image_new(IMAGE_CODE, "game");
    for (uint32_t at = 0; at < SIZE; at++) {
        image_put(program, at, &(uint8_t){random_below(&random, 100) == 0}, 1);
    }
    assert_true(round_trip(program, &tape_format, SIZE + 120));
}

TEST(parts_go_to_video_ram_from_a_tape_and_anywhere_from_a_rom_pac) {
    Random random = {3};
    for (int round = 0; round < 30; round++) {
        Image *program = image_new(IMAGE_CODE, "game");
        const uint32_t count = 1000 + random_below(&random, 2000);
        image_put(program, 0x100, (const uint8_t[1000]){0}, 1000);
        add_part(&random, program, 0x100 + 1000 + random_below(&random, 40), count);
        add_part(&random, program, SCREEN_START, 1 + random_below(&random, 1920));
        add_part(&random, program, ADDRESS_SPACE - 1024, 1024);
        assert_true(round % 2 ? round_trip(program, &rom_pac_format, 0x100 + 1040 + count)
                              : round_trip(program, &tape_format, 0x2000));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(programs_unpack_over_themselves_at_both_ends_of_memory),
        cmocka_unit_test(a_program_may_fill_memory_and_match_itself_everywhere),
        cmocka_unit_test(parts_go_to_video_ram_from_a_tape_and_anywhere_from_a_rom_pac),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
