#include "tests/editor/lsp/author.h"

#include "common/files/file.h"
#include "tests/support/scratch.h"
#include "tests/support/unit.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

// Small letters in the escapes, and an escaped dot, show that the server does not compare
// spellings.
static void append_uri_part(Buffer *out, const char *text) {
    for (const uint8_t *at = (const uint8_t *)text; *at; at++) {
        buffer_printf(out, *at < '-' || *at > 'z' || *at == '.' ? "%%%02x" : "%c", *at);
    }
}

static char *name_of_uri(const Author *author, const char *uri) {
    Buffer paths[2] = {0};
    for (size_t i = 0; i < 2; i++) {
        for (const char *at = i ? uri : author->folder_uri; *at; at += *at == '%' ? 3 : 1) {
            const char digits[] = {at[1], (char)(at[1] ? at[2] : 0), 0};
            buffer_append_byte(&paths[i], (uint8_t)(*at == '%' ? strtol(digits, NULL, 16) : *at));
        }
    }
    const bool is_here = !strncmp(buffer_text(&paths[1]), buffer_text(&paths[0]), paths[0].length);
    char *name =
        copy_string(buffer_text(&paths[1]) + (is_here ? paths[0].length + 1 : strlen("file://")));
    buffer_free(&paths[0]);
    buffer_free(&paths[1]);
    return name;
}

void author_start(Author *author, bool is_plain) {
    *author = (Author){0};
    client_start(&author->client, "lsp");
    char *folder = realpath(".", NULL);
    Buffer uri = {0};
    buffer_append_text(&uri, "file://");
    append_uri_part(&uri, folder);
    free(folder);
    author->folder_uri = (char *)uri.bytes;
    const json_t *response = author_request(
        author, "initialize", "{'rootUri':'%s','capabilities':{%s}}", author->folder_uri,
        is_plain ? ""
                 : "'textDocument':{'hover':{'contentFormat':['markdown']},'documentSymbol':{'"
                   "hierarchicalDocumentSymbolSupport':true}},'workspace':{'workspaceEdit':{'"
                   "documentChanges':true},'didChangeWatchedFiles':{'dynamicRegistration':true},'"
                   "inlayHint':{'refreshSupport':true}}");
    client_expect(&author->client, response, "{'result':{'serverInfo':{'name':'sorc'}}}");
    client_send(&author->client, "{'jsonrpc':'2.0','method':'initialized','params':{}}");
}

void author_finish(Author *author) {
    client_expect(&author->client, author_request(author, "shutdown", "null"), "{'error':null}");
    client_send(&author->client, "{'jsonrpc':'2.0','method':'exit'}");
    assert_int_equal(client_finish(&author->client), 0);
    for (size_t i = 0; i < author->files.count; i++) {
        free(author->files.items[i]->name);
        free(author->files.items[i]->uri);
        buffer_free(&author->files.items[i]->text);
        free(author->files.items[i]);
    }
    free((void *)author->files.items);
    free(author->folder_uri);
    buffer_free(&author->answer);
}

void author_save(const char *name, const char *text) {
    char *folder = path_beside(name, ".");
    folder[strlen(folder) - 1] = 0;
    mkdir(folder, S_IRWXU);
    free(folder);
    save_bytes(name, &(Buffer){(uint8_t *)text, strlen(text)});
}

AuthorFile *author_file(Author *author, const char *name) {
    for (size_t i = 0; i < author->files.count; i++) {
        if (strcmp(author->files.items[i]->name, name) == 0) {
            return author->files.items[i];
        }
    }
    AuthorFile *file = allocate(1, sizeof *file);
    Buffer uri = {0};
    buffer_printf(&uri, "%s/", author->folder_uri);
    append_uri_part(&uri, name);
    *file = (AuthorFile){copy_string(name), (char *)uri.bytes};
    Context unheard = {0};
    file_read(&unheard, name, &file->text);
    context_free(&unheard);
    LIST_APPEND(&author->files, file);
    return file;
}

static AuthorFile *file_of_uri(Author *author, const char *uri) {
    char *name = name_of_uri(author, uri);
    AuthorFile *file = author_file(author, name);
    free(name);
    return file;
}

const char *author_text(Author *author, const char *name) {
    return buffer_text(&author_file(author, name)->text);
}

static void notify(Author *author, const char *method, json_t *params) {
    client_send_json(&author->client, json_make(author->client.json, "{ss ss so}", "jsonrpc", "2.0",
                                                "method", method, "params", params));
}

void author_open(Author *author, const char *name, const char *text) {
    AuthorFile *file = author_file(author, name);
    if (text) {
        buffer_truncate(&file->text, 0);
        buffer_append_text(&file->text, text);
    }
    notify(author, "textDocument/didOpen",
           json_make(author->client.json, "{s{ss ss si ss}}", "textDocument", "uri", file->uri,
                     "languageId", "", "version", file->version = 1, "text",
                     buffer_text(&file->text)));
}

