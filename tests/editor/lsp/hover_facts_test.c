// The manual has an entry for each word that hover explains, and flags are as Zilog documents them.
#include "asm/assembler.h"
#include "basic/stored/keywords.h"
#include "editor/lsp/features/flags.h"
#include "editor/lsp/features/manual.h"
#include "firmware/firmware.h"
#include "inspect/test_runner/script.h"
#include "load/firmware_symbols.h"
#include "tests/support/unit.h"

#include <string.h>

static void assert_explained(LspTopic topic, const char *word, const char *part) {
    Buffer text = {0};
    if (!lsp_append_from_manual(&text, topic, word)) {
        fail_msg("the manual does not explain %s", word);
    }
    assert_contains(buffer_text(&text), part);
    buffer_free(&text);
}

TEST(each_keyword_is_explained) {
    for (uint8_t code = FIRST_KEYWORD; basic_is_keyword(code); code++) {
        if (strlen(basic_keyword_text(code)) > 1) {
            assert_explained(LSP_ON_BASIC, basic_keyword_text(code), basic_keyword_text(code));
        }
    }
    for (size_t i = 0; script_keyword(i); i++) {
        assert_explained(LSP_ON_SCRIPTS, script_keyword(i), script_keyword(i));
    }
    assert_explained(LSP_ON_BASIC, "GOTO", "`GOTO line`");
    assert_explained(LSP_ON_BASIC, "STEP", "the body runs at least once");
    assert_explained(LSP_ON_BASIC, "OR", "Operators, tightest first");
    assert_explained(LSP_ON_SCRIPTS, "program", "names files");
}

TEST(each_directive_is_explained) {
    Context context = {0};
    Buffer source = {0};
    NameIndex index = {0};
    buffer_append_text(&source, " nop\n");
    image_free(asm_assemble_text(&context, "a.asm", &source, &(AsmOptions){.names = &index}));
    size_t count = 0;
    for (size_t i = 0; i < index.names.count; i++) {
        if (index.names.items[i].kind == NAME_DIRECTIVE) {
            assert_explained(LSP_ON_DIRECTIVES, index.names.items[i].text, "`");
            count++;
        }
    }
    assert_true(count > 150);
    assert_explained(LSP_ON_DIRECTIVES, "defb", "`DB 1,\"text\"`");
    // The manual uses these too where it is about something else.
    assert_explained(LSP_ON_DIRECTIVES, "define", "replace a word");
    assert_explained(LSP_ON_DIRECTIVES, ".z80", "switch within a file");
    assert_explained(LSP_ON_DIRECTIVES, "warning", "show their strings");
    name_index_free(&index);
    buffer_free(&source);
    context_free(&context);
}

TEST(each_routine_of_basic_and_the_jump_table_has_its_contract) {
    Context context = {0};
    Image *firmware = load_firmware_symbols(&context);
    size_t count = 0;
    for (size_t i = 0; i < firmware->symbols.count; i++) {
        const Symbol *symbol = &firmware->symbols.items[i];
        const bool is_basic = !strncmp(symbol->name, "BASIC_", 6) && symbol->value >= PAC_START;
        if (is_basic ||
            (!strncmp(symbol->name, "MON_", 4) && symbol->value < MONITOR_START + 0x30)) {
            assert_explained(LSP_ON_FIRMWARE, symbol->name, symbol->name + (is_basic ? 6 : 0));
            count++;
        }
    }
    assert_true(count > 130);
    assert_explained(LSP_ON_FIRMWARE, "BASIC_SUBTRACT", "BCDE + ACC");
    assert_explained(LSP_ON_FIRMWARE, "BASIC_ZERO", "keeps: BC, DE, HL");
    assert_explained(LSP_ON_FIRMWARE, "BASIC_ADD", "keeps IX, IY");
    image_free(firmware);
}

// That is how the server tells whether a script needs sorcerer.inc.
TEST(each_name_of_the_firmware_begins_a_line) {
    Context context = {0};
    Image *firmware = load_firmware_symbols(&context);
    for (size_t i = 0; i < firmware->symbols.count; i++) {
        Buffer line = {0};
        buffer_printf(&line, "\n%s ", firmware->symbols.items[i].name);
        assert_contains((const char *)firmware_include.bytes, buffer_text(&line));
        buffer_free(&line);
    }
    image_free(firmware);
}

TEST(flags_are_as_documented) {
    static const struct {
        uint8_t code[4];
        const char *flags;
    } cases[] = {
        {{0x78}, "unchanged"},                                     // ld a,b
        {{0x80}, "changes S, Z, H, P/V, C; N = 0"},                // add a,b
        {{0xFE, 0x25}, "changes S, Z, H, P/V, C; N = 1"},          // cp 25h
        {{0xA0}, "changes S, Z, P/V; H = 1; N, C = 0"},            // and b
        {{0xAF}, "Z, P/V = 1; S, H, N, C = 0"},                    // xor a
        {{0xDD, 0x34, 5}, "changes S, Z, H, P/V; N = 0; keeps C"}, // inc (ix+5)
        {{0x19}, "changes H, C; N = 0; keeps S, Z, P/V"},          // add hl,de
        {{0xED, 0x5A}, "changes S, Z, H, P/V, C; N = 0"},          // adc hl,de
        {{0xED, 0x7A}, "changes S, Z, H, P/V, C; N = 0"},          // adc hl,sp
        {{0x37}, "C = 1; H, N = 0; keeps S, Z, P/V"},              // scf
        {{0xED, 0xA0}, "changes P/V; H, N = 0; keeps S, Z, C"},    // ldi
        {{0xED, 0xB0}, "H, P/V, N = 0; keeps S, Z, C"},            // ldir
        {{0xED, 0xB1}, "changes S, Z, H, P/V; N = 1; keeps C"},    // cpir
        {{0xED, 0x5F}, "changes S, Z, P/V; H, N = 0; keeps C"},    // ld a,r
        {{0xED, 0x78}, "changes S, Z, P/V; H, N = 0; keeps C"},    // in a,(c)
        {{0xF1}, "changes S, Z, H, P/V, N, C"},                    // pop af
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Buffer text = {0};
        lsp_append_flag_effects(&text, cases[i].code);
        assert_string_equal(buffer_text(&text), cases[i].flags);
        buffer_free(&text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_keyword_is_explained),
        cmocka_unit_test(each_directive_is_explained),
        cmocka_unit_test(each_routine_of_basic_and_the_jump_table_has_its_contract),
        cmocka_unit_test(each_name_of_the_firmware_begins_a_line),
        cmocka_unit_test(flags_are_as_documented),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
