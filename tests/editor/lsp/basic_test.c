// What the server says of BASIC, of test scripts, and of the assembly that they name.
#include "tests/editor/lsp/case.h"

#include <string.h>

#define BAS "game.bas"
#define ASM "code.asm"
#define SCRIPT "game.test"

static const json_t *action_at(Author *author, const char *name, const char *spot,
                               const char *kind) {
    Buffer more = {0};
    buffer_printf(&more, ",'context':{'only':['%s']}", kind);
    const json_t *response =
        author_request_at(author, "codeAction", name, spot, buffer_text(&more));
    buffer_free(&more);
    client_expect(&author->client, response, "{'result':[{}]}");
    return json_at(
        author->client.json,
        json_item(author->client.json, json_at(author->client.json, response, "result"), 0),
        "edit");
}

AUTHOR_TEST(the_checker_speaks_and_its_cures_work) {
    author_open(author, BAS, "10 CLS\n20 X=SQRT(RND(0))\n30 IF X!=1 THEN 10\n40 GOTO 99\n");
    assert_contains(author_problems(author, BAS), "4 [99] error");
    author_apply(author, action_at(author, BAS, "CLS", "quickfix"));
    author_apply(author, action_at(author, BAS, "!=", "quickfix"));
    author_type(author, BAS, "SQRT(RND(0))", "SQRT(4):Y=1\n25 X=RND(0)");
    author_apply(author, action_at(author, BAS, "SQRT", "quickfix"));
    author_apply(author, action_at(author, BAS, "RND", "quickfix"));
    author_type(author, BAS, "99", "10");
    assert_string_equal(
        author_text(author, BAS),
        "10 PRINT CHR$(12)\n20 X=SQR(4):Y=1\n25 X=RND(1)\n30 IF X<>1 THEN 10\n40 GOTO 10\n");
    assert_string_equal(author_problems(author, BAS), "");
}

AUTHOR_TEST(a_word_with_an_operand_has_no_cure) {
    static const char *const sources[] = {"10 CLS 0\n", "10 CLS(2)\n", "10 CLR A\n",
                                          "10 PRINT PI(2)\n", "10 PRINT RND 5\n"};
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        author_open(author, BAS, sources[i]);
        assert_contains(author_problems(author, BAS), "another BASIC's");
        client_expect(&author->client, author_request_at(author, "codeAction", BAS, "10", ""),
                      "{'result':[]}");
    }
    author_open(author, BAS, "10 CLS :PRINT\n20 GO SUB 10\n");
    author_apply(author, action_at(author, BAS, "CLS", "quickfix"));
    author_apply(author, action_at(author, BAS, "GO", "quickfix"));
    assert_string_equal(author_text(author, BAS), "10 PRINT CHR$(12) :PRINT\n20 GOSUB 10\n");
}

AUTHOR_TEST(lines_labels_and_variables_are_found) {
    author_save("part.bas", "@show: PRINT SC;\"@show\":RETURN\n");
    author_open(author, BAS,
                "10 SCALE=1:SC$=\"SC\":DIM SC(2)\n20 GOSUB @Show:ON SC GOTO 10,20:REM 10\n30 GOTO "
                "@lost\n#include \"part.bas\"\n");
    assert_string_equal(author_places(author, "definition", BAS, "GOTO 1|0"), "game.bas:1 [10]\n");
    assert_string_equal(author_places(author, "definition", BAS, "@Show"), "part.bas:1 [@show]\n");
    assert_string_equal(author_places(author, "references", BAS, "SCALE"),
                        "game.bas:1 [SCALE]\ngame.bas:2 [SC]\npart.bas:1 [SC]\n");
    assert_string_equal(author_places(author, "references", BAS, "10"),
                        "game.bas:1 [10]\ngame.bas:2 [10]\n");
    assert_contains(author_hover(author, BAS, "@Show"), "@show = line 40");
    assert_contains(author_hover(author, BAS, "SC(2)"), "An array of numbers.");
    assert_contains(author_hover(author, BAS, "D|IM"), "make arrays");
    assert_string_equal(author_hover(author, BAS, "REM 1|0"), "");
    assert_contains(author_completions(author, BAS, "@l|ost"), " @show ");
    assert_contains(author_completions(author, BAS, "GOTO 1|"), " 30 ");
    assert_contains(author_completions(author, BAS, "DI|"), " DIM ");
    assert_contains(author_completions(author, BAS, "DI|"), " SC$ ");
    client_expect(
        &author->client, author_request_at(author, "documentSymbol", BAS, "", ""),
        "{'result':[{'name':'10'},{'name':'SCALE'},{'name':'SC$'},{'name':'SC()'},{'name':'20'}]}");
}

