// What the image says besides its bytes: the entry, the tape header, symbols and the source map.
#include "tests/asm/assemble.h"
#include "tests/support/unit.h"

static void assert_entry(const char *source, bool has_entry, uint16_t entry) {
    Image *image = assemble_cleanly(source, NULL);
    assert_int_equal(image->has_entry, has_entry);
    assert_int_equal(image->entry, entry);
    image_free(image);
}

TEST(starts_at_the_operand_of_end_or_the_first_instruction) {
    assert_entry(" org 200h\n db 1\n nop\n org 100h\n nop\n", true, 0x201);
    assert_entry(" nop\ngo: nop\n end go\n", true, 1);
    assert_entry(" ent go\n nop\ngo: nop\n end\n", true, 1);
    assert_entry(" org 100h\n phase 8000h\n nop\n dephase\n", true, 0x100);
    assert_entry(" db 1\n", false, 0);
}

TEST(sets_the_tape_header) {
    Image *image = assemble_cleanly(" tapename \"Go\"\n tapetype KIND\n nop\nKIND equ 'G'\n", NULL);
    assert_memory_equal(image->name, "Go   ", TAPE_NAME_LENGTH);
    assert_int_equal(image->type, 'G');
    image_free(image);
}

TEST(a_source_without_bytes_gives_an_empty_image) {
    static const char *const sources[] = {"", "\n", "; only this", "x equ 1", " reserve 5"};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        Image *image = assemble_cleanly(sources[i], NULL);
        assert_int_equal(image_extent(image).end, 0);
        image_free(image);
    }
}

static const AsmOptions with_library = {.standard_include = "LIMIT equ 5\n"
                                                            "OTHER equ 6\n"
                                                            "pause macro\n"
                                                            ".wait: djnz .wait\n"
                                                            " endm\n"
                                                            " db 0EEh\n"};
static const char mapped_source[] = " org 100h\n"                 // 1
                                    " include \"sorcerer.inc\"\n" // 2
                                    "twice macro\n"               // 3
                                    " rept 2\n"                   // 4
                                    " pause\n"                    // 5
                                    " endm\n"                     // 6
                                    " endm\n"                     // 7
                                    " phase 8000h\n"              // 8
                                    "main: twice\n"               // 9
                                    " dephase\n"                  // 10
                                    ".buffer: ds 4\n"             // 11
                                    " ds 2,1\n"                   // 12
                                    "LIMIT equ -2\n";

static SourcePlace assert_place(const SourceMap *map, SourcePlace place, const char *file,
                                uint32_t line) {
    assert_string_equal(map->files.items[place.file], file);
    assert_int_equal(place.line, line);
    return place.caller == NO_CALLER ? (SourcePlace){0} : map->callers.items[place.caller];
}

TEST(maps_addresses_through_includes_macros_and_phases) {
    Image *image = assemble_cleanly(mapped_source, &with_library);
    const SourceMap *map = &image->map;
    assert_int_equal(map->spans.count, 5);

    const SourceSpan *span = source_map_span_at(map, 0x100);
    assert_int_equal(span->kind, SPAN_DATA);
    SourcePlace caller = assert_place(map, span->place, "sorcerer.inc", 6);
    assert_int_equal(assert_place(map, caller, "test.asm", 2).line, 0);

    span = source_map_span_at(map, 0x8003);
    assert_int_equal(span->kind, SPAN_CODE);
    assert_int_equal(span->address, 0x8002);
    assert_int_equal(span->load_address, 0x103);
    assert_memory_equal(span->code, "\x10\xFE\0", sizeof span->code);
    caller = assert_place(map, span->place, "sorcerer.inc", 4);
    caller = assert_place(map, caller, "test.asm", 5);
    assert_int_equal(assert_place(map, caller, "test.asm", 9).line, 0);

    span = source_map_span_at(map, 0x108);
    assert_int_equal(span->kind, SPAN_RESERVED);
    assert_int_equal(span->length, 4);
    assert_int_equal(assert_place(map, span->place, "test.asm", 11).line, 0);
    assert_int_equal(source_map_span_at(map, 0x109)->kind, SPAN_DATA);
    image_free(image);
}

TEST(has_every_symbol_once) {
    static const struct {
        const char *name;
        int32_t value;
        SymbolKind kind;
    } expected[] = {
        {"OTHER", 6, SYMBOL_CONSTANT},
        {"main", 0x8000, SYMBOL_LABEL},
        {"pause.wait@@3", 0x8000, SYMBOL_LOCAL_LABEL},
        {"pause.wait@@5", 0x8002, SYMBOL_LOCAL_LABEL},
        {"main.buffer", 0x105, SYMBOL_LOCAL_LABEL},
        {"LIMIT", -2, SYMBOL_CONSTANT},
    };
    Image *image = assemble_cleanly(mapped_source, &with_library);
    assert_int_equal(image->symbols.count, COUNT_OF(expected));
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        assert_string_equal(image->symbols.items[i].name, expected[i].name);
        assert_int_equal(image->symbols.items[i].value, expected[i].value);
        assert_int_equal(image->symbols.items[i].kind, expected[i].kind);
    }
    image_free(image);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(starts_at_the_operand_of_end_or_the_first_instruction),
        cmocka_unit_test(sets_the_tape_header),
        cmocka_unit_test(a_source_without_bytes_gives_an_empty_image),
        cmocka_unit_test(maps_addresses_through_includes_macros_and_phases),
        cmocka_unit_test(has_every_symbol_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
