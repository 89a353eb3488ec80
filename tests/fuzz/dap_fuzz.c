// The debug adapter, on a small program in each language. Each line of the input is a message, and
// one that begins with ! goes in as it is, with no header.
#include "asm/assembler.h"
#include "basic/compile.h"
#include "editor/dap/adapter.h"
#include "firmware/firmware.h"

#include <stdlib.h>
#include <string.h>

enum { CYCLE_LIMIT = 60000, LINE_LIMIT = 24 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct {
    DapProgram program;
    ImageList images;
} FuzzedProgram;

// The words choose the language and the checks, but never a file to open.
static DapProgram *start(DiagnosticSink sink, const char *folder, const char *const *words,
                         size_t count) {
    const bool is_basic = strstr(words[0], ".bas") != NULL;
    (void)folder;
    FuzzedProgram *fuzzed = allocate(1, sizeof *fuzzed);
    fuzzed->program = (DapProgram){{.sink = sink},
                                   allocate(1, sizeof(Session)),
                                   {&fuzzed->images, NULL, count > 1 ? UINT8_MAX : 0, CYCLE_LIMIT}};
    Context *context = &fuzzed->program.context;
    Buffer text = {0};
    buffer_append_text(&text, is_basic ? "10 DIM A(3):N$=\"X\"\n20 GOSUB 40:I=I+1\n30 GOTO 20\n"
                                         "40 A(I)=I:RETURN\n"
                                       : " org 100h\nm macro\n.w: djnz .w\n endm\nstart: call sub\n"
                                         " call 0E009h\n ret\nsub: ld b,2\n m\n ld (room),a\n"
                                         " jp 0E01Bh\nroom: ds 3\n");
    LIST_APPEND(&fuzzed->images,
                is_basic ? basic_compile(context, "/fuzz.bas", &text, &(BasicOptions){0})
                         : asm_assemble_text(context, "/fuzz.asm", &text, &(AsmOptions){0}));
    buffer_free(&text);
    const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes, firmware_basic.bytes};
    if (!session_start(context, fuzzed->program.session, &boot, &fuzzed->images)) {
        abort();
    }
    return &fuzzed->program;
}

static void finish(DapProgram *program, bool keep) {
    FuzzedProgram *fuzzed = (FuzzedProgram *)program;
    (void)keep;
    session_free(program->session);
    free(program->session);
    image_list_free(&fuzzed->images);
    context_free(&program->context);
    free(fuzzed);
}

// All that the adapter sent must be well-formed, and each failure must give its cause.
static void check_sent(const Channel *served) {
    Channel channel = {served->json, CHANNEL_IN_MEMORY, CHANNEL_IN_MEMORY};
    const Json *json = &channel.json;
    framing_feed(&channel.framing, buffer_text(&served->sent), served->sent.length);
    Incoming incoming;
    for (int64_t number = 1; channel_receive(&channel, &incoming); number++) {
        if (json_integer_at(json, incoming.message, "seq", 0) != number ||
            (!json_flag_at(json, incoming.message, "success", true) &&
             !json_text_at(json, incoming.message, "body.error.format"))) {
            abort();
        }
        json_release(json, incoming.message);
    }
    channel_close(&channel);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Channel channel;
    Buffer stream = {0};
    if (!channel_open(&channel, CHANNEL_IN_MEMORY, CHANNEL_IN_MEMORY, &stream)) {
        abort();
    }
    for (size_t at = 0, lines = 0; at < size && lines < LINE_LIMIT; lines++) {
        const uint8_t *end = memchr(data + at, '\n', size - at);
        const size_t length = end ? (size_t)(end - data) - at : size - at;
        if (data[at] == '!') {
            buffer_append(&stream, data + at + 1, length - (end == NULL));
        } else {
            framing_wrap(&stream, data + at, length);
        }
        at += length + 1;
    }
    framing_feed(&channel.framing, buffer_text(&stream), stream.length);
    dap_serve(&channel, (DapLauncher){start, finish});
    check_sent(&channel);
    channel_close(&channel);
    buffer_free(&stream);
    return 0;
}
