#include "cli/disk_files.h"

#include "cli/ignored_options.h"
#include "common/files/output.h"
#include "common/files/path.h"
#include "common/text/charset.h"
#include "common/text/text.h"
#include "load/describe.h"
#include "load/disk/make.h"
#include "pack/disk/extract.h"
#include "pack/disk/store.h"
#include "pack/read.h"

#include <stdlib.h>

// A disk is changed only when that is asked for, as it is in a run.
static bool check_may_replace(Context *context, const LoadRequest *request) {
    const char *path = request->output;
    if (!context_input_path(context, path) || !disk_path_is_image(context, path)) {
        return output_is_allowed(context, path);
    }
    needs_meet(request->met, NEED_DISK);
    return request->writes_disks ||
           report_error(context, in_file(path),
                        "the output would replace the input %s; --write-disks allows that",
                        context_input_path(context, path));
}

static bool has_picture(const LoadRequest *request) {
    for (size_t i = 0; i < request->paths.count; i++) {
        if (path_has_extension(request->paths.items[i], "png")) {
            return true;
        }
    }
    return false;
}

bool save_disk(Context *context, const Arguments *arguments, const LoadRequest *request,
               const ImageList *programs) {
    needs_meet(request->met, NEED_OUTPUT);
    // On a disk it starts any program, and not only BASIC.
    arguments->use->was_named[OPTION_AUTORUN] = true;
    if (request->with && !programs) {
        return report_error(
            context, in_file(request->with),
            "--with needs one BASIC program; 'sorc basic' takes it, and can write a disk");
    }
    DiskImage *image =
        load_make_disk(context, request, programs, option_text(arguments, OPTION_NAME));
    if (image && request->compress && !programs && !(*request->met & NEED_SOURCE) &&
        !has_picture(request)) {
        report_warning(context, in_file(request->output), WARNING_NOT_COMPRESSED,
                       "nothing is compressed: a disk stores all but sources as they are");
    }
    const bool ok = image && check_may_replace(context, request) &&
                    options_check_ignored(context, arguments) && context->error_count == 0 &&
                    disk_image_save_over(context, request->output, image);
    free(image);
    return ok;
}

static bool changes_program(const LoadRequest *request) {
    return request->format || request->compress || request->crunch || request->autorun ||
           request->with || request->load.is_given || request->go.is_given;
}

bool extract_if_disk(Context *context, const Arguments *arguments, const LoadRequest *request) {
    const char *path = request->paths.items[0];
    const bool is_folder = *request->output && !*path_name(request->output);
    if (is_folder && request->compress && !request->file && disk_path_is_image(context, path)) {
        emit_error(
            context, in_file(path),
            "a disk's files are extracted as they are; to compress one, pick it with --file");
        return true;
    }
    if ((is_folder ? request->format || request->compress
                   : !request->file || changes_program(request)) ||
        !disk_path_is_image(context, path)) {
        return false;
    }
    if (request->paths.count > 1) {
        if (is_folder) {
            emit_error(context, in_file(path),
                       "a disk is extracted by itself, with no other input");
        }
        return is_folder;
    }
    DiskImage *image = disk_image_read(context, path);
    const PackOptions options = load_pack_options(request);
    const bool is_extracted = image && (is_folder || disk_file_suits_output(image, &options));
    needs_meet(request->met, NEED_OUTPUT | NEED_TAPE | NEED_DAMAGEABLE);
    if (is_extracted && options_check_ignored(context, arguments)) {
        if (is_folder) {
            disk_extract(context, path, image, &options, request->output);
        } else {
            disk_extract_file(context, path, image, &options);
        }
    }
    const bool is_done = !image || is_extracted;
    free(image);
    return is_done;
}

// Control codes from a disk must not reach a terminal.
static void append_shown_text(Buffer *out, const Buffer *text) {
    for (size_t at = 0; at < text->length;) {
        uint32_t character = 0;
        const size_t size = utf8_decode(buffer_text(text) + at, text->length - at, &character);
        const bool is_plain = (character >= ' ' && character <= '~') || character >= 0xA0 ||
                              character == '\n' || character == '\t' || character == '\f';
        if (size && is_plain) {
            buffer_append(out, text->bytes + at, size);
        } else {
            append_escape(out, size ? (uint8_t)character : text->bytes[at]);
        }
        at += size ? size : 1;
    }
}

static bool list_if_text(Context *context, const LoadRequest *request, Buffer *text) {
    DiagnosticList messages = {0};
    Context trial = context_apart(context, sink_into_list(&messages));
    const PackOptions options = load_pack_options(request);
    TapeTakes takes = {0};
    PackContents contents;
    const char *path = request->paths.items[0];
    const bool is_text = pack_open(&trial, path, &options, &takes, &contents) && !contents.format;
    if (is_text) {
        diagnostics_send(context->sink, &messages);
        context->error_count += trial.error_count;
        context_add_input(context, path, identity_of_path(path));
        needs_meet(request->met, NEED_TAPE | NEED_DAMAGEABLE);
        append_shown_text(text, &contents.text);
    }
    pack_contents_free(&contents);
    tape_takes_free(&takes);
    diagnostics_free(&messages);
    context_free(&trial);
    return is_text;
}

bool list_if_disk(Context *context, const LoadRequest *request, Buffer *text) {
    if (!disk_path_is_image(context, request->paths.items[0])) {
        return false;
    }
    if (request->file) {
        return list_if_text(context, request, text);
    }
    LoadDescription description;
    if (load_describe(context, request, NULL, &description) && description.disk_fault) {
        report_warning(context, in_file(description.faulty_disk), WARNING_DAMAGED, "%s",
                       description.disk_fault);
    }
    buffer_append_text(text, buffer_text(&description.text));
    load_description_free(&description);
    return true;
}
