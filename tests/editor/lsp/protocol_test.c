// Messages that are malformed, huge, cancelled or out of order.
#include "editor/lsp/project/texts.h"
#include "tests/editor/lsp/case.h"
#include "tests/support/random.h"

#include <string.h>
#include <unistd.h>

#define REQUEST(id, method, params)                                                                \
    "{'jsonrpc':'2.0','id':" #id ",'method':'" method "','params':" params "}"
#define NOTICE(method, params) "{'jsonrpc':'2.0','method':'" method "','params':" params "}"
#define NEW_FILE "'textDocument':{'uri':'untitled:a/b'"

static void exchange(Client *client, const char *message, const char *answer) {
    client_send(client, "%s", message);
    client_expect(client, client_receive(client), "%s", answer);
}

TEST(each_fault_has_its_error_and_the_server_goes_on) {
    static const char *const exchanges[][2] = {
        {REQUEST(1, "textDocument/hover", "{}"), "{'id':1,'error':{'code':-32002}}"},
        {"{'jsonrpc':", "{'id':null,'error':{'code':-32700}}"},
        {"[]", "{'id':null,'error':{'code':-32600}}"},
        {"{'id':2,'method':'initialize'}", "{'id':2,'error':{'code':-32600}}"},
        {REQUEST([], "initialize", "{}"), "{'id':null,'error':{'code':-32600}}"},
        {REQUEST(3, "initialize", "7"), "{'id':3,'error':{'code':-32602}}"},
        {REQUEST(4, "initialize", "{'rootUri':null}"),
         "{'result':{'capabilities':{'renameProvider':true,'codeActionProvider':true}}}"},
        {REQUEST(5, "initialize", "{}"), "{'id':5,'error':{'code':-32600}}"},
        {REQUEST("six", "$/nonsense", "{}"), "{'id':'six','error':{'code':-32601}}"},
        {REQUEST(7, "textDocument/hover", "{" NEW_FILE "}}"), "{'error':{'code':-32602}}"},
        {NOTICE("textDocument/didChange", "{" NEW_FILE "},'contentChanges':[]}"),
         "{'method':'window/logMessage'}"},
        {NOTICE("textDocument/didOpen",
                "{" NEW_FILE ",'languageId':'sorcasm','version':5,'text':'x1: jp x2'}}"),
         "{'params':{'uri':'untitled:a/b','version':5,'diagnostics':[{'severity':1}]}}"},
        {NOTICE("textDocument/didChange",
                "{" NEW_FILE ",'version':4},'contentChanges':[{'text':''}]}"),
         "{'method':'window/logMessage'}"},
        {REQUEST(8, "textDocument/hover", "{" NEW_FILE "},'position':{'line':-1,'character':0}}"),
         "{'error':{'code':-32602}}"},
        {REQUEST(9, "textDocument/hover",
                 "{" NEW_FILE "},'position':{'line':9999999999,'character':9999999999}}"),
         "{'id':9,'error':null}"},
        {NOTICE("textDocument/didChange",
                "{" NEW_FILE ",'version':6},'contentChanges':[{'text':'x1: jp x1'}]}"),
         "{'params':{'version':6,'diagnostics':[]}}"},
        {REQUEST(10, "shutdown", "null"), "{'id':10,'error':null}"},
        {REQUEST(11, "workspace/symbol", "{'query':''}"), "{'id':11,'error':{'code':-32600}}"},
    };
    Client client;
    client_start(&client, "lsp");
    client_send(&client, NOTICE("textDocument/didOpen", "{}"));
    client_send(&client, "{'jsonrpc':'2.0','id':1,'result':null}");
    for (size_t i = 0; i < COUNT_OF(exchanges); i++) {
        exchange(&client, exchanges[i][0], exchanges[i][1]);
    }
    client_send(&client, NOTICE("exit", "null"));
    assert_int_equal(client_finish(&client), 0);
}

TEST(leaving_without_shutdown_is_a_failure) {
    Client client;
    client_start(&client, "lsp");
    exchange(&client, REQUEST(1, "initialize", "{}"), "{'id':1}");
    assert_int_equal(client_finish(&client), 1);
}

AUTHOR_TEST(a_request_is_cancelled_as_far_as_the_server_reads_ahead) {
    for (size_t count = 32; count <= 33; count++) {
        author_request(author, "workspace/symbol", "{'query':''}");
        client_send_burst(&author->client, REQUEST(70, "workspace/symbol", "{'query':''}"),
                          NOTICE("$/x", "{}"), NOTICE("$/cancelRequest", "{'id':70}"), count);
        client_expect(&author->client, client_receive(&author->client), "{'id':70,'error':%s}",
                      count == 32 ? "{'code':-32800}" : "null");
    }
}

