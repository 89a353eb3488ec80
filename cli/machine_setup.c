#include "cli/machine_setup.h"

#include "basic/stored/installer.h"
#include "cli/program_options.h"
#include "common/file.h"
#include "common/text.h"
#include "emu/session/keys.h"
#include "firmware/firmware.h"
#include "pack/pack.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

const Option firmware_options[] = {
    {OPTION_MONITOR, 0, "ROM", .help = "another Monitor (or set SORC_MONITOR)"},
    {OPTION_PAC, 0, "ROM|none", .help = "the ROM-PAC in the slot (SORC_BASIC sets the BASIC)"},
    {OPTION_CHARGEN, 0, "ROM", .help = "another character ROM (or set SORC_CHARGEN)"},
    {OPTION_RAM, 0, "8|16|32|48|56", .help = "KB of RAM; 32, or 48 if the program needs it",
     .one_of = true},
    {0},
};

const Option machine_input_options[] = {
    {OPTION_TYPE, 0, "TEXT", .help = "type this; \\n is RETURN, and {$1B} is any code"},
    {OPTION_KEYS, 0, "FILE", .help = "type this file"},
    {OPTION_TAPE, 0, "FILE", .help = "a tape or a recording to play in unit 1"},
    {OPTION_TAPE2, 0, "FILE", .help = "likewise in unit 2"},
    {0},
};

static const char *chosen_path(const Arguments *arguments, OptionId option, const char *variable) {
    const char *path =
        option_given(arguments, option) ? option_text(arguments, option) : getenv(variable);
    return path && *path ? path : NULL;
}

// Leaves `*rom` alone if there is no path.
static bool read_rom(Context *context, const char *path, const char *what, size_t size,
                     Buffer *content, const uint8_t **rom) {
    if (!path) {
        return true;
    }
    if (!file_read(context, path, content)) {
        return false;
    }
    *rom = content->bytes;
    return content->length == size ||
           report_error(context, in_file(path), "%s has %zu bytes, but this file has %zu", what,
                        size, content->length);
}

bool firmware_load(Context *context, const Arguments *arguments, Firmware *firmware) {
    *firmware = (Firmware){.boot = {.monitor = firmware_monitor.bytes,
                                    .chargen = firmware_chargen.bytes,
                                    .pac = firmware_basic.bytes,
                                    .pac_was_chosen = option_given(arguments, OPTION_PAC),
                                    .bdos = firmware_bdos.bytes,
                                    .bdos_size = firmware_bdos.size,
                                    .ram_size = ram_size_from(arguments),
                                    .basic_ram_needed = basic_ram_needed}};
    BootOptions *boot = &firmware->boot;
    const char *pac = chosen_path(arguments, OPTION_PAC, "SORC_BASIC");
    if (pac && strcasecmp(pac, "none") == 0) {
        boot->pac = NULL;
        pac = NULL;
    }
    return read_rom(context, chosen_path(arguments, OPTION_MONITOR, "SORC_MONITOR"),
                    "a Monitor ROM", MONITOR_SIZE, &firmware->monitor, &boot->monitor) &&
           read_rom(context, chosen_path(arguments, OPTION_CHARGEN, "SORC_CHARGEN"),
                    "a character ROM", CHARGEN_SIZE, &firmware->chargen, &boot->chargen) &&
           read_rom(context, pac, "a ROM-PAC", PAC_SIZE, &firmware->pac, &boot->pac);
}

void firmware_free(Firmware *firmware) {
    buffer_free(&firmware->monitor);
    buffer_free(&firmware->pac);
    buffer_free(&firmware->chargen);
}

static bool read_keys(Context *context, const char *path, Buffer *keys) {
    Buffer text = {0};
    const bool ok = text_read(context, path, &text) &&
                    keys_from_text(context, (Location){path, 1}, buffer_text(&text), keys);
    buffer_free(&text);
    return ok;
}

bool load_machine_inputs(Context *context, const Arguments *arguments, MachineIo *io) {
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
        ok = !path || pack_read_cassette(context, path, &io->tapes[unit]);
    }
    return ok;
}