AUTHOR_TEST(renaming_heeds_two_letters_and_keywords) {
    author_open(author, BAS,
                "10 FORI=STO3:A$=\"I\":PRINTI;A$;TX:NEXTI\n20 @top: GOTO@top:GOTO 10\n");
    assert_contains(author_rename(author, BAS, "I=", "SCORE"), "SCORE holds the keyword OR");
    assert_contains(author_rename(author, BAS, "I=", "TXT"), "the same to BASIC as TX");
    assert_contains(author_rename(author, BAS, "STO", "GO"), "cannot be renamed");
    assert_contains(author_rename(author, BAS, "I=", "I$"), "letters and digits");
    assert_contains(author_rename(author, BAS, "10", "30"), "cannot be renamed");
    assert_string_equal(author_rename(author, BAS, "I=", "K2"), "");
    assert_string_equal(author_rename(author, BAS, "A$", "TX$"), "");
    assert_string_equal(author_rename(author, BAS, "@top", "format"), "");
    assert_string_equal(author_rename(author, BAS, "10", "5"), "");
    assert_string_equal(
        author_text(author, BAS),
        "5 FORK2=STO3:TX$=\"I\":PRINTK2;TX$;TX:NEXTK2\n20 @format: GOTO@format:GOTO 5\n");
    author_open(author, BAS, "10 X=PEEK(474):PRINT X\n");
    assert_contains(author_rename(author, BAS, "X", "XX"), "depends on its own text");
}

AUTHOR_TEST(renumbering_keeps_all_else) {
    author_save("part.bas", "8 RETURN // 8\n");
    author_open(author, BAS,
                "1 gosub 8 // 8\r\n@x: print \"GOTO 1\"\r\n5 if a then 1\r\n7 on a goto 5,@x, "
                "20\r\n#include \"part.bas\"\r\n");
    author_apply(author, action_at(author, BAS, "1", "source"));
    assert_string_equal(author_text(author, BAS),
                        "10 gosub 50 // 8\r\n@x: print \"GOTO 1\"\r\n30 if a then 10\r\n40 on a "
                        "goto 30,@x, 21\r\n#include \"part.bas\"\r\n");
    const char *uri = author_file(author, BAS)->uri;
    author_request(author, "workspace/executeCommand",
                   "{'command':'sorc.renumber','arguments':['%s',100,5]}", uri);
    author_apply(author,
                 json_at(author->client.json, author_last_message(author, "workspace/applyEdit"),
                         "params.edit"));
    assert_string_equal(author_text(author, "part.bas"), "120 RETURN // 8\n");
    client_expect(&author->client,
                  author_request(author, "workspace/executeCommand",
                                 "{'command':'sorc.renumber','arguments':['%s',65000,1000]}", uri),
                  "{'error':{'code':-32803}}");
    client_expect(&author->client,
                  author_request(author, "workspace/executeCommand",
                                 "{'command':'sorc.renumber','arguments':['%s',10,0]}", uri),
                  "{'error':{'code':-32602}}");
}

static void save_mixed_project(void) {
    author_save(ASM, "fill: ld a,(count)\n.next: ret\ncount: db 0\n");
    author_save(BAS, "10 poke {count},{low fill.next}:n=1:print \"{count}\";n\n");
    author_save(SCRIPT, "program game.bas --with code.asm\ntest \"one\"\n call\xC2\xA0"
                        "fill\n expect peek(count) == symbol.count\n"
                        " expect variable N == 1\n expect pc != fill.next && MON_VIDEO\ntest "
                        "\"two\"\n cases count\n case count\n expect count\n");
}

