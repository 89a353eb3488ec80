// core_alone_tool [KEYS]: runs a small ROM-PAC, or else types KEYS at BASIC, and prints the
// transcript. emu/core.mk links it with nothing but the core and the firmware's bytes.
#include "emu/session/keys.h"
#include "emu/session/session.h"
#include "firmware/firmware.h"

#include <stdio.h>
#include <stdlib.h>

static Image *greeting(void) {
    // LD A,'H'; CALL VIDEO; LD A,'I'; CALL VIDEO; HALT
    static const uint8_t code[] = {0x3E, 'H', 0xCD, 0x1B, 0xE0, 0x3E, 'I', 0xCD, 0x1B, 0xE0, 0x76};
    Image *image = image_new(IMAGE_CODE, "greeting");
    image_put(image, PAC_START, code, sizeof code);
    return image;
}

int main(int count, char **arguments) {
    const BootOptions options = {firmware_monitor.bytes, firmware_chargen.bytes,
                                 firmware_basic.bytes};
    Context context = {0};
    ImageList images = {0};
    Session *session = allocate(1, sizeof *session);
    session->finds_waiting = true;
    if (count < 2) {
        LIST_APPEND(&images, greeting());
    }
    const bool ok =
        keys_from_text(&context, in_file(NULL), count < 2 ? "" : arguments[1], &session->io.keys) &&
        session_start(&context, session, &options, &images) &&
        session_run(session, 60 * (uint64_t)CPU_HZ) == SESSION_WAITING;
    fputs(buffer_text(&session->io.transcript), stdout);
    session_free(session);
    free(session);
    image_list_free(&images);
    return ok ? EXIT_SUCCESS : EXIT_FAILURE;
}
