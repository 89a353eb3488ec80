// What the server says of assembly.
#include "tests/editor/lsp/case.h"

#include <string.h>

#define MAIN "main.asm"

// Applies the only action that is offered at the spot, which has this title.
static void fix(Author *author, const char *spot, const char *title) {
    const json_t *response = author_request_at(author, "codeAction", MAIN, spot, "");
    client_expect(&author->client, response, "{'result':[{'kind':'quickfix','diagnostics':[{}]}]}");
    const json_t *action =
        json_item(author->client.json, json_at(author->client.json, response, "result"), 0);
    assert_string_equal(json_text_at(author->client.json, action, "title"), title);
    author_apply(author, json_at(author->client.json, action, "edit"));
}

AUTHOR_TEST(errors_come_and_go_with_each_key) {
    author_open(author, MAIN, "start: ld a,1\n jp strat\n db 010\n");
    assert_contains(
        author_problems(author, MAIN),
        "2 [strat] error: 'strat' is not defined; did you mean 'start'?\n3 [010] warning: ");
    author_type(author, MAIN, "strat\n db 010", "start");
    assert_string_equal(author_problems(author, MAIN), "");
    author_type(author, MAIN, "a,1", "a,1000");
    assert_contains(author_problems(author, MAIN), "1 [1000] error");
    author_close(author, MAIN);
    assert_string_equal(author_problems(author, MAIN), "");
}

AUTHOR_TEST(positions_count_utf16_with_any_line_end) {
    author_open(author, "a \xC3\xA9%#.asm",
                "\xEF\xBB\xBF"
                "gr\xC3\xB6\xC3\x9F"
                "e: nop\r\n\t/* \xF0\x9F\x98\x80 */\tjp gr\xC3\xB6\xC3\x9F"
                "e\r"
                "\t/* \xF0\x9F\x98\x80\xE2\x82\xAC */ jp nowhere\n");
    assert_contains(author_problems(author, "a \xC3\xA9%#.asm"), "3 [nowhere] error");
    assert_string_equal(author_places(author, "references", "a \xC3\xA9%#.asm", "jp g|r"),
                        "a \xC3\xA9%#.asm:1 [gr\xC3\xB6\xC3\x9F"
                        "e]\na \xC3\xA9%#.asm:2 [gr\xC3\xB6\xC3\x9F"
                        "e]\n");
}

AUTHOR_TEST(an_error_in_a_macro_is_put_on_the_word_that_is_written) {
    author_save("macros.inc", "load macro value\n ld hl,value+missing\n endm\n");
    author_open(author, MAIN,
                " include \"macros.inc\"\nput macro a_long_name\n ld a,a_long_name\n endm\n put "
                "999\n load 1\n");
    assert_contains(author_problems(author, MAIN), "5 [999] error");
    assert_contains(author_problems(author, MAIN), "6 [load] error: 'missing' is not defined");
    assert_string_equal(author_problems(author, "macros.inc"),
                        "2 [missing] error: 'missing' is not defined\n");
}

AUTHOR_TEST(quick_fixes_mend_what_the_messages_say) {
    author_open(author, MAIN,
                "; Title\r\n\r\nstart:\tld bc,de\r\n.loop:\tdjzn .lop\r\n\tld a,FFh\r\n\tcall "
                "MON_VIDEO\r\n\tld a,\xE2\x80\x93"
                "1\r\n");
    fix(author, "ld bc", "Change to 'ld b,d : ld c,e'");
    fix(author, "djzn", "Change to 'djnz'");
    fix(author, ".lop", "Change to '.loop'");
    fix(author, "FFh", "Change to '0FFh'");
    fix(author, "MON_VIDEO", "Add 'INCLUDE \"sorcerer.inc\"'");
    fix(author, "\xE2\x80\x93", "Change to '-'");
    assert_string_equal(author_problems(author, MAIN), "");
    assert_string_equal(
        author_text(author, MAIN),
        "; Title\r\n\r\n        INCLUDE \"sorcerer.inc\"\r\nstart:\tld b,d\r\n      \tld "
        "c,e\r\n.loop:\tdjnz .loop\r\n\tld a,0FFh\r\n\tcall MON_VIDEO\r\n\tld a,-1\r\n");
}

