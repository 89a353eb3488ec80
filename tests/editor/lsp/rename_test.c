// Renaming in assembly: what changes, and what is refused.
#include "tests/editor/lsp/case.h"

#include <stdlib.h>
#include <string.h>

#define MAIN "main.asm"

// Each ~ stands for the name, which is `old` and becomes `fresh`. Each ^ is `OLD`, and becomes it
// too.
static char *filled(const char *pattern, const char *name, const char *capitals) {
    Buffer text = {0};
    for (const char *at = pattern; *at; at++) {
        buffer_printf(&text, "%.*s", *at == '~' || *at == '^' ? 9 : 1,
                      *at == '~'   ? name
                      : *at == '^' ? capitals
                                   : at);
    }
    return (char *)text.bytes;
}

AUTHOR_TEST(every_use_changes_and_nothing_else) {
    static const char *const patterns[] = {
        "~: jp ^ ; old\n db \"old\",~&0FFh /* old\n old */\n title old\n",
        "~: nop\nOld: jp Old\n jp ~\n",
        "~: nop\n.x: jp ~.x\nb2: jp ~.x\n.old: jr .old\n",
        "a1: nop\n.~: jr .~\nb1: nop\n.old: jr .old\n jp a1.~\n",
        "~ equ 1\n if 0\n ld a,~\n ld a,older\n endif\n",
        "a1: nop\n.~: nop\n if 0\n jr .~\nb1: nop\n.old: jr .old\n endif\n",
        " if 1\n~: nop\n else\n~: ret\n endif\n",
        " if 0\n~: ret\n call ~\n endif\n nop\n",
        "~ equ 1\nm macro old\n ld a,old\n endm\n m ~\nunused macro x\n ld a,~+x\n endm\n",
        "~ equ 1\nm macro x\n if 0\n db x\n endif\n endm\n m ~\n nop\n",
        "m macro ~\n ld a,~\n endm\nold equ 1\n m old\n",
        "m macro\n local ~\n~: jr ~\n endm\n m\n m\nold: jr old\n",
        "m macro\n.~: jr .~\n endm\na1: m\n m\n.old: jr .old\n",
        "~ macro\n nop\n endm\n ~\nx1: ^\n if 0\n ~\n endif\n",
        "~ equ 1\n irp x,<~,2>\n db x\n endm\n define twice ~*2\n db twice\n",
        " define ~ 5\n db ~\n ifdef ~\n nop\n endif\n undef ~\n",
        "~ = 1\n rept 3\n~ = ~+1\n db ~\n endr\n",
        " module m1\n~: jp ~\n if 0\n jp ~\n endif\n endmodule\nold: jp m1.~\n jp old\n",
        " module ~\nx1: jp x1\n endmodule\n jp ~.x1\n",
        " proc\n local ~\n~: jr ~\n if 0\n jr ~\n endif\n endp\nold: jr old\n",
        "~ struct\nx1 db 0\n ends\nship: ~ 1\n ld a,(ix+~.x1)\n db ~\n",
        "box struct\n~ db 0\n ends\nship: box 1\n ld a,(ix+box.~)\n ld a,(ship.~)\nold: nop\n",
        "~: public ~\n ld a,~,,\n nonsense\n jp ~\n",
        "q macro\n if 0\n jp ~\n endif\n endm\n module m1\n~: nop\n q\n endmodule\nold: nop\n",
        " module m1\n~: nop\n if 0\n jp ~\n endif\n",
        "a1: nop\n.~: nop\n if 0\nb1: nop\n endif\n if 0\n jp .~\n endif\n",
        "~: ret\n if 0\n module m1\nold: jp old\n endmodule\n jp m1.old\n jp ~\n endif\n",
        "~: nop\n .comment %\n jp old\n old % old\n jp ~\n .comment *old*\n jp ~\n",
        " .8080\n~: mvi a,1\n jmp ~\n",
    };
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        char *before = filled(patterns[i], "old", "OLD");
        char *after = filled(patterns[i], "fresh", "fresh");
        author_open(author, MAIN, before);
        assert_string_equal(author_rename(author, MAIN, "old", "fresh"), "");
        assert_string_equal(author_text(author, MAIN), after);
        free(before);
        free(after);
    }
}

