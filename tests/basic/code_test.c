#include "basic/layout/installer.h"
#include "tests/basic/compiled.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

static Image *code_at(uint16_t address, uint32_t length) {
    static const uint8_t returns[] = {0xC9, 0xC9, 0xC9, 0xC9};
    Image *code = image_new(IMAGE_CODE, "c.asm");
    image_put(code, address, returns, length);
    const SourcePlace place = {source_map_file(&code->map, "c.asm"), 7, NO_CALLER};
    LIST_APPEND(&code->map.spans, (SourceSpan){address, address, length, SPAN_CODE, place});
    return code;
}

TEST(symbols_are_spelled_as_basic_needs_them) {
    static const char *const cases[][2] = {
        {"? {Near};{near};{low far};{high far}", "PRINT 16;16;1;176"},
        {"? {far};{signed far};{less}^2", "PRINT 45057;-20479;(-3)^2"},
        {"poke {far}+(1),peek( {far})", "POKE -20479+(1),PEEK( -20479)"},
        {"poke a(1,2)+{far},{far}/256", "POKE A(1,2)+-20479,45057/256"},
        {"? {far} and 255;1 or {far};int({far})", "PRINT -20479 AND 255;1 OR -20479;INT(45057)"},
        {"? peek(1)+{far}", "PRINT PEEK(1)+45057"},
    };
    Image *code = code_at(16, 1);
    symbols_add(&code->symbols, "Near", 16, SYMBOL_LABEL);
    symbols_add(&code->symbols, "far", 0xB001, SYMBOL_LABEL);
    symbols_add(&code->symbols, "less", -3, SYMBOL_CONSTANT);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer listing = {0};
        buffer_printf(&listing, "10 %s\n#code 0010 C9\n", cases[i][1]);
        assert_compiles_to(cases[i][0], (BasicOptions){.code = code}, buffer_text(&listing));
        buffer_free(&listing);
    }
    assert_basic_refused("? {other}", (BasicOptions){.code = code}, "1:3: error: unknown symbol");
    image_free(code);
}

TEST(the_image_keeps_both_sources) {
    Image *code = code_at(0xA000, 2);
    symbols_add(&code->symbols, "start", 0xA000, SYMBOL_LABEL);
    Compiled compiled = compile_basic("\n10 END", (BasicOptions){.code = code});
    const SourceMap *map = &compiled.image->map;
    assert_int_equal(symbols_find(&compiled.image->symbols, "start")->value, 0xA000);
    assert_string_equal(map->files.items[source_map_span_at(map, 0xA001)->place.file], "c.asm");
    const Location line = source_map_location(map, *source_map_basic_line(map, 10));
    assert_string_equal(line.file, "t.bas");
    assert_int_equal(line.line, 2);
    assert_int_equal(image_extent(compiled.image).start, BASIC_PROGRAM_START);
    assert_int_equal(basic_ram_needed(compiled.image), 0xA102);
    compiled_free(&compiled);
    image_free(code);
}

TEST(a_clash_of_addresses_is_an_error) {
    static const struct {
        uint16_t address;
        uint32_t ram_size;
        const char *message;
    } cases[] = {
        {0x00FE, 0, "c.asm:7: error: the machine code at 0100 clashes with BASIC's work area"},
        {0x0200, 0, "at 0200 clashes with the BASIC program"},
        {0xBEFE, 0, "at BF00 clashes with the Monitor's stack"},
        {0x3F80, 0x4000, "at 3F80 clashes with the Monitor's stack"},
        {0x7000, 0x4000, "at 7000 clashes with addresses past the end of RAM"},
        {0xD000, 0, "at D000 clashes with the BASIC and Monitor ROMs"},
        {0xF7FE, 0, "at F800 clashes with the character ROM"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Image *code = code_at(cases[i].address, 4);
        assert_basic_refused("10 END", (BasicOptions){.code = code, .ram_size = cases[i].ram_size},
                             cases[i].message);
        image_free(code);
    }
    Image *code = code_at(0, 4);
    const BasicOptions options = {.code = code};
    assert_basic_refused("10 END\n#code 0003 00", options, "at 0003 clashes with code that t.bas");
    assert_basic_refused("10 END\n#memory 0080 00", options, "already loads bytes at 0080");
    LIST_APPEND(&code->map.spans,
                (SourceSpan){4, 4, 300, SPAN_RESERVED, code->map.spans.items[0].place});
    assert_basic_refused("10 END", options, "at 0100 clashes with BASIC's work area");
    image_free(code);
}

TEST(random_code_is_found_again_and_survives_a_listing) {
    static const uint16_t homes[] = {0x0000, 0x3000, 0xBE00, 0xF080, 0xFF00};
    Random random = {9};
    for (int round = 0; round < 100; round++) {
        Image *code = image_new(IMAGE_CODE, "c.asm");
        for (uint32_t count = 1 + random_below(&random, 6); count > 0; count--) {
            uint8_t bytes[56];
            random_fill(&random, bytes, sizeof bytes);
            image_put(code,
                      homes[random_below(&random, COUNT_OF(homes))] + random_below(&random, 201),
                      bytes, 1 + random_below(&random, sizeof bytes));
        }
        Compiled first = compile_basic("0 GOTO 0", (BasicOptions){.code = code});
        Image *found = basic_carried_code(first.image);
        assert_same_image(found, code);
        Compiled second = compile_basic(buffer_text(&first.listing), (BasicOptions){0});
        assert_same_image(second.image, first.image);
        compiled_free(&first);
        compiled_free(&second);
        image_free(found);
        image_free(code);
    }
}

TEST(a_self_starting_program_brings_its_pointer_and_a_line_0) {
    Compiled compiled = compile_basic("10 END", (BasicOptions){.autorun = true});
    const Segment extent = image_extent(compiled.image);
    assert_string_equal(buffer_text(&compiled.listing), "0 REM\n10 END\n#autorun\n");
    assert_int_equal(extent.start, 0x01B7);
    assert_int_equal(word_at(compiled.image->memory + 0x01B7), extent.end);
    assert_int_equal(compiled.image->entry, 0xC858);
    assert_in_range(compiled.image->type, 0, 0x7F);
    compiled_free(&compiled);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(symbols_are_spelled_as_basic_needs_them),
        cmocka_unit_test(the_image_keeps_both_sources),
        cmocka_unit_test(a_clash_of_addresses_is_an_error),
        cmocka_unit_test(random_code_is_found_again_and_survives_a_listing),
        cmocka_unit_test(a_self_starting_program_brings_its_pointer_and_a_line_0),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
