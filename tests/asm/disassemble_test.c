#include "asm/disassembler/disassembler.h"
#include "tests/asm/assemble.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <string.h>

static void assert_round_trip(const Image *image, Buffer *source) {
    SymbolList firmware = {0};
    symbols_add(&firmware, "MONITOR_START", 0xE000, SYMBOL_CONSTANT);
    symbols_add(&firmware, "MON_COLD_START", 0xE000, SYMBOL_CONSTANT);
    symbols_add(&firmware, "MON_VIDEO", 0xE01B, SYMBOL_CONSTANT);
    symbols_add(&firmware, "BASIC_READY", 0xC359, SYMBOL_CONSTANT);
    symbols_add(&firmware, "SCREEN_SIZE", 0x780, SYMBOL_CONSTANT);
    disassemble_image(image, &firmware, source);
    symbols_free(&firmware);

    Image *again = assemble_cleanly(buffer_text(source), NULL);
    assert_same_bytes(again, image);
    assert_int_equal(again->type, image->type);
    if (image->has_entry) {
        assert_int_equal(again->entry, image->entry);
    }
    if (!image_is_rom_pac(image)) {
        assert_memory_equal(again->name, image->name, TAPE_NAME_LENGTH);
    }
    image_free(again);
}

static void assert_listed_as(const char *source, const char *expected) {
    Image *image = assemble_cleanly(source, NULL);
    Buffer listed = {0};
    assert_round_trip(image, &listed);
    assert_string_equal(buffer_text(&listed), expected);
    buffer_free(&listed);
    image_free(image);
}

TEST(follows_the_flow_and_names_things) {
    assert_listed_as(" org 100h\n"
                     "text: db \"Hello\",13,0\n"
                     "go: ld hl,text\n ld bc,780h\n call show\n ld (patch+1),a\n jp 0E000h\n"
                     " ds 20,0FFh\n"
                     "show: call 0E01Bh\n"
                     "patch: cp 0\n jr nz,show\n db 0EDh,4Ch\n ret\n"
                     " db 0C9h\n end go\n",
                     "        tapename \"TEST\"\n"
                     "\n"
                     "MON_COLD_START          equ 0E000h\n"
                     "MON_VIDEO               equ 0E01Bh\n"
                     "\n"
                     "        org 0100h\n"
                     "data_0100:\n"
                     "        db \"Hello\"              ; 0100\n"
                     "        db 0Dh,00h              ; 0105\n"
                     "\n"
                     "at_0107:\n"
                     "        ld hl,data_0100         ; 0107  21 00 01\n"
                     "        ld bc,0780h             ; 010A  01 80 07\n"
                     "        call sub_012A           ; 010D  CD 2A 01\n"
                     "        ld (at_012D+1),a        ; 0110  32 2E 01\n"
                     "        jp MON_COLD_START       ; 0113  C3 00 E0\n"
                     "\n"
                     "        ds 20,0FFh              ; 0116\n"
                     "\n"
                     "sub_012A:\n"
                     "        call MON_VIDEO          ; 012A  CD 1B E0\n"
                     "at_012D:\n"
                     "        cp 00h                  ; 012D  FE 00\n"
                     "        jr nz,sub_012A          ; 012F  20 F9\n"
                     "        db 0EDh,4Ch             ; 0131  acts as neg\n"
                     "        ret                     ; 0133  C9\n"
                     "\n"
                     "        db 0C9h                 ; 0134\n"
                     "\n"
                     "        end at_0107\n");
}

TEST(a_rom_pac_is_entered_by_both_vectors_and_has_no_basic) {
    assert_listed_as(" org 0C000h\ncold: jp 0C359h\nwarm: ret\n org 0DFFAh\n jp warm\n jp cold\n",
                     "        org 0C000h\n"
                     "at_C000:\n"
                     "        jp 0C359h               ; C000  C3 59 C3\n"
                     "at_C003:\n"
                     "        ret                     ; C003  C9\n"
                     "\n"
                     "        org 0DFFAh\n"
                     "        jp at_C003              ; DFFA  C3 03 C0\n"
                     "        jp at_C000              ; DFFD  C3 00 C0\n"
                     "\n"
                     "        end at_C000\n");
}

// Each opcode of each page is reached by a call of its own.
TEST(every_opcode_assembles_back) {
    static const uint8_t pages[][4] = {{0},
                                       {1, 0xCB},
                                       {1, 0xED},
                                       {1, 0xDD},
                                       {1, 0xFD},
                                       {2, 0xDD, 0xED},
                                       {3, 0xDD, 0xCB, 0x80},
                                       {3, 0xFD, 0xCB, 0x7F}};
    enum { FIRST = 0x1000, STRIDE = 8 };
    for (size_t page = 0; page < COUNT_OF(pages); page++) {
        Image *image = image_new(IMAGE_CODE, "page");
        for (uint32_t opcode = 0; opcode <= UINT8_MAX; opcode++) {
            uint8_t call[3] = {0xCD};
            set_word_at(call + 1, (uint16_t)(FIRST + opcode * STRIDE));
            image_put(image, opcode * 3, call, sizeof call);
            uint8_t bytes[STRIDE - 1];
            memset(bytes, 0xC9, sizeof bytes);
            memcpy(bytes, pages[page] + 1, pages[page][0]);
            bytes[pages[page][0]] = (uint8_t)opcode;
            image_put(image, FIRST + opcode * STRIDE, bytes, sizeof bytes);
        }
        Buffer source = {0};
        assert_round_trip(image, &source);
        buffer_free(&source);
        image_free(image);
    }
}

