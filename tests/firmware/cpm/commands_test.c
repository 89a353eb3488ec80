// The command processor, and the console of a system that has booted.
#include "tests/firmware/cpm/rig.h"
#include "tests/support/random.h"
#include "tests/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OPCODE_RET = 0xC9, PAGE = 0x100 };

// Types a line at the prompt. `answer` is all that follows its echo.
static void expect_answer(CpmRig *rig, const char *line, const char *answer) {
    Buffer keys = {0};
    Buffer expected = {0};
    buffer_printf(&keys, "%s\r", line);
    buffer_printf(&expected, "%s\n%s", line, answer);
    assert_string_equal(cpm_rig_type(rig, buffer_text(&keys)), buffer_text(&expected));
    buffer_free(&keys);
    buffer_free(&expected);
}

static void add_text(CpmRig *rig, size_t drive, const char *name, const char *text) {
    cpm_rig_add_file(rig, drive, name, text, strlen(text));
}

// Presses `keys` as soon as `line` has been taken, and returns what is shown from then on.
static const char *interrupt(CpmRig *rig, const char *line, const char *keys) {
    buffer_append_text(&rig->io.keys, line);
    while (rig->machine.typist.typed < rig->io.keys.length) {
        assert_true(cpm_rig_run_to(rig, rig->machine.scan_entry));
    }
    return cpm_rig_type(rig, keys);
}

// With A.TXT, and two programs that do nothing: STAY returns, and QUIT makes a warm boot.
static CpmRig *boot_with_files(void) {
    CpmRig *rig = cpm_rig_new(0xC000, 0xBC00, 2);
    add_text(rig, 0, "A.TXT", "one\ttwo\r\nthree\x1Ahidden");
    add_text(rig, 0, "STAY.COM", "\xC9");
    add_text(rig, 0, "QUIT.COM", "\xC7");
    cpm_rig_boot(rig);
    return rig;
}

TEST(dir_lists_what_matches) {
    CpmRig *rig = boot_with_files();
    expect_answer(rig, "save 0 longname.bas", "A>");
    expect_answer(rig, "SAVE 0 FIFTH", "A>");
    expect_answer(rig, "dir",
                  "A: A        TXT : STAY     COM : QUIT     COM : LONGNAME BAS\n"
                  "A: FIFTH       \nA>");
    expect_answer(rig, " DIR  a:?u*.*", "A: QUIT     COM\nA>");
    expect_answer(rig, "DIR B:", "NO FILE\nA>");
    expect_answer(rig, "DIR A B", "B?\nA>");

    uint8_t *sector = rig->disks[0].sectors[2][0];
    sector[SECTOR_DATA + 10] |= 0x80;
    sector[SECTOR_DATA + 32 + 9] |= 0x80;
    sector[SECTOR_CHECKSUM] = sector_checksum(sector);
    cpm_rig_insert(rig, 0, false);
    cpm_rig_type(rig, "\3");
    expect_answer(rig, "DIR", "A: STAY     COM : QUIT     COM\nA>");
    expect_answer(rig, "ERA STAY.COM", "BDOS error on A: file is R/O");
    assert_string_equal(cpm_rig_type(rig, " "), "\nA>");
    cpm_rig_free(rig);
}

TEST(files_are_typed_renamed_and_erased) {
    CpmRig *rig = boot_with_files();
    expect_answer(rig, "TYPE A.TXT", "one     two\nthree\nA>");
    expect_answer(rig, "TYPE *.TXT", "*.TXT?\nA>");
    expect_answer(rig, "TYPE B.TXT", "NO FILE\nA>");
    expect_answer(rig, "REN STAY.COM=A.TXT", "FILE EXISTS\nA>");
    expect_answer(rig, "REN B=C", "NO FILE\nA>");
    expect_answer(rig, "REN B:B=A:A.TXT", "A:A.TXT?\nA>");
    expect_answer(rig, "REN B A.TXT", "A.TXT?\nA>");
    expect_answer(rig, "B:", "B>");
    expect_answer(rig, "REN A:B.DOC = A.TXT", "B>");
    expect_answer(rig, "ERA A:*.COM", "B>");
    expect_answer(rig, "ERA A:*.COM", "NO FILE\nB>");
    expect_answer(rig, "ERA", "ERA?\nB>");
    expect_answer(rig, "ERA A:*.*", "ALL FILES (Y/N)?");
    expect_answer(rig, "n", "B>");
    expect_answer(rig, "DIR A:", "A: B        DOC\nB>");
    expect_answer(rig, "ERA A:*.*", "ALL FILES (Y/N)?");
    expect_answer(rig, "y", "B>");
    expect_answer(rig, "DIR A:", "NO FILE\nB>");
    cpm_rig_free(rig);
}

