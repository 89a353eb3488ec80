// The limits that the manual states: what is at each is served, and what is past it is not.
#include "editor/lsp/state.h"
#include "tests/editor/lsp/case.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAIN "main.asm"
#define NOTICE(method, params) "{'jsonrpc':'2.0','method':'" method "','params':" params "}"

// The last message that the user has been shown, once the server is idle; or "".
static const char *shown(Author *author) {
    author_request(author, "textDocument/hover", "{}");
    const json_t *message = author_last_message(author, "window/showMessage");
    return message ? json_text_at(author->client.json, message, "params.message") : "";
}

static size_t count_at(const Author *author, const json_t *response, const char *path) {
    return json_count(author->client.json, json_at(author->client.json, response, path));
}

static size_t count_references(Author *author) {
    return count_at(author, author_request_at(author, "references", MAIN, "old", ""), "result");
}

// Opens MAIN, and renames the label that it has. `why` is part of the refusal, or NULL for none.
static void expect_rename(Author *author, const char *why) {
    author_open(author, MAIN, "old:: nop\n");
    const char *answer = author_rename(author, MAIN, "old", "fresh");
    if (why) {
        assert_contains(answer, why);
    } else {
        assert_string_equal(answer, "");
    }
}

// Likewise, for a rename that is made. `why` is part of its warning, or NULL for none.
static void expect_warned_rename(Author *author, const char *why) {
    expect_rename(author, NULL);
    if (why) {
        assert_contains(shown(author), "a place that was not searched");
        assert_contains(shown(author), why);
    } else {
        assert_string_equal(shown(author), "");
    }
}

static const json_t *renumber(Author *author) {
    return author_request(author, "workspace/executeCommand",
                          "{'command':'sorc.renumber','arguments':['%s']}",
                          author_file(author, "main.bas")->uri);
}

static bool is_open(Author *author, const char *uri) {
    const json_t *response =
        author_request(author, "textDocument/documentSymbol", "{'textDocument':{'uri':'%s'}}", uri);
    return json_at(author->client.json, response, "result") != NULL;
}

AUTHOR_TEST(a_uri_has_a_limit) {
    Buffer uri = {0};
    buffer_append_text(&uri, "untitled:");
    buffer_append_repeated(&uri, 'a', 16384 - uri.length);
    for (int extra = 0; extra <= 1; extra++) {
        client_send(&author->client,
                    NOTICE("textDocument/didOpen", "{'textDocument':{'uri':'%s','text':''}}"),
                    buffer_text(&uri));
        assert_int_equal(is_open(author, buffer_text(&uri)), !extra);
        buffer_append_byte(&uri, 'a');
    }
    buffer_free(&uri);
}

AUTHOR_TEST(one_notification_has_a_limit_of_changes) {
    for (int extra = 0; extra <= 1; extra++) {
        Buffer changes = {0};
        for (int i = 0; i < 100000 + extra; i++) {
            buffer_printf(&changes, "%s{'text':'old: nop'}", i ? "," : "");
        }
        author_open(author, MAIN, "old: nop");
        client_send(
            &author->client,
            NOTICE("textDocument/didChange", "{'textDocument':{'uri':'%s'},'contentChanges':[%s]}"),
            author_file(author, MAIN)->uri, buffer_text(&changes));
        assert_int_equal(strstr(author_rename(author, MAIN, "old", "fresh"), "was lost") != NULL,
                         extra);
        buffer_free(&changes);
    }
}

AUTHOR_TEST(a_text_cannot_grow_past_its_limit) {
    Buffer half = {0};
    buffer_append_repeated(&half, ' ', (8 << 20) + 1);
    author_open(author, "big.txt", buffer_text(&half));
    assert_string_equal(shown(author), "");
    client_send(&author->client,
                NOTICE("textDocument/didChange",
                       "{'textDocument':{'uri':'%s'},'contentChanges':[{'text':'%s','range':"
                       "{'start':{'line':0,'character':0},'end':{'line':0,'character':0}}}]}"),
                author_file(author, "big.txt")->uri, buffer_text(&half));
    assert_contains(shown(author), "the limit of 16 MB");
    buffer_free(&half);
}