void author_close(Author *author, const char *name) {
    AuthorFile *file = author_file(author, name);
    file->version = 0;
    notify(author, "textDocument/didClose",
           json_make(author->client.json, "{s{ss}}", "textDocument", "uri", file->uri));
}

// Moves a line and a column past the byte at `at`.
static void step(const char *at, int *line, int *column) {
    const uint8_t byte = (uint8_t)*at;
    if (byte == '\n' || (byte == '\r' && at[1] != '\n')) {
        ++*line;
        *column = 0;
    } else {
        *column += byte >= 0xF0 ? 2 : (byte & 0xC0) != 0x80;
    }
}

static json_t *position_of(const Author *author, const AuthorFile *file, size_t index) {
    int line = 0, column = 0;
    for (size_t at = 0; at < index; at++) {
        step(buffer_text(&file->text) + at, &line, &column);
    }
    return json_make(author->client.json, "{si si}", "line", line, "character", column);
}

static size_t index_of(const Author *author, const AuthorFile *file, const json_t *range,
                       const char *end) {
    const Json *json = author->client.json;
    const json_t *position = json_at(json, range, end);
    const int64_t wanted_line = json_integer_at(json, position, "line", -1);
    const int64_t wanted_column = json_integer_at(json, position, "character", -1);
    const char *text = buffer_text(&file->text);
    size_t at = 0;
    for (int line = 0, column = 0;
         line != wanted_line || column != wanted_column || (text[at] & 0xC0) == 0x80; at++) {
        assert_true(at < file->text.length);
        step(text + at, &line, &column);
    }
    return at;
}

static void replace(Author *author, AuthorFile *file, size_t start, size_t end, const char *new) {
    const Json *json = author->client.json;
    if (file->version) {
        notify(author, "textDocument/didChange",
               json_make(json, "{s{ss si} s[{s{so so} ss}]}", "textDocument", "uri", file->uri,
                         "version", ++file->version, "contentChanges", "range", "start",
                         position_of(author, file, start), "end", position_of(author, file, end),
                         "text", new));
    }
    Buffer text = {0};
    buffer_append(&text, buffer_text(&file->text), start);
    buffer_printf(&text, "%s%s", new, buffer_text(&file->text) + end);
    buffer_free(&file->text);
    file->text = text;
}

static size_t find(const AuthorFile *file, const char *part) {
    const char *at = strstr(buffer_text(&file->text), part);
    if (!at) {
        fail_msg("%s has no '%s'", file->name, part);
    }
    return (size_t)(at - buffer_text(&file->text));
}

void author_type(Author *author, const char *name, const char *old, const char *new) {
    AuthorFile *file = author_file(author, name);
    replace(author, file, find(file, old), find(file, old) + strlen(old), new);
}

json_t *author_request(Author *author, const char *method, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *params = format_string_list(format, arguments);
    va_end(arguments);
    Client *client = &author->client;
    client_send(client, "{'jsonrpc':'2.0','id':%d,'method':'%s','params':%s}", ++author->last_id,
                method, params);
    free(params);
    for (;;) {
        json_t *message = client_receive(client);
        if (!json_at(client->json, message, "method")) {
            assert_int_equal(json_integer_at(client->json, message, "id", 0), author->last_id);
            return message;
        }
    }
}

json_t *author_request_at(Author *author, const char *method, const char *name, const char *spot,
                          const char *more) {
    const AuthorFile *file = author_file(author, name);
    const size_t cursor = strchr(spot, '|') ? strcspn(spot, "|") : 0;
    char *plain = format_string("%.*s%s", (int)cursor, spot, spot + cursor + (spot[cursor] == '|'));
    json_t *position = position_of(author, file, find(file, plain) + cursor);
    Buffer at = {0};
    json_print(author->client.json, position, &at);
    char *whole = format_string("textDocument/%s", method);
    json_t *response = author_request(
        author, whole,
        "{'textDocument':{'uri':'%s'},'position':%s,'range':{'start':%s,'end':%s}%s}", file->uri,
        buffer_text(&at), buffer_text(&at), buffer_text(&at), more);
    json_release(author->client.json, position);
    buffer_free(&at);
    free(whole);
    free(plain);
    return response;
}

json_t *author_last_message(const Author *author, const char *method) {
    const Client *client = &author->client;
    for (size_t i = json_count(client->json, client->received); i-- > 0;) {
        json_t *message = json_item(client->json, client->received, i);
        const char *name = json_text_at(client->json, message, "method");
        if (name && strcmp(name, method) == 0) {
            return message;
        }
    }
    return NULL;
}

static void append_range(Author *author, const AuthorFile *file, const json_t *range) {
    const size_t start = index_of(author, file, range, "start");
    buffer_printf(&author->answer, "%d [%.*s]",
                  (int)json_integer_at(author->client.json, range, "start.line", 0) + 1,
                  (int)(index_of(author, file, range, "end") - start),
                  buffer_text(&file->text) + start);
}

