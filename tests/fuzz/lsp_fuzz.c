// The language server. An input that begins with a C is taken as the bytes of its pipe. Any other
// is three sources and a Makefile that form feeds divide, and they are edited and asked about at
// places that it decides.
#include "common/text/search.h"
#include "editor/lsp/server.h"

#include <stdlib.h>
#include <string.h>

enum { REQUEST_COUNT = 8, LINE_RANGE = 24, COLUMN_RANGE = 28 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void feed(Channel *channel, const char *method, bool is_request, json_t *params) {
    const Json *json = &channel->json;
    json_t *message = json_make(json, "{ss ss so* so}", "jsonrpc", "2.0", "method", method, "id",
                                is_request ? json->json_integer(1) : NULL, "params", params);
    Buffer body = {0}, framed = {0};
    json_print(json, message, &body);
    framing_wrap(&framed, body.bytes, body.length);
    framing_feed(&channel->framing, framed.bytes, framed.length);
    json_release(json, message);
    buffer_free(&body);
    buffer_free(&framed);
}

static uint32_t pick(uint32_t *state, uint32_t limit) {
    *state = *state * 1664525 + 1013904223;
    return (*state >> 16) % limit;
}

static void ask(Channel *channel, const char *uri, uint32_t *state) {
    static const char *const methods[] = {
        "textDocument/hover",         "textDocument/definition",
        "textDocument/references",    "textDocument/rename",
        "textDocument/prepareRename", "textDocument/documentHighlight",
        "textDocument/completion",    "textDocument/documentSymbol",
        "textDocument/inlayHint",     "textDocument/codeAction",
        "workspace/symbol",           "textDocument/didChange"};
    static const char *const words[] = {"x", ".b", "start", "20", "@a", "\r", "\n endm\n", ""};
    const size_t method = pick(state, COUNT_OF(methods));
    const int line = (int)pick(state, LINE_RANGE), column = (int)pick(state, COLUMN_RANGE);
    const char *word = words[pick(state, COUNT_OF(words))];
    const Json *json = &channel->json;
    json_t *range =
        json_make(json, "{s{si si} s{si si}}", "start", "line", line, "character", column, "end",
                  "line", line + (int)pick(state, 3), "character", column + 1);
    json_t *position = json_incref(json_at(json, range, "start"));
    feed(channel, methods[method], method + 1 < COUNT_OF(methods),
         json_make(json, "{s{ss} so so ss ss s[{so ss}]}", "textDocument", "uri", uri, "position",
                   position, "range", json_incref(range), "newName", word, "query", word,
                   "contentChanges", "range", range, "text", word));
}

static void feed_sources(Channel *channel, const char *text, size_t size) {
    static const char *const names[] = {"code.asm", "game.bas", "game.test", "Makefile"};
    const Json *json = &channel->json;
    char *folder = realpath(".", NULL);
    char *uris[COUNT_OF(names)];
    uint32_t state = 0;
    for (size_t i = 0; i < size; i++) {
        state = state * 31 + (uint8_t)text[i];
    }
    feed(channel, "initialize", true,
         json_make(json, "{s{s{s{sb}}}}", "capabilities", "textDocument", "documentSymbol",
                   "hierarchicalDocumentSymbolSupport", (int)(state & 1)));
    for (size_t i = 0, at = 0; i < COUNT_OF(names); i++) {
        const char *end = memchr(text + at, '\f', size - at);
        const size_t length = end ? (size_t)(end - text) - at : size - at;
        uris[i] = format_string("file://%s/%s", folder, names[i]);
        feed(channel, "textDocument/didOpen", false,
             json_make(json, "{s{ss so}}", "textDocument", "uri", uris[i], "text",
                       json_subtext(json, text + at, length)));
        at += length + (end != NULL);
    }
    for (int i = 0; i < REQUEST_COUNT; i++) {
        ask(channel, uris[pick(&state, COUNT_OF(names) - 1)], &state);
    }
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        free(uris[i]);
    }
    free(folder);
}

// The fuzzer must not choose files to read. Without a slash, it can name none outside its folder.
static bool names_other_files(const uint8_t *data, size_t size) {
    return size > 0 && data[0] == 'C'
               ? bytes_find(data, size, ":/", 2) || bytes_find(data, size, "\\", 1)
               : bytes_find(data, size, "..", 2) || memchr(data, '/', size) ||
                     memchr(data, '\\', size);
}

// A macro or repeat that runs away takes seconds at each of a dozen builds. The assembler's own
// fuzzer has those.
static bool runs_away(const uint8_t *data, size_t size) {
    enum { STEP_LIMIT = 300000 };
    const uint8_t *end = memchr(data, '\f', size);
    FileProvider provider = {0};
    provider_put(&provider, "code.asm", data, end ? (size_t)(end - data) : size);
    DiagnosticList said = {0};
    Context context = {.sink = sink_into_list(&said), .provider = &provider};
    const AsmOptions options = {.standard_include = "", .trial_steps = STEP_LIMIT};
    image_free(asm_assemble_modules(&context, &(AsmSource){"code.asm"}, 1, &options));
    bool found = false;
    for (size_t i = 0; i < said.count; i++) {
        found |= strstr(said.items[i].text, "limit") != NULL;
    }
    context_free(&context);
    diagnostics_free(&said);
    provider_free(&provider);
    return found;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Channel channel;
    Buffer why_not = {0};
    if (size == 0 || names_other_files(data, size) || (data[0] != 'C' && runs_away(data, size))) {
        return 0;
    }
    if (!channel_open(&channel, CHANNEL_IN_MEMORY, CHANNEL_IN_MEMORY, &why_not)) {
        abort();
    }
    if (data[0] == 'C') {
        framing_feed(&channel.framing, data, size);
    } else {
        feed_sources(&channel, (const char *)data, size);
    }
    lsp_serve(&channel, &(Context){0}, &(LoadRequest){0});
    // Whatever came in, all that went out must be sound.
    MessageFraming sent = {0};
    Buffer body = {0};
    framing_feed(&sent, buffer_text(&channel.sent), channel.sent.length);
    for (FramingResult result; (result = framing_next(&sent, &body)) != FRAMING_INCOMPLETE;) {
        json_t *message = json_parse(&channel.json, buffer_text(&body), body.length, &why_not);
        if (result == FRAMING_MESSAGE && !json_text_at(&channel.json, message, "jsonrpc")) {
            abort();
        }
        json_release(&channel.json, message);
    }
    framing_free(&sent);
    buffer_free(&body);
    buffer_free(&why_not);
    channel_close(&channel);
    return 0;
}
