#include "tests/bench/start.h"

#include "common/text/text.h"
#include "emu/host/boot_options.h"
#include "emu/session/keys.h"
#include "load/load.h"

bool start_program(Context *context, Session *session, const char *program, const char *keys_path,
                   ImageList *images, DiskSet **disks) {
    LoadRequest request = {0};
    LIST_APPEND(&request.paths, program);
    LoadedRoms roms = {0};
    Buffer keys = {0};
    bool ok = text_read(context, keys_path, &keys) &&
              keys_from_text(context, in_file(keys_path), buffer_text(&keys), &session->io.keys) &&
              load_roms(context, &request.roms, &roms) &&
              load_program_to_run(context, &request, images);
    if (ok) {
        BootOptions boot = boot_options_for(&request, &roms);
        *disks = disk_set_open(context, &request, images, &boot);
        ok = *disks && session_start(context, session, &boot, images);
    }
    buffer_free(&keys);
    load_roms_free(&roms);
    load_request_free(&request);
    return ok;
}
