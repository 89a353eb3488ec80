#include "cli/page.h"

#include "cli/ignored_options.h"
#include "cli/machine_setup.h"
#include "cli/program_options.h"
#include "cli/run/device_options.h"
#include "cli/save.h"
#include "common/files/output.h"
#include "common/files/path.h"
#include "emu/web/bundling.h"
#include "emu/web/html.h"
#include "load/load.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

// The most by which a page may be larger than the files that it is made from.
enum { PAGE_ALLOWANCE = 200000 };

const Option page_options[] = {
    {OPTION_KEYS, 0, "FILE", .help = "a web page types this file", .needs = NEED_PAGE,
     .repeats = true},
    {OPTION_TAPE, 0, "FILE", .help = "a tape or a recording in a page's unit 1",
     .needs = NEED_PAGE},
    {OPTION_TAPE2, 0, "FILE", .help = "likewise in its unit 2", .needs = NEED_PAGE},
    {OPTION_DISK, 0, "FILE|DIR", .help = "a page's next disk: an image, or a folder's files",
     .needs = NEED_PAGE, .repeats = true},
    {OPTION_PROTECT, 0, "DRIVES", .help = "protect these drives' disks from writing, as in A,B",
     .needs = NEED_PAGE | NEED_DISK},
    {OPTION_BOOT_ROM, 0, "ROM", .help = "another disk boot ROM (or set SORC_BOOT_ROM)",
     .needs = NEED_PAGE | NEED_DISK},
    {OPTION_DISK_BASE, 0, "ADDRESS", .help = "where a page's disk controller lies",
     .highest = 0xFFFF, .needs = NEED_PAGE | NEED_DISK},
    {OPTION_POSITIONAL, .help = "a page's keys go by their places, not their symbols",
     .needs = NEED_PAGE},
    {OPTION_JOYSTICK, .help = "a page's arrows and space bar work the joystick",
     .needs = NEED_PAGE},
    {OPTION_JOYSTICK_LINES, 0, "L,R,U,D,F", .help = "the input bits of its switches; 1,2,4,8,16",
     .needs = NEED_PAGE},
    {OPTION_SPEAKER, 0, SPEAKER_CHOICES, .help = "what makes a page's sound: a DAC, or one bit",
     .one_of = true, .needs = NEED_PAGE},
    {OPTION_MUTE, .help = "a page starts with its sound off", .needs = NEED_PAGE},
    {0},
};

static bool names_page(const char *path) {
    return path && (path_has_extension(path, "html") || path_has_extension(path, "htm"));
}

// A disk's own X.HTM is taken out like any other of its files.
bool output_is_page(const Arguments *arguments) {
    const char *format = option_text(arguments, OPTION_FORMAT);
    return format ? strcasecmp(format, PAGE_FORMAT) == 0
                  : names_page(option_text(arguments, OPTION_OUTPUT)) &&
                        !names_page(option_text(arguments, OPTION_FILE));
}

const char *page_subject(const Arguments *arguments) {
    static const OptionId media[] = {OPTION_DISK, OPTION_TAPE, OPTION_TAPE2, OPTION_PAC};
    const char *path = arguments->operand_count ? arguments->operands[0] : NULL;
    for (size_t i = 0; !path && i < COUNT_OF(media); i++) {
        path = option_next(arguments, media[i], &(size_t){0});
    }
    return path;
}

static void take_settings(const Arguments *arguments, Bundle *bundle) {
    bundle->speaker_bits = device_options_from(arguments).speaker_bits;
    bundle->settings =
        (uint8_t)((option_given(arguments, OPTION_POSITIONAL) ? PLAY_POSITIONAL : 0) |
                  (option_given(arguments, OPTION_JOYSTICK) ? PLAY_STICK_KEYS : 0) |
                  (option_given(arguments, OPTION_MUTE) ? PLAY_MUTED : 0));
    // Here --type is run's: no file type, and every value counts.
    arguments->use->was_named[OPTION_TYPE] = true;
    needs_meet(&arguments->use->met, NEED_OUTPUT | NEED_PAGE);
}

static bool bundle_program(Context *context, const Arguments *arguments, Bundle *bundle) {
    LoadRequest request = options_to_run_request(context, arguments);
    // The program is to run, so nothing about it is fitted to an output.
    request.output = request.format = NULL;
    request.compress = false;
    if (request.writes_disks) {
        request.writes_disks = false;
        arguments->use->was_named[OPTION_WRITE_DISKS] = true;
        report_warning(context, in_file(NULL), WARNING_IGNORED_OPTION,
                       "--write-disks has no effect: a web page cannot keep what is written");
    }
    Firmware firmware;
    MachineIo inputs = {0};
    const bool ok = options_load_firmware(context, arguments, &firmware) &&
                    options_load_machine_inputs(context, arguments, &inputs) &&
                    bundle_request(context, &request, firmware.boot, &inputs, bundle);
    machine_io_free(&inputs);
    firmware_free(&firmware);
    load_request_free(&request);
    return ok;
}

// A pipe cannot be read a second time.
static bool can_read_again(const Context *context) {
    for (size_t i = 0; i < context->inputs.count; i++) {
        const FileKind kind = identity_of_path(context->inputs.items[i].path).kind;
        if (kind != FILE_REGULAR && kind != FILE_FOLDER) {
            return false;
        }
    }
    return true;
}