AUTHOR_TEST(a_quick_fix_tells_what_else_it_changes) {
    author_open(author, MAIN, " inc (100)\n pop b\n ld hl,(ix + 2*3)\n");
    fix(author, "(100", "Change to 'ld hl,100 : inc (hl)', which changes HL");
    fix(author, "pop b", "Change to 'pop bc', since the stack takes only pairs");
    fix(author, "(ix", "Change to 'ld l,(ix + 2*3) : ld h,(ix + 2*3+1)'");
}

AUTHOR_TEST(advice_that_is_no_replacement_has_no_quick_fix) {
    static const char *const sources[] = {
        " call hl",
        " cp b,a",
        " ld a,hl",
        " ld (100),5",
        " or hl",
        " djnz c,$-3",
        " ld hl,(ix+(1)&3)",
        " ld hl,(ix+1 shl 2)",
        " push bc,a",
        " .3 ld bc,de",
        " push count\n endm\n put c",
    };
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        Buffer text = {0};
        buffer_printf(&text, "%s%s\n", strstr(sources[i], "endm") ? "put macro count\n" : "",
                      sources[i]);
        author_open(author, MAIN, buffer_text(&text));
        assert_contains(author_problems(author, MAIN), "; write '");
        client_expect(&author->client,
                      author_request(author, "textDocument/codeAction",
                                     "{'textDocument':{'uri':'%s'},'context':{'only':['quickfix']},"
                                     "'range':{'start':{'line':0,'character':0},"
                                     "'end':{'line':9,'character':0}}}",
                                     author_file(author, MAIN)->uri),
                      "{'result':[]}");
        buffer_free(&text);
    }
}

AUTHOR_TEST(names_are_found_despite_errors) {
    author_save("part.inc", "draw: ret\n.loop: jr .loop\n");
    author_open(
        author, MAIN,
        "start: call DRAW\n.loop: nonsense 1\n jr .loop\n jp draw.loop\n include \"part.inc\"\n");
    assert_string_equal(author_places(author, "definition", MAIN, "DRAW|"), "part.inc:1 [draw]\n");
    assert_string_equal(author_places(author, "definition", MAIN, "jr .l|"),
                        "main.asm:2 [.loop]\n");
    assert_string_equal(author_places(author, "definition", MAIN, "draw.l|"),
                        "part.inc:2 [.loop]\n");
    assert_string_equal(author_places(author, "definition", MAIN, "pa|rt"), "part.inc:1 []\n");
    assert_string_equal(author_places(author, "definition", MAIN, "call"), "");
    assert_string_equal(author_places(author, "references", MAIN, "d|raw.loop"),
                        "main.asm:1 [DRAW]\nmain.asm:4 [draw]\npart.inc:1 [draw]\n");
    assert_string_equal(author_places(author, "documentHighlight", MAIN, "DRAW"),
                        "main.asm:1 [DRAW]\nmain.asm:4 [draw]\n");
    client_expect(&author->client,
                  author_request_at(author, "references", MAIN, ".loop",
                                    ",'context':{'includeDeclaration':false}"),
                  "{'result':[{'range':{'start':{'line':2}}}]}");
}

AUTHOR_TEST(names_are_found_through_macros) {
    author_open(author, MAIN,
                "wait macro count\n ld b,count+extra\n.spin: djnz .spin\n endm\ncount equ 3\nextra "
                "equ 1\n wait count\n wait 2\n1: jr 1b\n");
    assert_string_equal(author_places(author, "references", MAIN, "count equ"),
                        "main.asm:5 [count]\nmain.asm:7 [count]\n");
    assert_string_equal(author_places(author, "definition", MAIN, "count+"),
                        "main.asm:1 [count]\n");
    assert_string_equal(author_places(author, "definition", MAIN, "extra"), "main.asm:6 [extra]\n");
    assert_string_equal(author_places(author, "definition", MAIN, "wait 2"), "main.asm:1 [wait]\n");
    assert_string_equal(author_places(author, "references", MAIN, ".spin"),
                        "main.asm:3 [.spin]\nmain.asm:3 [.spin]\n");
    assert_string_equal(author_places(author, "definition", MAIN, "1b"), "main.asm:9 [1]\n");
}

