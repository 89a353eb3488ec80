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

// Building and booting would take most of the time, so each is done once.
typedef struct {
    ImageList images;
    SavedSession booted;
} Sample;

static const Sample *sample_of(bool is_basic) {
    static Sample samples[2];
    Sample *sample = &samples[is_basic];
    if (sample->images.count) {
        return sample;
    }
    Context context = {0};
    Buffer text = {0};
    buffer_append_text(&text, is_basic ? "10 DIM A(3):N$=\"X\"\n20 GOSUB 40:I=I+1\n30 GOTO 20\n"
                                         "40 A(I)=I:RETURN\n"
                                       : " org 100h\nm macro\n.w: djnz .w\n endm\nstart: call sub\n"
                                         " call 0E009h\n ret\nsub: ld b,2\n m\n ld (room),a\n"
                                         " jp 0E01Bh\nroom: ds 3\n");
    LIST_APPEND(&sample->images,
                is_basic ? basic_compile(&context, "/fuzz.bas", &text, &(BasicOptions){0})
                         : asm_assemble_text(&context, "/fuzz.asm", &text, &(AsmOptions){0}));
    buffer_free(&text);
    const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes, firmware_basic.bytes};
    Session *session = allocate(1, sizeof *session);
    if (!session_start(&context, session, &boot, &sample->images)) {
        abort();
    }
    session_save(session, &sample->booted);
    session_free(session);
    free(session);
    context_free(&context);
    return sample;
}

// The words choose the language and the checks, but never a file to open.
static DapProgram *start(DiagnosticSink sink, const char *folder, const char *const *words,
                         size_t count) {
    const Sample *sample = sample_of(strstr(words[0], ".bas") != NULL);
    (void)folder;
    DapProgram *program = allocate(1, sizeof *program);
    *program = (DapProgram){{.sink = sink},
                            allocate(1, sizeof(Session)),
                            {&sample->images, NULL, count > 1 ? UINT8_MAX : 0, CYCLE_LIMIT}};
    session_restore(program->session, &sample->booted);
    return program;
}

// A program with checks stands for one that has written to a disk.
static bool save_disks(DapProgram *program) {
    return program->options.checks != 0;
}

static void finish(DapProgram *program, bool keep) {
    (void)keep;
    session_free(program->session);
    free(program->session);
    context_free(&program->context);
    free(program);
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
    dap_serve(&channel, (DapLauncher){start, save_disks, finish});
    check_sent(&channel);
    channel_close(&channel);
    buffer_free(&stream);
    return 0;
}