AUTHOR_TEST(open_files_have_a_limit) {
    Buffer all = {0}, one = {0};
    author_request(author, "textDocument/hover", "{}");
    for (int i = 1; i <= 1001; i++) {
        buffer_truncate(&one, 0);
        buffer_printf(&one,
                      "{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\",\"params\":"
                      "{\"textDocument\":{\"uri\":\"u:%d\",\"text\":\"\"}}}",
                      i);
        framing_wrap(&all, one.bytes, one.length);
    }
    client_send_bytes(&author->client, all.bytes, all.length);
    assert_contains(shown(author), "u:1001 is left out");
    assert_true(is_open(author, "u:1000"));
    client_send(&author->client, NOTICE("textDocument/didClose", "{'textDocument':{'uri':'u:1'}}"));
    expect_rename(author, "the limit of 1000 open files");
    buffer_free(&all);
    buffer_free(&one);
}

AUTHOR_TEST(a_search_stops_at_its_limit_of_sources) {
    assert_int_equal(mkdir("vendor", S_IRWXU), 0);
    for (int i = 0; i < LSP_PROJECT_FILE_LIMIT; i++) {
        Buffer name = {0};
        buffer_printf(&name, "vendor/many/%d.asm", i);
        author_save(buffer_text(&name), "");
        buffer_free(&name);
    }
    // In whatever order the folders are listed, these are shallower, and so are found first.
    for (int i = 0; i < 20; i++) {
        char *name = format_string("%d/user.asm", i);
        author_save(name, " include \"../main.asm\"\n jp old\n");
        free(name);
    }
    author_open(author, MAIN, " jp lost\n");
    assert_contains(shown(author), "the limit of 5000 sources");
    assert_contains(author_problems(author, MAIN), "'lost' is not defined");
    author_open(author, MAIN, "old: nop\n");
    assert_int_equal(count_references(author), 1 + 20);
    expect_warned_rename(author, "the limit of 5000 sources");
}

AUTHOR_TEST(a_search_goes_only_so_deep) {
    Buffer folder = {0}, up = {0}, name = {0}, text = {0};
    for (int depth = 1; depth <= 13; depth++) {
        buffer_append_text(&folder, "d/");
        buffer_append_text(&up, "../");
        assert_int_equal(mkdir(buffer_text(&folder), S_IRWXU), 0);
        buffer_truncate(&name, 0);
        buffer_truncate(&text, 0);
        buffer_printf(&name, "%suser.asm", buffer_text(&folder));
        buffer_printf(&text, " include \"%smain.asm\"\n jp old\n", buffer_text(&up));
        author_save(buffer_text(&name), buffer_text(&text));
    }
    author_open(author, MAIN, "old: nop\n");
    assert_int_equal(count_references(author), 1 + 12);
    expect_warned_rename(author, "/d/d lies deeper than the limit of 12 folders");
    buffer_free(&folder);
    buffer_free(&up);
    buffer_free(&name);
    buffer_free(&text);
}

AUTHOR_TEST(lines_are_renumbered_with_a_warning_beside_a_deep_folder) {
    Buffer folder = {0};
    for (int depth = 1; depth <= 13; depth++) {
        buffer_append_text(&folder, "d/");
        assert_int_equal(mkdir(buffer_text(&folder), S_IRWXU), 0);
        author_open(author, "main.bas", "1 END\n");
        const json_t *response = author_request(
            author, "textDocument/codeAction",
            "{'textDocument':{'uri':'%s'},'context':{},'range':{'start':{'line':0,'character':0},"
            "'end':{'line':0,'character':0}}}",
            author_file(author, "main.bas")->uri);
        const Json *json = author->client.json;
        const char *title =
            json_text_at(json, json_item(json, json_at(json, response, "result"), 0), "title");
        assert_non_null(title);
        assert_int_equal(strstr(title, "unsearched") != NULL, depth > 12);
        assert_string_equal(shown(author), "");
        client_expect(&author->client, renumber(author), "{'error':null}");
        assert_int_equal(strstr(shown(author), "the limit of 12 folders") != NULL, depth > 12);
    }
    buffer_free(&folder);
}