TEST(the_user_and_the_drive_outlast_a_program) {
    CpmRig *rig = boot_with_files();
    expect_answer(rig, "A:STAY", "\nA>");
    expect_answer(rig, "USER 16", "16?\nA>");
    expect_answer(rig, "USER 15", "A>");
    expect_answer(rig, "STAY", "STAY?\nA>");
    expect_answer(rig, "B:", "B>");
    expect_answer(rig, "SAVE 1 MINE.COM", "B>");
    assert_string_equal(cpm_rig_type(rig, "\3"), "^C\nB>");
    expect_answer(rig, "MINE.COM", "\nB>");
    assert_int_equal(rig->machine.cpu.memory[4], 0xF1);
    expect_answer(rig, "C:", "BDOS error on C: no disk");
    assert_string_equal(cpm_rig_type(rig, " "), "\nB>");

    // A warm boot to a drive that has been emptied must not fail for ever.
    drives_insert(rig->io.drives, rig->machine.controller.changes, 1, (DiskSource){0});
    assert_string_equal(cpm_rig_type(rig, "\3"), "^C\nBDOS error on B: no disk");
    assert_string_equal(cpm_rig_type(rig, " "), "\nA>");
    cpm_rig_free(rig);
}

TEST(a_program_gets_its_arguments) {
    CpmRig *rig = boot_with_files();
    const uint8_t *memory = rig->machine.cpu.memory;
    expect_answer(rig, "stay b:x.y  *.z;w", "\nA>");
    assert_memory_equal(memory + 0x5C, "\2X       Y  \0\0\0\0\0????????Z  \0\0\0\0\0", 33);
    assert_memory_equal(memory + 0x80, "\15 B:X.Y  *.Z;W", 15);
    expect_answer(rig, "STAY =X", "\nA>");
    assert_memory_equal(memory + 0x5C, "\0           \0\0\0\0\0           ", 28);
    expect_answer(rig, "STAY", "\nA>");
    assert_memory_equal(memory + 0x80, "\0", 2);
    expect_answer(rig, "; a comment", "A>");
    expect_answer(rig, "A.TXT", "A.TXT?\nA>");
    expect_answer(rig, "ST*", "ST*?\nA>");
    expect_answer(rig, "DIRT", "DIRT?\nA>");
    cpm_rig_free(rig);
}

TEST(the_largest_program_loads_and_is_saved_whole) {
    CpmRig *rig = cpm_rig_booted(1);
    const size_t size = rig->bdos_page - 0x800U - CPM_START;
    uint8_t *program = allocate(size + 1, 1);
    random_fill(&(Random){1}, program, size);
    program[0] = OPCODE_RET;
    cpm_rig_add_file(rig, 0, "FITS.COM", program, size);
    cpm_rig_add_file(rig, 0, "OVER.COM", program, size + 1);
    cpm_rig_type(rig, "\3");
    expect_answer(rig, "FITS", "\nA>");
    char command[32];
    snprintf(command, sizeof command, "SAVE %zu COPY", size / PAGE);
    expect_answer(rig, command, "A>");
    Buffer copy = {0};
    assert_true(cpm_rig_read_file(rig, 0, "COPY", &copy));
    assert_int_equal(copy.length, size);
    assert_memory_equal(copy.bytes, program, size);
    expect_answer(rig, "OVER", "BAD LOAD\nA>");

    expect_answer(rig, "SAVE 256 X", "256?\nA>");
    expect_answer(rig, "SAVE 160 W", "A>");
    expect_answer(rig, "SAVE 180 X", "A>");
    expect_answer(rig, "SAVE 180 Y", "A>");
    expect_answer(rig, "SAVE 180 Z", "NO SPACE\nA>");
    expect_answer(rig, "DIR Z", "NO FILE\nA>");
    expect_answer(rig, "SAVE 100 Z", "A>");
    buffer_free(&copy);
    free(program);
    cpm_rig_free(rig);
}