AUTHOR_TEST(basic_and_scripts_lead_into_the_assembly) {
    save_mixed_project();
    author_open(author, BAS, NULL);
    author_open(author, SCRIPT, NULL);
    assert_string_equal(author_problems(author, BAS), "");
    assert_string_equal(author_problems(author, SCRIPT), "");
    assert_string_equal(author_places(author, "definition", BAS, "{c|ount}"),
                        "code.asm:3 [count]\n");
    assert_string_equal(author_places(author, "definition", SCRIPT, "fill"), "code.asm:1 [fill]\n");
    assert_string_equal(author_places(author, "definition", SCRIPT, "co|de.asm"),
                        "code.asm:1 []\n");
    assert_contains(author_hover(author, SCRIPT, "MON_VIDEO"), "show A");
    assert_contains(author_hover(author, SCRIPT, "call"), "go on when it returns");
    assert_contains(author_completions(author, BAS, "{low f|"), " fill ");
    assert_contains(author_completions(author, SCRIPT, "peek(c|"), " count ");
    assert_contains(author_completions(author, SCRIPT, "MON_|"), " MON_KEYBOARD ");
    assert_contains(author_completions(author, SCRIPT, "exp|"), " expect ");
    client_expect(&author->client, author_request_at(author, "documentSymbol", SCRIPT, "", ""),
                  "{'result':[{'name':'one'},{'name':'two'}]}");
    author_open(author, ASM, NULL);
    author_type(author, ASM, "ret", "rte");
    assert_string_equal(author_problems(author, BAS), "");
    assert_string_equal(author_places(author, "definition", BAS, "fill"), "code.asm:1 [fill]\n");
}

AUTHOR_TEST(a_rename_crosses_all_three_languages) {
    save_mixed_project();
    author_open(author, ASM, NULL);
    assert_contains(author_rename(author, ASM, "count", "cycles"), "game.test:4");
    assert_string_equal(author_rename(author, ASM, "count", "total"), "");
    assert_string_equal(author_rename(author, SCRIPT, "fill", "paint"), "");
    assert_string_equal(author_rename(author, BAS, "n=1", "m"), "");
    assert_string_equal(author_text(author, BAS),
                        "10 poke {total},{low paint.next}:m=1:print \"{count}\";m\n");
    assert_string_equal(author_text(author, SCRIPT),
                        "program game.bas --with code.asm\ntest \"one\"\n call\xC2\xA0paint\n "
                        "expect peek(total) == symbol.total\n"
                        " expect variable m == 1\n expect pc != paint.next && MON_VIDEO\ntest "
                        "\"two\"\n cases count\n case total\n expect count\n");
}

AUTHOR_TEST(a_script_hears_of_its_own_faults) {
    author_save(ASM, "start: ret\n");
    author_open(author, SCRIPT,
                "program code.asm\ntest \"it\"\n call strat\n frobnicate\nprogram "
                "lost.asm\nprogram --nonsense\n");
    assert_contains(author_problems(author, SCRIPT),
                    "3 [strat] error: 'strat' is not defined; did you mean 'start'?\n");
    assert_contains(author_problems(author, SCRIPT), "4 [frobnicate] error");
    assert_contains(author_problems(author, SCRIPT), "5 [program] error: there is no file");
    assert_contains(author_problems(author, SCRIPT),
                    "6 [program] error: unknown option '--nonsense'");
    author_apply(author, action_at(author, SCRIPT, "strat", "quickfix"));
    assert_null(strstr(author_problems(author, SCRIPT), "not defined"));
    author_open(author, ASM, "begin: ret\n");
    assert_contains(author_problems(author, SCRIPT), "3 [start] error");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(the_checker_speaks_and_its_cures_work),
        IN_SCRATCH(a_word_with_an_operand_has_no_cure),
        IN_SCRATCH(lines_labels_and_variables_are_found),
        IN_SCRATCH(renaming_heeds_two_letters_and_keywords),
        IN_SCRATCH(renumbering_keeps_all_else),
        IN_SCRATCH(basic_and_scripts_lead_into_the_assembly),
        IN_SCRATCH(a_rename_crosses_all_three_languages),
        IN_SCRATCH(a_script_hears_of_its_own_faults),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