// What `sorc pack` would say of the tape. A page plays well where a tape is lossy or has no place
// to load, so those are only notes.
static void pass_on_warning(Context *context, const Diagnostic *message) {
    const Location where = in_file(message->file);
    if (message->warning != WARNING_DROPPED && message->warning != WARNING_OVER_ROM) {
        report_warning(context, where, message->warning, "the linked tape: %s", message->text);
    } else if (context->warning_policies[message->warning] != POLICY_HIDE) {
        report_remark(context, where, "the linked tape: %s", message->text);
    }
}

// The first `old_count` messages come from reading the inputs again, so their warnings are old.
static void pass_on_news(Context *context, const Arguments *arguments, const DiagnosticList *said,
                         size_t old_count) {
    const bool was_asked_for =
        option_given(arguments, OPTION_COMPRESS) || option_given(arguments, OPTION_NAME);
    for (size_t i = 0; i < said->count; i++) {
        const Diagnostic *message = &said->items[i];
        if (message->severity == SEVERITY_ERROR && !was_asked_for) {
            report_remark(context, in_file(message->file), "the page has no link to a tape: %s",
                          message->text);
            return;
        }
        if (message->severity == SEVERITY_ERROR) {
            emit_error(context, in_file(message->file), "%s", message->text);
        } else if (message->severity == SEVERITY_WARNING && i >= old_count) {
            pass_on_warning(context, message);
        }
    }
}

static bool load_again(Context *apart, const Context *first, const Arguments *arguments,
                       const LoadRequest *request, ImageList *images) {
    if (!request->paths.count) {
        return report_error(apart, in_file(page_subject(arguments)), "%s",
                            request->disks.count ? "a disk does not go on one"
                                                 : "it has no program of its own");
    }
    if (!can_read_again(first)) {
        return report_error(apart, in_file(NULL), "an input is a pipe, which cannot be read twice");
    }
    return load_every_file(apart, request, images);
}

// The inputs are read again, just as for a .tape.
static void make_linked_tape(Context *context, const Arguments *arguments, Bundle *bundle) {
    DiagnosticList said = {0};
    Context apart = {sink_into_list(&said)};
    LoadRequest request = options_to_run_request(context, arguments);
    request.format = "tape";
    request.progress = NULL;
    ImageList images = {0};
    const bool is_loaded = load_again(&apart, context, arguments, &request, &images);
    const size_t old_count = said.count;
    if (is_loaded &&
        !save_tape_in_memory(&apart, arguments, &request, &images, &bundle->linked_tape)) {
        buffer_free(&bundle->linked_tape);
    }
    pass_on_news(context, arguments, &said, old_count);
    image_list_free(&images);
    load_request_free(&request);
    diagnostics_free(&said);
    context_free(&apart);
}

// Its subject's name, without the folder or extension.
static char *page_name(const Arguments *arguments) {
    const char *name = path_name(page_subject(arguments));
    const char *dot = strrchr(name, '.');
    return copy_substring(name, dot && dot > name ? (size_t)(dot - name) : strlen(name));
}

static uint64_t size_of_inputs(const Context *context) {
    uint64_t size = 0;
    for (size_t i = 0; i < context->inputs.count; i++) {
        struct stat status;
        if (stat(context->inputs.items[i].path, &status) == 0 && S_ISREG(status.st_mode)) {
            size += (uint64_t)status.st_size;
        }
    }
    return size;
}

static bool save_page(Context *context, const Arguments *arguments, Bundle *bundle) {
    const char *path = option_text(arguments, OPTION_OUTPUT);
    Buffer packed = {0};
    Buffer page = {0};
    bool ok = bundle_pack(bundle, &packed) ||
              report_error(context, in_file(path),
                           "the program, tapes, disks and keys pass a page's limit of %d MB",
                           BUNDLE_SIZE_LIMIT >> 20);
    if (ok) {
        char *name = page_name(arguments);
        html_make_page(&page, name, &packed, PAGE_ALLOWANCE + size_of_inputs(context));
        free(name);
        ok = output_save(context, path, page.bytes, page.length);
    }
    buffer_free(&page);
    buffer_free(&packed);
    return ok;
}

ExitStatus pack_page(Context *context, const Arguments *arguments) {
    Bundle bundle = {0};
    if (!device_options_read_joystick(context, arguments, bundle.stick_lines)) {
        return EXIT_USAGE;
    }
    if (!html_has_player()) {
        emit_error(context, in_file(option_text(arguments, OPTION_OUTPUT)),
                   "this sorc was built without WebAssembly, which a web page needs; install "
                   "clang, lld and wasi-libc, and build sorc again");
        return EXIT_FAILED;
    }
    take_settings(arguments, &bundle);
    bool ok = bundle_program(context, arguments, &bundle);
    if (ok) {
        make_linked_tape(context, arguments, &bundle);
        ok = options_check_ignored(context, arguments) && context->error_count == 0 &&
             save_page(context, arguments, &bundle);
    }
    bundle_free(&bundle);
    return ok ? EXIT_DONE : EXIT_FAILED;
}