AUTHOR_TEST(unread_words_belong_to_the_place_of_their_include) {
    static const char *const patterns[][2] = {
        {" module m1\n~: include \"part.inc\"\n endmodule\nold: ret\n", " if 0\n jp ~\n endif\n"},
        {"~: ret\n module m1\nold: include \"part.inc\"\n endmodule\n", " if 0\n jp old\n endif\n"},
        {"drop macro x\n endm\n module m1\n~: include \"part.inc\"\n endmodule\nold: ret\n",
         " drop ~\n"},
        {"a1: nop\n.~: include \"part.inc\"\n", " if 0\n jp .~\n endif\n"},
        {" include \"part.inc\"\n if 0\n jp .~\n endif\n", "a1: nop\n.~: nop\n"},
        {" proc\n local ~\n~: include \"part.inc\"\n endp\nold: ret\n", " if 0\n jp ~\n endif\n"},
        {" module m1\n~: include \"part.inc\"\n endmodule\n module m2\n~: include \"part.inc\"\n "
         "endmodule\nold: ret\n",
         " if 0\n jp ~\n endif\n"},
    };
    static const char *const names[] = {MAIN, "part.inc"};
    for (size_t i = 0; i < COUNT_OF(patterns); i++) {
        for (size_t j = 0; j < COUNT_OF(names); j++) {
            char *before = filled(patterns[i][j], "old", "OLD");
            author_open(author, names[j], before);
            free(before);
        }
        assert_string_equal(author_rename(author, MAIN, "old", "fresh"), "");
        for (size_t j = 0; j < COUNT_OF(names); j++) {
            char *after = filled(patterns[i][j], "fresh", "fresh");
            assert_string_equal(author_text(author, names[j]), after);
            free(after);
        }
    }
}