AUTHOR_TEST(an_answer_has_a_limit_of_places) {
    Buffer text = {0};
    buffer_append_text(&text, "old equ 1\n if 0\n");
    for (int i = 0; i < LSP_RESULT_LIMIT / 5; i++) {
        buffer_append_text(&text, " db old,old,old,old,old\n");
    }
    buffer_append_text(&text, " endif\n");
    author_open(author, MAIN, buffer_text(&text));
    assert_contains(author_rename(author, MAIN, "old", "fresh"), "the limit of 100000 times");
    assert_int_equal(count_references(author), 100000);
    buffer_free(&text);
}

// Saves `text` as 0.asm, 1.asm and so on, from `first` up to `end`.
static void save_sources(int first, int end, const char *text) {
    for (int i = first; i < end; i++) {
        char *name = format_string("%d.asm", i);
        author_save(name, text);
        free(name);
    }
}

AUTHOR_TEST(a_rename_is_refused_past_the_limit_of_includers) {
    static const char user[] = " include \"main.asm\"\n jp old\n";
    save_sources(0, 200, user);
    author_open(author, MAIN, "old: nop\n");
    assert_int_equal(count_references(author), 201);
    client_expect(&author->client, author_request_at(author, "prepareRename", MAIN, "old", ""),
                  "{'error':null}");
    save_sources(200, 201, user);
    assert_contains(author_rename(author, MAIN, "old", "fresh"), "the limit of 200 sources");
}

// The program that is named last is the only one that defines X.
static void check_last_of(Author *author, const char *name, const char *start, int limit) {
    author_open(author, MAIN, " db X\n");
    for (int extra = 0; extra <= 1; extra++) {
        Buffer text = {0};
        for (int i = 1; i < limit + extra; i++) {
            buffer_printf(&text, "%s other.asm\n", start);
        }
        buffer_printf(&text, "%s main.asm -D X=1\n", start);
        author_open(author, name, buffer_text(&text));
        assert_int_equal(strstr(author_problems(author, MAIN), "not defined") != NULL, extra);
        buffer_free(&text);
    }
}

// Only the program that is named last shows that user.asm has the name too.
static void check_rename_past(Author *author, const char *name, const char *start, int limit,
                              const char *why) {
    for (int extra = 1; extra >= 0; extra--) {
        Buffer text = {0};
        for (int i = 1; i < limit + extra; i++) {
            buffer_printf(&text, "%s other.asm\n", start);
        }
        buffer_printf(&text, "%s --link main.asm far/user.asm\n", start);
        author_open(author, name, buffer_text(&text));
        author_save("far/user.asm", " extern old\n jp old\n");
        expect_rename(author, extra ? why : NULL);
        buffer_free(&text);
    }
    assert_string_equal(author_text(author, "far/user.asm"), " extern fresh\n jp fresh\n");
}

AUTHOR_TEST(a_script_has_a_limit_of_programs) {
    check_last_of(author, "all.test", "program", 200);
    check_rename_past(author, "all.test", "program", 200,
                      "/all.test passes the limit of 200 `program` lines");
}

AUTHOR_TEST(a_makefile_has_a_limit_of_commands) {
    check_last_of(author, "Makefile", "\tsorc asm", 500);
    check_rename_past(author, "Makefile", "\tsorc asm", 500,
                      "/Makefile passes the limit of 500 programs");
}

// Unless a limit hides it, the Makefile has a command that defines X. An earlier command shows that
// the Makefile is one for sorc.
static void check_makefile(Author *author, const Buffer *text, const char *why) {
    char *whole = format_string("other:\n\tsorc asm other.asm\n%s", buffer_text(text));
    author_open(author, "Makefile", whole);
    free(whole);
    author_open(author, MAIN, " db X\n");
    assert_int_equal(strstr(author_problems(author, MAIN), "not defined") != NULL, why != NULL);
    expect_rename(author, why);
}

#define COMMAND "\tsorc asm main.asm -D X=1\n"

AUTHOR_TEST(a_makefile_has_a_limit_of_depth) {
    for (int depth = 16; depth <= 17; depth++) {
        const char *why = depth > 16 ? "the limit of 16 variables or files" : NULL;
        Buffer text = {0};
        buffer_printf(&text, "V%d = -D X=1\nall:\n\tsorc asm main.asm $(V1)\n", depth);
        for (int i = 1; i < depth; i++) {
            buffer_printf(&text, "V%d = $(V%d)\n", i, i + 1);
        }
        check_makefile(author, &text, why);
        for (int i = depth; i >= 0; i--) {
            buffer_truncate(&text, 0);
            buffer_printf(&text, i == depth ? "all:\n" COMMAND : "include %d.part\n", i + 1);
            char *name = format_string("%d.part", i);
            author_save(name, buffer_text(&text));
            free(name);
        }
        check_makefile(author, &text, why);
        buffer_free(&text);
    }
}

