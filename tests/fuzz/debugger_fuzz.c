// The debugger's commands, on a small program in each language.
#include "asm/assembler.h"
#include "basic/compile.h"
#include "common/diagnostics/diagnostic_text.h"
#include "common/text/search.h"
#include "common/text/text.h"
#include "firmware/firmware.h"
#include "inspect/debugger/console/console.h"

#include <stdlib.h>
#include <string.h>

enum { CYCLE_LIMIT = 60000, LINE_LIMIT = 12 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void discard(void *owner, const char *text) {
    (void)owner, (void)text;
}

static Image *program(Context *context, bool is_basic) {
    Buffer text = {0};
    buffer_append_text(&text, is_basic ? "10 DIM A(3):N$=\"X\"\n20 GOSUB 40:I=I+1\n30 GOTO 20\n"
                                         "40 A(I)=I:RETURN\n"
                                       : " org 100h\nm macro\n.w: djnz .w\n endm\nstart: call sub\n"
                                         " jr start\nsub: ld b,2\n m\n.x: ld (room),a\n push hl\n"
                                         " pop hl\n jp 0E01Bh\nroom: ds 2\n");
    Image *image = is_basic ? basic_compile(context, "fuzz.bas", &text, &(BasicOptions){0})
                            : asm_assemble_text(context, "fuzz.asm", &text, &(AsmOptions){0});
    buffer_free(&text);
    return image;
}

static void obey(Console *console, char *text) {
    char *rest = NULL;
    char *line = strtok_r(text, "\n", &rest);
    for (uint32_t number = 1; line && number <= LINE_LIMIT; number++) {
        // The fuzzer must not choose files to open, as `source` and `screenshot` would let it.
        if (!text_find_any_case(line, "so") && !text_find_any_case(line, "screens")) {
            Buffer words = {0};
            console_complete(console, line, strlen(line) / 2, &words);
            buffer_free(&words);
            console_execute(console, (Location){"fuzz", number}, line);
        }
        line = strtok_r(NULL, "\n", &rest);
    }
}

// The first byte chooses the language, and whether the checks are on.
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Buffer messages = {0}, text = {0};
    Context context = {.sink = sink_into_text(&messages)};
    buffer_append(&text, data, size);
    if (text_decode(&context, "fuzz", &text) && text.length > 1) {
        ImageList images = {0};
        LIST_APPEND(&images, program(&context, text.bytes[0] & 1));
        Session *session = allocate(1, sizeof *session);
        const BootOptions boot = {firmware_monitor.bytes, firmware_chargen.bytes,
                                  firmware_basic.bytes};
        if (!session_start(&context, session, &boot, &images)) {
            abort();
        }
        const DebuggerOptions options = {&images, NULL, text.bytes[0] & 2 ? UINT8_MAX : 0,
                                         CYCLE_LIMIT};
        Console *console = console_new(&context, session, &options, (ConsoleHost){discard});
        obey(console, (char *)text.bytes + 1);
        console_free(console);
        session_free(session);
        free(session);
        image_list_free(&images);
    }
    context_free(&context);
    buffer_free(&text);
    buffer_free(&messages);
    return 0;
}