AUTHOR_TEST(hover_tells_values_costs_and_contracts) {
    author_open(author, MAIN,
                " include \"sorcerer.inc\"\n org 100h\n; Shows ``` it.\nshow: call "
                "MON_SEND_HEX_BYTE\n jr nz,show\n and 0Fh\n db 1,\"AB\" ; show\n");
    assert_string_equal(author_hover(author, MAIN, "nz,s|how"),
                        "```\nshow = 0100h = 256\n```\n\n````\n; Shows ``` it.\nshow: call "
                        "MON_SEND_HEX_BYTE\n````\n\n"
                        "Up to the next label: 3 instructions, 7 bytes, 36/31 T-states");
    assert_contains(author_hover(author, MAIN, "MON_SEND"), "send A in hex  \nchanges: AF");
    assert_contains(
        author_hover(author, MAIN, "jr nz"),
        "0103  20 FB        jr nz,0100h\nT-states: 12 if taken, 7 if not\nFlags: unchanged");
    assert_contains(author_hover(author, MAIN, "0Fh"), "0Fh = 15");
    assert_contains(author_hover(author, MAIN, "db 1"), "0107  01 41 42  (3 bytes)");
    assert_contains(author_hover(author, MAIN, "org"), "moves on to an address");
    assert_string_equal(author_hover(author, MAIN, "; s|how"), "");
    assert_contains(author_places(author, "definition", MAIN, "MON_SEND"),
                    " [MON_SEND_HEX_BYTE]\n");
    assert_contains(author_places(author, "definition", MAIN, "sorcerer"), "/sorcerer.inc:1 []\n");
}

AUTHOR_TEST(t_states_are_hinted_and_summed) {
    author_open(author, MAIN,
                "two macro\n inc hl\n inc hl\n endm\nfirst: two\n rept 3\n nop\n endr\n ret "
                "z\nsecond:\n ret\n");
    const char *uri = author_file(author, MAIN)->uri;
    const char *selection = "{'start':{'line':4,'character':0},'end':{'line':8,'character':0}}";
    const char *all = "{'start':{'line':0,'character':0},'end':{'line':99,'character':0}}";
    client_expect(&author->client,
                  author_request(author, "textDocument/inlayHint",
                                 "{'textDocument':{'uri':'%s'},'range':%s}", uri, all),
                  "{'result':[{'label':'6 T','position':{'line':1,'character':7}},{'label':'6 "
                  "T'},{'label':'12 T'},"
                  "{'label':'routine: 35/29 T','position':{'line':4}},{'label':'4 "
                  "T'},{'label':'11/5 T'},{'label':'routine: 10 T'},{'label':'10 T'}]}");
    client_expect(&author->client,
                  author_request(author, "textDocument/codeAction",
                                 "{'textDocument':{'uri':'%s'},'range':%s}", uri, selection),
                  "{'result':[{'title':'5 instructions, 5 bytes, 24 "
                  "T-states','command':{'command':'sorc.countTStates','arguments':['%s',%s]}}]}",
                  uri, selection);
    author_request(author, "workspace/executeCommand",
                   "{'command':'sorc.countTStates','arguments':['%s',%s]}", uri, selection);
    assert_non_null(author_last_message(author, "workspace/inlayHint/refresh"));
    client_expect(&author->client, author_request_at(author, "inlayHint", MAIN, "endr", ""),
                  "{'result':[{'label':'selection: 24 T'}]}");
    author_type(author, MAIN, "ret z", "ret c");
    client_expect(&author->client, author_request_at(author, "inlayHint", MAIN, "endr", ""),
                  "{'result':[]}");
}