AUTHOR_TEST(a_huge_message_is_refused) {
    author_request(author, "workspace/symbol", "{'query':''}");
    Buffer huge = {0};
    buffer_printf(&huge, "Content-Length: %d\r\n\r\n", MESSAGE_BODY_LIMIT + 1);
    buffer_append_repeated(&huge, ' ', MESSAGE_BODY_LIMIT + 1);
    client_send_bytes(&author->client, huge.bytes, huge.length);
    client_expect(&author->client, client_receive(&author->client),
                  "{'id':null,'error':{'code':-32700}}");
    buffer_free(&huge);
}

AUTHOR_TEST(after_a_lost_change_nothing_is_renamed) {
    author_open(author, "a.asm", "old: nop\n");
    client_send(&author->client,
                NOTICE("textDocument/didChange",
                       "{'textDocument':{'uri':'%s'},'contentChanges':[{'range':{},'text':'x'}]}"),
                author_file(author, "a.asm")->uri);
    assert_contains(author_rename(author, "a.asm", "old", "fresh"), "was lost");
    assert_non_null(author_last_message(author, "window/showMessage"));
    author_open(author, "a.asm", NULL);
    assert_string_equal(author_rename(author, "a.asm", "old", "fresh"), "");
}

static void send_insertion(Author *author, const char *name, int version) {
    client_send(
        &author->client,
        NOTICE("textDocument/didChange",
               "{'textDocument':{'uri':'%s','version':%d},'contentChanges':[{'text':'','range':"
               "{'start':{'line':0,'character':0},'end':{'line':0,'character':0}}}]}"),
        author_file(author, name)->uri, version);
}

AUTHOR_TEST(a_change_may_be_lost_in_other_ways) {
    author_open(author, "a.asm", "old: nop\n");
    send_insertion(author, "a.asm", -1);
    assert_contains(author_rename(author, "a.asm", "old", "fresh"), "was lost");
    for (int gap = 1; gap <= 2; gap++) {
        author_open(author, "a.asm", "old: nop\n");
        author_problems(author, "a.asm");
        exchange(&author->client, "{'jsonrpc':", "{'error':{'code':-32700}}");
        send_insertion(author, "a.asm", author_file(author, "a.asm")->version += gap);
        assert_string_equal(
            author_rename(author, "a.asm", "old", "fresh"),
            gap == 1 ? "" : "'old' cannot be renamed: a change to a.asm was lost; open it again");
    }
}

AUTHOR_TEST(a_file_may_be_open_by_two_names) {
    author_save("a.asm", "old: jp lost\n");
    assert_int_equal(symlink("a.asm", "link.asm"), 0);
    author_open(author, "link.asm", NULL);
    author_open(author, "a.asm", NULL);
    send_insertion(author, "link.asm", 9);
    author_close(author, "link.asm");
    assert_contains(author_problems(author, "a.asm"), "'lost' is not defined");
    assert_contains(author_rename(author, "a.asm", "old", "fresh"), "was lost");
}

static LspPoint any_point(Random *random, const LspText *text) {
    return lsp_point_at(text, random_below(random, (uint32_t)text->starts.count + 1),
                        random_below(random, 4));
}

TEST(lines_after_edits_are_those_of_the_whole_text) {
    static const char *const pieces[] = {
        "", "a", "\r", "\n", "\r\n", "\xF0\x9F\x98\x80", "\nb\r", "\xC3\xA9\n\n"};
    Random random = {19};
    LspTexts texts = {0};
    LspText *text = lsp_begin_text(&texts, "/a", "file:///a");
    for (int round = 0; round < 5000; round++) {
        LspPoint start = any_point(&random, text),
                 end = round % 9 ? start : any_point(&random, text);
        if (lsp_index_of(text, end) < lsp_index_of(text, start)) {
            end = start;
        }
        const char *piece = pieces[random_below(&random, COUNT_OF(pieces))];
        lsp_edit_text(text, start, end, piece, strlen(piece));
        size_t line = 1;
        for (const char *all = buffer_text(&text->content), *at = all; *at; at++) {
            if (*at == '\n' || (*at == '\r' && at[1] != '\n')) {
                assert_true(line < text->starts.count);
                assert_int_equal(text->starts.items[line++], at + 1 - all);
            }
        }
        assert_int_equal(line, text->starts.count);
    }
    lsp_texts_free(&texts);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_SCRATCH(each_fault_has_its_error_and_the_server_goes_on),
        IN_SCRATCH(leaving_without_shutdown_is_a_failure),
        IN_SCRATCH(a_request_is_cancelled_as_far_as_the_server_reads_ahead),
        IN_SCRATCH(a_huge_message_is_refused),
        IN_SCRATCH(after_a_lost_change_nothing_is_renamed),
        IN_SCRATCH(a_change_may_be_lost_in_other_ways),
        IN_SCRATCH(a_file_may_be_open_by_two_names),
        IN_SCRATCH(lines_after_edits_are_those_of_the_whole_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