TEST(random_images_assemble_back) {
    Random random = {3};
    for (int round = 0; round < 150; round++) {
        Image *image = image_new(IMAGE_CODE, "random");
        for (uint32_t count = 1 + random_below(&random, 3); count > 0; count--) {
            uint8_t bytes[1500];
            const uint32_t length = 1 + random_below(&random, round % 2 ? 12 : sizeof bytes);
            const uint32_t starts[] = {0, ADDRESS_SPACE - length,
                                       random_below(&random, ADDRESS_SPACE - length)};
            image->entry = (uint16_t)starts[random_below(&random, 3)];
            random_fill(&random, bytes, length);
            // So that many operands point into the image.
            for (uint32_t i = 0; i < length / 8; i++) {
                bytes[random_below(&random, length)] = (uint8_t)(image->entry >> 8);
            }
            image_put(image, image->entry, bytes, length);
        }
        image->has_entry = round % 5;
        image->type = (uint8_t)round;
        random_fill(&random, image->name, TAPE_NAME_LENGTH);
        Buffer source = {0};
        assert_round_trip(image, &source);
        buffer_free(&source);
        image_free(image);
    }
}

TEST(describes_one_instruction) {
    static const struct {
        uint8_t bytes[INSTRUCTION_LENGTH_LIMIT];
        Disassembly expected;
    } cases[] = {
        {{0xDD, 0x7E, 0xFB}, {"ld a,(ix-5)", 3, 19, 19}},
        {{0xFD, 0x66, 0x05}, {"ld h,(iy+5)", 3, 19, 19}},
        {{0xFD, 0x65}, {"ld iyh,iyl", 2, 8, 8}},
        {{0xDD, 0xCB, 0x01, 0xC8}, {"set 1,(ix+1),b", 4, 23, 23}},
        {{0xDD, 0xCB, 0x01, 0x48}, {"bit 1,(ix+1)", 4, 20, 20}},
        {{0xDD, 0xEB}, {"db 0DDh", 1, 4, 4}},
        {{0xED, 0x00}, {"db 0EDh,00h", 2, 8, 8}},
        {{0xED, 0x7E}, {"im 2", 2, 8, 8}},
        {{0x21, 0x00, 0x02}, {"ld hl,loop", 3, 10, 10}},
        {{0x21, 0x10, 0x00}, {"ld hl,0010h", 3, 10, 10}},
        {{0x3A, 0x10, 0x00}, {"ld a,(low.one)", 3, 13, 13}},
        {{0x10, 0xFE}, {"djnz loop", 2, 8, 13, FLOW_JUMP, true, 0x200}},
        {{0xCA, 0x34, 0x12}, {"jp z,1234h", 3, 10, 10, FLOW_JUMP, true, 0x1234}},
        {{0xCD, 0x00, 0x02}, {"call loop", 3, 17, 17, FLOW_CALL, false, 0x200}},
        {{0xFF}, {"rst 38h", 1, 11, 11, FLOW_CALL, false, 0x38}},
        {{0xD8}, {"ret c", 1, 5, 11, FLOW_RETURN, true}},
        {{0xFD, 0xE9}, {"jp (iy)", 2, 8, 8, FLOW_INDIRECT}},
        {{0xED, 0xB0}, {"ldir", 2, 16, 21, FLOW_REPEAT}},
        {{0x76}, {"halt", 1, 4, 4, FLOW_HALT}},
    };
    SymbolList symbols = {0};
    symbols_add(&symbols, "loop.top", 0x200, SYMBOL_LOCAL_LABEL);
    symbols_add(&symbols, "loop", 0x200, SYMBOL_LABEL);
    symbols_add(&symbols, "low.one", 0x10, SYMBOL_LOCAL_LABEL);
    symbols_add(&symbols, "SIZE", 0x1234, SYMBOL_CONSTANT);
    AddressNames *names = address_names_new(&symbols, NULL);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Disassembly actual = disassemble_instruction(cases[i].bytes, 0x200, names);
        const Disassembly *expected = &cases[i].expected;
        assert_string_equal(actual.text, expected->text);
        assert_int_equal(actual.length, expected->length);
        assert_int_equal(actual.t_states, expected->t_states);
        assert_int_equal(actual.t_states_taken, expected->t_states_taken);
        assert_int_equal(actual.flow, expected->flow);
        assert_int_equal(actual.conditional, expected->conditional);
        assert_int_equal(actual.target, expected->target);
    }
    address_names_free(names);
    symbols_free(&symbols);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(follows_the_flow_and_names_things),
        cmocka_unit_test(a_rom_pac_is_entered_by_both_vectors_and_has_no_basic),
        cmocka_unit_test(every_opcode_assembles_back),
        cmocka_unit_test(random_images_assemble_back),
        cmocka_unit_test(describes_one_instruction),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