AUTHOR_TEST(a_makefile_has_a_limit_of_text) {
    for (int count = 39; count <= 41; count += 2) {
        Buffer text = {0};
        buffer_append_text(&text, "A = ");
        buffer_append_repeated(&text, 'a', 100 << 10);
        buffer_append_text(&text, "\nall:\n");
        for (int i = 0; i < count; i++) {
            buffer_append_text(&text, "\t$(A)\n");
        }
        buffer_append_text(&text, COMMAND);
        check_makefile(author, &text, count > 40 ? "Makefile passes the limit of 4 MB" : NULL);
        buffer_free(&text);
    }
}

AUTHOR_TEST(a_makefile_for_something_else_does_not_stop_a_rename) {
    author_save("vendor/Makefile", "A = a\nall:\n\tcc $(A)\n");
    expect_warned_rename(author, NULL);
    author_save("vendor/Makefile", "A = a $(A)\nall:\n\tcc $(A)\n");
    expect_warned_rename(author, "vendor/Makefile passes the limit of 16 variables");
}

AUTHOR_TEST(lines_are_not_renumbered_past_a_limit) {
    Buffer text = {0};
    author_open(author, "main.bas", "1 END\n");
    for (int count = 1; count <= 201; count++) {
        buffer_append_text(&text, "program other.asm\n");
        if (count >= 200) {
            author_open(author, "all.test", buffer_text(&text));
            const char *why = json_text_at(author->client.json, renumber(author), "error.message");
            assert_int_equal(why && strstr(why, "the limit of 200"), count > 200);
        }
    }
    buffer_free(&text);
}

AUTHOR_TEST(a_search_for_a_symbol_has_a_limit_of_programs) {
    Buffer makefile = {0};
    for (int i = 0; i <= 200; i++) {
        buffer_printf(&makefile, "\tsorc asm %d.asm\n", i);
    }
    author_save("Makefile", buffer_text(&makefile));
    save_sources(0, 201, "old: nop\n");
    assert_int_equal(
        count_at(author, author_request(author, "workspace/symbol", "{'query':'old'}"), "result"),
        200);
    buffer_free(&makefile);
}

// Only the macro's use shows which label its .old is. Before it come `rounds` lines of `uses` each.
static bool is_followed_after(Author *author, int rounds, int uses) {
    Buffer text = {0};
    buffer_printf(&text, "leap macro\n jp .old\n endm\nv equ 0\n rept %d\nsum defl v", rounds);
    for (int i = 2; i < uses; i++) {
        buffer_append_text(&text, "+v");
    }
    buffer_append_text(&text, "\n endm\nfirst:\n.old: nop\nsecond:\n.old: leap\n");
    author_open(author, MAIN, buffer_text(&text));
    buffer_free(&text);
    assert_string_equal(author_problems(author, MAIN), "");
    return strstr(author_places(author, "references", MAIN, ".o|ld: leap"), MAIN ":2 ") != NULL;
}

AUTHOR_TEST(uses_past_their_limit_are_not_followed_through_macros) {
    assert_true(is_followed_after(author, 49990, 10));
    assert_false(is_followed_after(author, 50000, 10));
    // For each use in a repeat, all the words of its line are searched twice.
    assert_true(is_followed_after(author, 24, 1000));
    assert_false(is_followed_after(author, 25, 1000));
}

// The editor's first folder is the current one, whose search passes over hidden folders.
AUTHOR_TEST(the_editor_has_a_limit_of_folders) {
    for (int i = 2; i <= 101; i++) {
        char *name = format_string(".%d/user.asm", i);
        author_save(name, " include \"../main.asm\"\n jp old\n");
        free(name);
        client_send(
            &author->client,
            NOTICE("workspace/didChangeWorkspaceFolders", "{'event':{'added':[{'uri':'%s/.%d'}]}}"),
            author->folder_uri, i);
    }
    author_open(author, MAIN, "old: nop\n");
    const char *places = author_places(author, "references", MAIN, "old");
    assert_contains(places, ".100/user.asm:2");
    assert_null(strstr(places, ".101/"));
    expect_warned_rename(author, "the limit of 100 folders");
}