AUTHOR_TEST(a_name_that_unread_text_may_paste_draws_a_warning) {
    static const struct {
        const char *source, *warning;
    } cases[] = {
        {"old1: nop\nm macro n\n if 0\n jp old&n\n endif\n endm\n m 1\n", "main.asm:4 "},
        {"old1: nop\nm macro n\n jp OLD ## n\n endm\n if 0\n m 1\n endif\n", "main.asm:3 "},
        {"old1: nop\nm macro\n jp old\\1\n endm\nq macro\n m 1\n endm\n if 0\n q\n endif\n",
         "main.asm:3 "},
        {"old1: nop\nm macro x,y\n jp \\x\\()\\y\n endm\n if 0\n m old,1\n endif\n", "main.asm:3 "},
        {"old1: nop\n if 0\n irp n,<1,2>\n dw old&n\n endm\n endif\n", "main.asm:4 "},
        {"old1: nop\n define pick(n) old##n\n if 0\n jp pick(1)\n endif\n", "main.asm:2 "},
        {"a1: nop\n.old1: nop\nm macro x\n jp x.old1\n endm\n if 0\n m a1\n endif\n",
         "main.asm:4 "},
        {"old1: nop\ndrop macro x\n endm\nm macro n\n drop old&n\n endm\n m 1\n", "main.asm:5 "},
        {"old: nop\nold_end:\nm macro x\n dw x&_end\n endm\n if 0\n m old\n endif\n", "'old_end'"},
        {"old1: nop\nm macro n\n jp other&n\n endm\n if 0\n m 1\n jp old1\n endif\n"},
        {"old equ 1\nm macro mask\n if 0\n db old&mask\n endif\n endm\n m 1\n"},
        {"old1: nop\nold2: nop\nm macro n\n jp old&n\n endm\n m 2\n if 0\n nop\n endif\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const json_t *before = author_last_message(author, "window/showMessage");
        author_open(author, MAIN, cases[i].source);
        assert_string_equal(author_rename(author, MAIN, "old", "fresh"), "");
        const json_t *after = author_last_message(author, "window/showMessage");
        assert_int_equal(after != before, cases[i].warning != NULL);
        if (cases[i].warning) {
            assert_contains(json_text_at(author->client.json, after, "params.message"),
                            cases[i].warning);
        }
    }
}

AUTHOR_TEST(a_faulty_line_of_a_script_stops_it) {
    author_save("main.test", "program main.asm\ntest \"a\"\n call old with\n");
    author_open(author, MAIN, "old: ret\nother: ret\n");
    assert_contains(author_rename(author, MAIN, "old", "fresh"), "main.test:3 has it too");
    assert_string_equal(author_rename(author, MAIN, "other", "fresh"), "");
}

AUTHOR_TEST(what_cannot_be_right_is_refused) {
    static const struct {
        const char *source, *spot, *new, *reason;
    } cases[] = {
        {"old: nop\ntaken: nop\n", "old", "taken", "'taken' is already defined"},
        {"old: jp TAKEN\ntaken: nop\n", "old", "TAKEN", "would stand for something else"},
        {"old: nop\n if 0\n jp later\n endif\n", "old", "later", "main.asm:3 would stand for"},
        {"old: nop\n ifdef DEBUG\n endif\n", "old", "DEBUG", "would stand for something else"},
        {"old equ 1\nm macro x\n db old,x\n endm\n m 2\n", "old", "x",
         "would stand for something else"},
        {" include \"sorcerer.inc\"\nold: call MON_VIDEO\n", "old", "MON_VIDEO", "would stand for"},
        {"old: jp old\n", "old", "HL", "a word of the assembler's own"},
        {"old: nop\n if 0\n jp old\n endif\n", "old", "end", "a word of the assembler's own"},
        {"old: nop\n", "old", "1st", "does not begin with a digit"},
        {"old: nop\n", "old", "a b", "letters, digits"},
        {"old: nop\n", "old", "", "from 1 to 255"},
        {"old1: nop\nm macro n\n jp old&n\n endm\n m 1\n", "old", "fresh", "'old1' is not defined"},
        {"m macro old\n db \"&old\"\n endm\n m 1\n", "old", "fresh", "change the bytes"},
        {" include \"sorcerer.inc\"\n call MON_VIDEO\n", "MON_", "fresh", "built-in sorcerer.inc"},
        {" extern old\n call old\n", "call o|ld", "fresh", "not defined in any file"},
        {"1: jr 1b\n", "1b", "fresh", "anonymous"},
        {"old: nop\n include \"lost.inc\"\n", "old", "fresh", "from being read to its end"},
        {"old: nop\n", "nop", "fresh", "no name here"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        author_open(author, MAIN, cases[i].source);
        assert_contains(author_rename(author, MAIN, cases[i].spot, cases[i].new), cases[i].reason);
    }
}

AUTHOR_TEST(a_local_label_keeps_its_dot) {
    author_open(author, MAIN, "a1: nop\n.old: jp a1.old\n");
    client_expect(&author->client, author_request_at(author, "prepareRename", MAIN, "a1.o|ld", ""),
                  "{'result':{'placeholder':'.old','range':{'start':{'character':11},'end':{'"
                  "character':15}}}}");
    assert_string_equal(author_rename(author, MAIN, ".old", ".end"), "");
    assert_string_equal(author_text(author, MAIN), "a1: nop\n.end: jp a1.end\n");
    client_expect(&author->client, author_request_at(author, "prepareRename", MAIN, "nop", ""),
                  "{'error':{'code':-32803}}");
}

AUTHOR_TEST(it_crosses_modules_but_not_their_private_names) {
    author_save("Makefile", "all:\n\tsorc asm main.asm sound.asm -o game.tape\n");
    author_save("sound.asm", " public beep\nbeep: jr loop\nloop: ret\n");
    author_open(author, MAIN, "loop: call beep\n jr loop\n");
    const Json *json = author->client.json;
    const json_t *fixes = author_request_at(author, "codeAction", MAIN, "beep", "");
    author_apply(author, json_at(json, json_item(json, json_at(json, fixes, "result"), 0), "edit"));
    assert_string_equal(author_problems(author, MAIN), "");
    assert_string_equal(author_rename(author, MAIN, "call b|eep", "click"), "");
    assert_string_equal(author_rename(author, MAIN, "loop", "again"), "");
    assert_string_equal(author_text(author, MAIN),
                        "        EXTERN click\nagain: call click\n jr again\n");
    assert_string_equal(author_text(author, "sound.asm"),
                        " public click\nclick: jr loop\nloop: ret\n");
}

AUTHOR_TEST(a_module_that_nothing_links_stops_it) {
    author_save("user.asm", " extern beep\n call beep\n");
    author_open(author, MAIN, " public beep\nbeep: ret\n");
    assert_contains(author_rename(author, MAIN, "beep", "click"), "user.asm seems to use it too");
}

AUTHOR_TEST(a_shared_include_ties_programs_together) {
    author_save("lib/shared.inc", " call hook\n");
    author_save("other.asm", "hook: nop\n include \"lib/shared.inc\"\ntaken: nop\n");
    author_save("apart.asm", "hook: nop\n");
    author_open(author, MAIN, "hook: ret\n include \"lib/../lib/shared.inc\"\n");
    assert_contains(author_rename(author, MAIN, "hook", "taken"), "other.asm:3");
    assert_string_equal(author_rename(author, MAIN, "hook", "fresh"), "");
    assert_string_equal(author_places(author, "references", MAIN, "fresh"),
                        "lib/shared.inc:1 [fresh]\nmain.asm:1 [fresh]\nother.asm:1 [fresh]\n");
}

AUTHOR_TEST(a_name_that_any_build_defines_by_option_stays) {
    author_save("fast.test", "program main.asm -D SPEED=2\n");
    author_save("usual.test", "program main.asm\n");
    author_open(author, MAIN, " ifndef SPEED\nSPEED equ 1\n endif\n db SPEED\n");
    assert_contains(author_rename(author, MAIN, "SPEED", "RATE"), "a -D option defines it");
}

AUTHOR_TEST(a_file_behind_a_false_if_needs_a_build_that_reads_it) {
    author_save("extra/log.inc", " call old\n");
    author_open(author, MAIN, "old: ret\n ifdef DEBUG\n include \"extra/log.inc\"\n endif\n");
    assert_contains(author_rename(author, MAIN, "old", "fresh"), "log.inc has it too");
    author_save("debug.test", "program main.asm -D DEBUG\n");
    assert_string_equal(author_rename(author, MAIN, "old", "fresh"), "");
    assert_string_equal(author_text(author, "extra/log.inc"), " call fresh\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(every_use_changes_and_nothing_else),
        IN_SCRATCH(unread_words_belong_to_the_place_of_their_include),
        IN_SCRATCH(a_name_that_unread_text_may_paste_draws_a_warning),
        IN_SCRATCH(a_faulty_line_of_a_script_stops_it),
        IN_SCRATCH(what_cannot_be_right_is_refused),
        IN_SCRATCH(a_local_label_keeps_its_dot),
        IN_SCRATCH(it_crosses_modules_but_not_their_private_names),
        IN_SCRATCH(a_module_that_nothing_links_stops_it),
        IN_SCRATCH(a_shared_include_ties_programs_together),
        IN_SCRATCH(a_name_that_any_build_defines_by_option_stays),
        IN_SCRATCH(a_file_behind_a_false_if_needs_a_build_that_reads_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