const char *author_problems(Author *author, const char *name) {
    static const char *const severities[] = {"?", "error", "warning", "remark"};
    const Json *json = author->client.json;
    author_request(author, "workspace/executeCommand", "{}");
    const AuthorFile *file = author_file(author, name);
    const json_t *list = NULL;
    for (size_t i = json_count(json, author->client.received); !list && i-- > 0;) {
        const json_t *params = json_at(json, json_item(json, author->client.received, i), "params");
        if (json_at(json, params, "diagnostics") &&
            file_of_uri(author, json_text_at(json, params, "uri")) == file) {
            list = json_at(json, params, "diagnostics");
            assert_true(!file->version ||
                        json_integer_at(json, params, "version", 0) == file->version);
        }
    }
    assert_true(list || !file->version);
    buffer_truncate(&author->answer, 0);
    for (size_t i = 0; i < json_count(json, list); i++) {
        const json_t *item = json_item(json, list, i);
        append_range(author, file, json_at(json, item, "range"));
        buffer_printf(&author->answer, " %s: %s\n",
                      severities[json_integer_at(json, item, "severity", 0) & 3],
                      json_text_at(json, item, "message"));
    }
    return buffer_text(&author->answer);
}

const char *author_places(Author *author, const char *method, const char *name, const char *spot) {
    const Json *json = author->client.json;
    const json_t *list = json_at(json, author_request_at(author, method, name, spot, ""), "result");
    assert_non_null(list);
    buffer_truncate(&author->answer, 0);
    for (size_t i = 0; i < json_count(json, list); i++) {
        const char *uri = json_text_at(json, json_item(json, list, i), "uri");
        const AuthorFile *file = uri ? file_of_uri(author, uri) : author_file(author, name);
        buffer_printf(&author->answer, "%s:", file->name);
        append_range(author, file, json_at(json, json_item(json, list, i), "range"));
        buffer_append_byte(&author->answer, '\n');
    }
    return buffer_text(&author->answer);
}

const char *author_hover(Author *author, const char *name, const char *spot) {
    const char *text =
        json_text_at(author->client.json, author_request_at(author, "hover", name, spot, ""),
                     "result.contents.value");
    return text ? text : "";
}

const char *author_completions(Author *author, const char *name, const char *spot) {
    const Json *json = author->client.json;
    const json_t *items =
        json_at(json, author_request_at(author, "completion", name, spot, ""), "result.items");
    buffer_truncate(&author->answer, 0);
    for (size_t i = 0; i < json_count(json, items); i++) {
        buffer_printf(&author->answer, " %s ",
                      json_text_at(json, json_item(json, items, i), "label"));
    }
    return buffer_text(&author->answer);
}

static void apply_to_file(Author *author, const char *uri, const json_t *edits) {
    const Json *json = author->client.json;
    AuthorFile *file = file_of_uri(author, uri);
    size_t limit = file->text.length;
    for (size_t i = json_count(json, edits); i-- > 0;) {
        const json_t *range = json_at(json, json_item(json, edits, i), "range");
        const size_t end = index_of(author, file, range, "end");
        assert_true(end <= limit);
        limit = index_of(author, file, range, "start");
        replace(author, file, limit, end, json_text_at(json, json_item(json, edits, i), "newText"));
    }
    if (!file->version) {
        save_bytes(file->name, &file->text);
        notify(author, "workspace/didChangeWatchedFiles",
               json_make(json, "{s[{ss si}]}", "changes", "uri", file->uri, "type", 2));
    }
}

void author_apply(Author *author, const json_t *edit) {
    const Json *json = author->client.json;
    const json_t *versioned = json_at(json, edit, "documentChanges");
    json_t *plain = json_at(json, edit, "changes");
    assert_true(versioned || plain);
    for (size_t i = 0; i < json_count(json, versioned); i++) {
        const json_t *item = json_item(json, versioned, i);
        const char *uri = json_text_at(json, item, "textDocument.uri");
        assert_int_equal(json_integer_at(json, item, "textDocument.version", 0),
                         file_of_uri(author, uri)->version);
        apply_to_file(author, uri, json_at(json, item, "edits"));
    }
    for (void *at = json->json_object_iter(plain); at;
         at = json->json_object_iter_next(plain, at)) {
        apply_to_file(author, json->json_object_iter_key(at), json->json_object_iter_value(at));
    }
}

const char *author_rename(Author *author, const char *name, const char *spot, const char *new) {
    char *more = format_string(",'newName':'%s'", new);
    const json_t *response = author_request_at(author, "rename", name, spot, more);
    free(more);
    const char *why_not = json_text_at(author->client.json, response, "error.message");
    if (!why_not) {
        author_apply(author, json_at(author->client.json, response, "result"));
    }
    return why_not ? why_not : "";
}
