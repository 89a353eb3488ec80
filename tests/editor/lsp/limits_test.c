// The limits that the manual states: what is at each is served, and what is past it is not.
#include "editor/lsp/state.h"
#include "tests/editor/lsp/case.h"

#include <string.h>
#include <sys/stat.h>

#define MAIN "main.asm"
#define NOTICE(method, params) "{'jsonrpc':'2.0','method':'" method "','params':" params "}"

// The last message that the user has been shown, once the server is idle; or "".
static const char *shown(Author *author) {
    author_request(author, "textDocument/hover", "{}");
    const json_t *message = author_last_message(author, "window/showMessage");
    return message ? json_text_at(author->client.json, message, "params.message") : "";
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
    buffer_free(&all);
    buffer_free(&one);
}

AUTHOR_TEST(a_search_stops_at_its_limit_of_sources) {
    for (int i = 0; i < LSP_PROJECT_FILE_LIMIT; i++) {
        Buffer name = {0};
        buffer_printf(&name, "many/%d.asm", i);
        author_save(buffer_text(&name), "");
        buffer_free(&name);
    }
    author_open(author, MAIN, " jp lost\n");
    assert_contains(shown(author), "the limit of 5000 sources");
    assert_contains(author_problems(author, MAIN), "'lost' is not defined");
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
    const json_t *found = author_request_at(author, "references", MAIN, "old", "");
    assert_int_equal(json_count(author->client.json, json_at(author->client.json, found, "result")),
                     1 + 12);
    buffer_free(&folder);
    buffer_free(&up);
    buffer_free(&name);
    buffer_free(&text);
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
        IN_SCRATCH(an_answer_has_a_limit_of_places),
        IN_SCRATCH(a_makefile_that_never_ends_is_left),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