AUTHOR_TEST(completion_suits_the_place) {
    author_open(
        author, MAIN,
        "put macro value\n ld a,va\n endm\nother: nop\n.far: nop\nstart: DJ\n.near: jr .n ; a\n");
    assert_contains(author_completions(author, MAIN, "DJ|"), " DJNZ ");
    assert_contains(author_completions(author, MAIN, "DJ|"), " put ");
    assert_contains(author_completions(author, MAIN, "DJ|"), " INCBIN ");
    assert_null(strstr(author_completions(author, MAIN, "DJ|"), " other "));
    assert_contains(author_completions(author, MAIN, "jr .n|"), " .near ");
    assert_contains(author_completions(author, MAIN, "jr .n|"), " other.far ");
    assert_null(strstr(author_completions(author, MAIN, "jr .n|"), " .far "));
    assert_null(strstr(author_completions(author, MAIN, "jr .n|"), " value "));
    assert_contains(author_completions(author, MAIN, "a,va|"), " value ");
    assert_contains(author_completions(author, MAIN, "a,va|"), " ixh ");
    assert_string_equal(author_completions(author, MAIN, "; a|"), "");
    author_open(author, "old.asm", " .8080\n mv\n");
    assert_contains(author_completions(author, "old.asm", "mv|"), " mvi ");
}

AUTHOR_TEST(the_outline_nests_local_labels) {
    author_open(author, MAIN, "SIZE equ 2\nstart: nop\n.loop: nop\n ret\nput macro\n endm\n");
    client_expect(&author->client, author_request_at(author, "documentSymbol", MAIN, "", ""),
                  "{'result':[{'name':'SIZE','kind':14},{'name':'start','range':{'start':{'line':1}"
                  ",'end':{'line':3,'character':4}},"
                  "'children':[{'name':'.loop','selectionRange':{'start':{'line':2,'character':0},'"
                  "end':{'character':5}}}]},{'name':'put'}]}");
    client_expect(&author->client, author_request(author, "workspace/symbol", "{'query':'LOO'}"),
                  "{'result':[{'name':'start.loop','location':{'range':{'start':{'line':2}}}}]}");
}

TEST(a_plain_editor_gets_plain_answers) {
    Author author;
    author_start(&author, true);
    author_open(&author, MAIN, "start: nop\n.loop: jr start\n");
    client_expect(
        &author.client, author_request_at(&author, "documentSymbol", MAIN, "", ""),
        "{'result':[{'name':'start','location':{}},{'name':'start.loop','location':{}}]}");
    assert_null(strchr(author_hover(&author, MAIN, "start"), '`'));
    assert_string_equal(author_rename(&author, MAIN, "start", "go"), "");
    assert_string_equal(author_text(&author, MAIN), "go: nop\n.loop: jr go\n");
    assert_null(author_last_message(&author, "client/registerCapability"));
    author_finish(&author);
}

AUTHOR_TEST(the_library_shows_only_what_it_offers) {
    author_open(author, MAIN, " include \"library.inc\"\n call plot\n call dra\n");
    assert_contains(author_hover(author, MAIN, "plot"), "\n; ");
    assert_contains(author_places(author, "definition", MAIN, "plot"), " [plot]\n");
    assert_contains(author_rename(author, MAIN, "plot", "dot"), "built-in");
    assert_contains(author_completions(author, MAIN, "dra|"), " draw_line ");
    assert_null(strstr(author_completions(author, MAIN, "dra|"), " lib_"));
    assert_null(strstr(author_completions(author, MAIN, "dra|"), " plot."));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(errors_come_and_go_with_each_key),
        IN_SCRATCH(positions_count_utf16_with_any_line_end),
        IN_SCRATCH(an_error_in_a_macro_is_put_on_the_word_that_is_written),
        IN_SCRATCH(quick_fixes_mend_what_the_messages_say),
        IN_SCRATCH(a_quick_fix_tells_what_else_it_changes),
        IN_SCRATCH(advice_that_is_no_replacement_has_no_quick_fix),
        IN_SCRATCH(names_are_found_despite_errors),
        IN_SCRATCH(names_are_found_through_macros),
        IN_SCRATCH(hover_tells_values_costs_and_contracts),
        IN_SCRATCH(t_states_are_hinted_and_summed),
        IN_SCRATCH(completion_suits_the_place),
        IN_SCRATCH(the_outline_nests_local_labels),
        IN_SCRATCH(a_plain_editor_gets_plain_answers),
        IN_SCRATCH(the_library_shows_only_what_it_offers),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
