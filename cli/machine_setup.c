#include "cli/machine_setup.h"

#include "cli/program_options.h"
#include "common/text/text.h"
#include "emu/devices/disk_set.h"
#include "emu/session/keys.h"
#include "pack/pack.h"

#include <string.h>

const Option firmware_options[] = {
    {OPTION_MONITOR, 0, "ROM", .help = "another Monitor (or set SORC_MONITOR)",
     .needs = NEEDS_OF_ROM},
    {OPTION_PAC, 0, "ROM|none", .help = "the ROM-PAC in the slot (SORC_BASIC sets the BASIC)",
     .needs = NEEDS_OF_PAC},
    {OPTION_CHARGEN, 0, "ROM", .help = "another character ROM (or set SORC_CHARGEN)",
     .needs = NEEDS_OF_ROM},
    {OPTION_RAM, 0, LOAD_RAM_CHOICES, .help = "KB of RAM; 32, or 48 if the program needs it",
     .one_of = true, .needs = NEED_RAM},
    {0},
};

const Option machine_input_options[] = {
    {OPTION_TYPE, 0, "TEXT", .help = "type this; \\n is RETURN, {$1B} any code, {PAD 4} a pad key",
     .repeats = true},
    {OPTION_KEYS, 0, "FILE", .help = "type this file", .repeats = true},
    {OPTION_TAPE, 0, "FILE", .help = "a tape or a recording to play in unit 1"},
    {OPTION_TAPE2, 0, "FILE", .help = "likewise in unit 2"},
    {0},
};

const Option disk_options[] = {
    {OPTION_DISK, 0, "FILE|DIR", .help = "the next drive's disk: an image, or a folder's files",
     .repeats = true},
    {OPTION_WRITE_DISKS, .help = "keep what the machine writes, in those images and folders",
     .needs = NEED_DISK},
    {OPTION_PROTECT, 0, "DRIVES", .help = "protect these drives' disks from writing, as in A,B",
     .needs = NEED_DISK},
    {OPTION_BOOT_ROM, 0, "ROM", .help = "another disk boot ROM (or set SORC_BOOT_ROM)",
     .needs = NEED_DISK},
    {OPTION_DISK_BASE, 0, "ADDRESS",
     .help = "where the controller lies; 0BC00h, or 0DC00h in 56 KB", .highest = 0xFFFF,
     .needs = NEED_DISK},
    {0},
};

LoadRequest options_to_run_request(const Context *context, const Arguments *arguments) {
    LoadRequest request = options_to_request(arguments);
    disk_set_sort_request(context, &request, arguments->trailing_count);
    return request;
}

bool options_load_firmware(Context *context, const Arguments *arguments, Firmware *firmware) {
    LoadRequest request = options_to_request(arguments);
    const bool ok = load_roms(context, &request.roms, &firmware->roms);
    firmware->boot = boot_options_for(&request, &firmware->roms);
    load_request_free(&request);
    return ok;
}

void firmware_free(Firmware *firmware) {
    load_roms_free(&firmware->roms);
}

// An editor shows no sign of spaces that end a line, nor of a last line with no newline.
static void point_out_unseen_keys(Context *context, const char *path, const Buffer *text,
                                  const Buffer *keys) {
    Location where = {path, 1, 1, buffer_text(text)};
    bool has_spaces = false;
    for (const char *end; (end = strchr(where.line_text, '\n')); where.line++) {
        if (!has_spaces && end > where.line_text && end[-1] == ' ') {
            has_spaces = true;
            report_remark(context, (Location){path, where.line},
                          "the spaces that end this line are typed too; if that is meant, write "
                          "the last as {$20}");
        }
        where.line_text = end + 1;
    }
    if (!text->length) {
        report_remark(context, in_file(path), "the file is empty, so it types nothing");
    } else if (keys->bytes[keys->length - 1] >= ' ') {
        report_warning(
            context, where, WARNING_UNENTERED_LINE,
            "the file ends with no newline, so this line is typed but RETURN is not pressed");
    }
}

static bool read_keys(Context *context, const char *path, Buffer *keys) {
    Buffer text = {0};
    const bool ok = text_read(context, path, &text) &&
                    keys_from_text(context, (Location){path, 1}, buffer_text(&text), keys);
    if (ok) {
        point_out_unseen_keys(context, path, &text, keys);
    }
    buffer_free(&text);
    return ok;
}

bool options_load_machine_inputs(Context *context, const Arguments *arguments, MachineIo *io) {
    static const OptionId tape_options[CASSETTE_UNITS] = {OPTION_TAPE, OPTION_TAPE2};
    bool ok = true;
    for (size_t i = 0; ok && i < arguments->options.count; i++) {
        const GivenOption *given = &arguments->options.items[i];
        if (given->option->id == OPTION_TYPE) {
            ok = keys_from_text(context, in_file("--type"), given->value, &io->keys);
        } else if (given->option->id == OPTION_KEYS) {
            ok = read_keys(context, given->value, &io->keys);
        }
    }
    for (size_t unit = 0; ok && unit < CASSETTE_UNITS; unit++) {
        const char *path = option_text(arguments, tape_options[unit]);
        ok = !path || pack_read_cassette(context, path, &io->tapes[unit], &io->tape_baud[unit]);
    }
    return ok;
}