AUTHOR_TEST(completions_and_found_symbols_have_limits) {
    Buffer text = {0};
    for (int i = 0; i <= 3000; i++) {
        buffer_printf(&text, "name%d equ 0\n", i);
    }
    buffer_append_text(&text, " dw name3000\n");
    author_open(author, MAIN, buffer_text(&text));
    const json_t *response = author_request_at(author, "completion", MAIN, "dw n|", "");
    assert_int_equal(count_at(author, response, "result.items"), 3000);
    client_expect(&author->client, response, "{'result':{'isIncomplete':true}}");
    assert_string_equal(author_completions(author, MAIN, "dw name3000|"), " name3000 ");
    assert_int_equal(
        count_at(author, author_request(author, "workspace/symbol", "{'query':''}"), "result"),
        2000);
    buffer_free(&text);
}

// Links to one file are far quicker to make than files.
AUTHOR_TEST(a_search_stops_at_its_limit_of_names) {
    author_save("many/0", "");
    for (int i = 1; i < 50000; i++) {
        char *name = format_string("many/%d", i);
        assert_int_equal(link("many/0", name), 0);
        free(name);
    }
    author_open(author, MAIN, "");
    assert_contains(shown(author), "50000 names");
    expect_warned_rename(author, "50000 names");
}

AUTHOR_TEST(words_past_their_limit_are_not_looked_up) {
    Buffer text = {0};
    buffer_append_text(&text, "old:\n if old");
    for (int words = 3; words < 1000000 - 2; words++) {
        buffer_append_text(&text, words % 100 == 3 ? "\n dw" : " x");
    }
    buffer_append_text(&text, "\n dw old,old\n endif\n");
    author_open(author, MAIN, buffer_text(&text));
    assert_int_equal(count_references(author), 3);
    buffer_free(&text);
}

AUTHOR_TEST(a_makefile_that_never_ends_is_left) {
    author_save("Makefile", "A = $(A)$(A)$(A)$(A)\nall:\n\tsorc asm main.asm -D X=1\n\t$(A)\n");
    author_save("loop/Makefile", "include Makefile\ninclude Makefile\ninclude Makefile\n");
    author_open(author, MAIN, " db X\n");
    assert_string_equal(author_problems(author, MAIN), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(a_uri_has_a_limit),
        IN_SCRATCH(one_notification_has_a_limit_of_changes),
        IN_SCRATCH(a_text_cannot_grow_past_its_limit),
        IN_SCRATCH(open_files_have_a_limit),
        IN_SCRATCH(a_search_stops_at_its_limit_of_sources),
        IN_SCRATCH(a_search_goes_only_so_deep),
        IN_SCRATCH(lines_are_renumbered_with_a_warning_beside_a_deep_folder),
        IN_SCRATCH(an_answer_has_a_limit_of_places),
        IN_SCRATCH(a_rename_is_refused_past_the_limit_of_includers),
        IN_SCRATCH(a_script_has_a_limit_of_programs),
        IN_SCRATCH(a_makefile_has_a_limit_of_commands),
        IN_SCRATCH(a_makefile_has_a_limit_of_depth),
        IN_SCRATCH(a_makefile_has_a_limit_of_text),
        IN_SCRATCH(a_makefile_for_something_else_does_not_stop_a_rename),
        IN_SCRATCH(lines_are_not_renumbered_past_a_limit),
        IN_SCRATCH(a_search_for_a_symbol_has_a_limit_of_programs),
        IN_SCRATCH(uses_past_their_limit_are_not_followed_through_macros),
        IN_SCRATCH(the_editor_has_a_limit_of_folders),
        IN_SCRATCH(completions_and_found_symbols_have_limits),
        IN_SCRATCH(a_search_stops_at_its_limit_of_names),
        IN_SCRATCH(words_past_their_limit_are_not_looked_up),
        IN_SCRATCH(a_makefile_that_never_ends_is_left),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