static void add_batch(CpmRig *rig, const char *const *lines, size_t count) {
    Buffer file = {0};
    while (count--) {
        buffer_append_byte(&file, (uint8_t)strlen(lines[count]));
        buffer_append_text(&file, lines[count]);
        buffer_append_repeated(&file, '$', CPM_RECORD - 1 - strlen(lines[count]));
    }
    cpm_rig_add_file(rig, 0, "$$$.SUB", file.bytes, file.length);
    buffer_free(&file);
}

TEST(a_batch_goes_on_through_warm_boots_until_an_error) {
    CpmRig *rig = boot_with_files();
    add_batch(rig, (const char *const[]){"quit", "B:", "A:STAY", "DIR A:$*.*"}, 4);
    assert_string_equal(cpm_rig_type(rig, "\3"),
                        "^C\nA>QUIT\n\nA>B:\nB>A:STAY\n\nB>DIR A:$*.*\nNO FILE\nB>");
    add_batch(rig, (const char *const[]){"WRONG", "A:"}, 2);
    assert_string_equal(cpm_rig_type(rig, "\3"), "^C\nB>WRONG\nWRONG?\nB>");
    add_batch(rig, (const char *const[]){"A:"}, 1);
    assert_string_equal(cpm_rig_type(rig, "\3\x1B"), "^C\nB>\nB>");
    expect_answer(rig, "DIR A:$*.*", "NO FILE\nB>");
    cpm_rig_free(rig);
}

TEST(output_pauses_breaks_off_and_goes_to_the_printer) {
    CpmRig *rig = boot_with_files();
    assert_string_equal(interrupt(rig, "TYPE A.TXT\r", "\x13"), "one     two\n");
    assert_string_equal(cpm_rig_type(rig, " "), "three\nA>");
    assert_string_equal(interrupt(rig, "TYPE A.TXT\r", "\x13\3"), "one     two\n\nA>");
    assert_string_equal(interrupt(rig, "TYPE A.TXT\r", "\3"), "\nA>");
    assert_string_equal(interrupt(rig, "TYPE A.TXT\r", "D"), "one     two\nthree\nA>D");
    cpm_rig_type(rig, "\b");
    assert_string_equal(cpm_rig_type(rig, "DIR B:\rDI\5X\bR B:\r"),
                        "DIR B:\nNO FILE\nA>DI\nX{$08}R B:\nNO FILE\nA>");
    assert_int_equal(rig->io.paper.length, 0);
    cpm_rig_type(rig, "\x10"
                      "DIR B:\r\x10"
                      "DIR\r");
    assert_contains(buffer_text(&rig->io.paper), "NO FILE");
    assert_null(strstr(buffer_text(&rig->io.paper), "TXT"));
    cpm_rig_free(rig);
}

TEST(a_long_line_goes_on_in_the_next_row) {
    CpmRig *rig = cpm_rig_new(0xC000, 0xBC00, 1);
    char text[256];
    snprintf(text, sizeof text, "%064d\r\n%070d", 1, 2);
    add_text(rig, 0, "WIDE", text);
    cpm_rig_boot(rig);
    snprintf(text, sizeof text, "%064d\n%064d\n000002\nA>", 1, 0);
    expect_answer(rig, "TYPE WIDE", text);
    cpm_rig_free(rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(dir_lists_what_matches),
        cmocka_unit_test(files_are_typed_renamed_and_erased),
        cmocka_unit_test(the_user_and_the_drive_outlast_a_program),
        cmocka_unit_test(a_program_gets_its_arguments),
        cmocka_unit_test(the_largest_program_loads_and_is_saved_whole),
        cmocka_unit_test(a_batch_goes_on_through_warm_boots_until_an_error),
        cmocka_unit_test(output_pauses_breaks_off_and_goes_to_the_printer),
        cmocka_unit_test(a_long_line_goes_on_in_the_next_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
