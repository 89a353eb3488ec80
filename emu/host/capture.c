#include "emu/host/capture.h"

#include "common/files/file.h"
#include "emu/host/scaler.h"
#include "pack/pack.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

// NULL after an error.
static char *free_path(Context *context, const Session *session, const char *extension) {
    const char *name = session->program ? path_name(session->program->origin) : "sorcerer";
    const char *dot = strrchr(name, '.');
    const int length = (int)(dot && dot != name ? (size_t)(dot - name) : strlen(name));
    for (int number = 1; number <= CAPTURE_LIMIT; number++) {
        char *path = format_string("%.*s-%03d.%s", length, name, number, extension);
        struct stat status;
        if (lstat(path, &status) != 0) {
            return path;
        }
        free(path);
    }
    emit_error(context, in_file(NULL), "this folder already has %d files named %.*s-N.%s",
               CAPTURE_LIMIT, length, name, extension);
    return NULL;
}

void capture_screenshot(Context *context, const Session *session) {
    char *path = free_path(context, session, "png");
    Picture picture = screen_picture(session->machine.cpu.memory);
    if (path && picture_save(context, path, &picture)) {
        report_remark(context, in_file(path), "screenshot saved");
    }
    picture_free(&picture);
    free(path);
}

void capture_snapshot(Context *context, const Session *session) {
    char *path = free_path(context, session, "snp");
    if (!path) {
        return;
    }
    ImageList images = {0};
    LIST_APPEND(&images, machine_snapshot(&session->machine, path));
    if (pack_write(context, path, &(PackOptions){0}, &images)) {
        report_remark(context, in_file(path), "snapshot saved");
        if (session->io.drives) {
            report_warning(
                context, in_file(path), WARNING_DROPPED,
                "a snapshot holds no disks, nor what has been written to them; run it with --disk");
        }
    }
    image_list_free(&images);
    free(path);
}
