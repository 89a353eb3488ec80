#include "cli/program_options.h"

#include "cli/page.h"
#include "cli/progress.h"
#include "pack/format.h"

#include <stdlib.h>
#include <strings.h>

const Option assembly_options[] = {
    {OPTION_INCLUDE, 'I', "DIR", .help = "look here too for included files", .needs = NEED_SOURCE,
     .repeats = true},
    {OPTION_DEFINE, 'D', "NAME[=VALUE]", .help = "define a symbol, as 1 if no value is given",
     .needs = NEED_ASSEMBLY, .repeats = true},
    {OPTION_DIALECT, 0, LOAD_DIALECT_CHOICES, .help = "how the assembly is written", .one_of = true,
     .needs = NEED_ASSEMBLY},
    {0},
};

const Option link_options[] = {
    {OPTION_LINK, .help = "take the sources as the modules of one program", .needs = NEED_ASSEMBLY},
    {0},
};

const Option symbol_options[] = {
    {OPTION_SYMBOLS, 0, "FILE",
     .help = "take names from sorc's, SDCC's, z88dk's or sjasmplus's file", .repeats = true},
    {0},
};

const Option basic_options[] = {
    {OPTION_WITH, 0, "CODE", .help = "carry this machine code with the BASIC program"},
    {OPTION_AUTORUN, .help = "make BASIC start itself under LOG, or a disk its first program",
     .needs = NEED_BASIC},
    {OPTION_CRUNCH, .help = "drop BASIC's remarks and spaces, and join lines", .needs = NEED_BASIC},
    {0},
};

const Option input_options[] = {
    {OPTION_LOAD, 0, "ADDRESS", .help = "where the bytes load", .highest = 0xFFFF,
     .needs = NEED_MOVABLE},
    {OPTION_GO, 0, "ADDRESS", .help = "where the program starts", .highest = 0xFFFF,
     .needs = NEEDS_OF_GO},
    {OPTION_FILE, 0, "NAME",
     .help = "take only this file of a tape or disk, by name or number from 1", .needs = NEED_TAPE},
    {OPTION_KEEP_BAD, .help = "take all that could be read of a damaged file",
     .needs = NEED_DAMAGEABLE},
    {0},
};

static char *refuse_format(const char *name) {
    if (pack_format_named(name) || strcasecmp(name, PAGE_FORMAT) == 0) {
        return NULL;
    }
    char *names = pack_format_names();
    char *all = format_string("%s, " PAGE_FORMAT, names);
    free(names);
    return all;
}

const Option output_options[] = {
    {OPTION_OUTPUT, 'o', "OUT", .help = "the file to write; its extension gives the format"},
    {OPTION_FORMAT, 0, "NAME", .help = "the output's format, whatever its extension",
     .refuse = refuse_format, .needs = NEED_OUTPUT},
    {OPTION_NAME, 0, "NAME",
     .help = "the name on tape (five characters; {$8A} is any code) or on disk",
     .needs = NEED_OUTPUT | NEED_ROOM_FOR_NAME},
    {OPTION_BAUD, 0, "300|1200", .help = "the rate of audio; 1200 by default", .one_of = true,
     .needs = NEED_OUTPUT | NEED_AUDIO_OUTPUT},
    {0},
};

const Option file_type_options[] = {
    {OPTION_TYPE, 0, "BYTE", .help = "the file type on tape", .highest = 0xFF,
     .needs = NEED_OUTPUT | NEED_ROOM_FOR_TYPE},
    {0},
};

const Option compress_options[] = {
    {OPTION_COMPRESS, .help = "make a shorter program, which unpacks and starts itself",
     .needs = NEED_OUTPUT},
    {0},
};

static LoadStrings all_values(const Arguments *arguments, OptionId id) {
    LoadStrings values = {0};
    size_t cursor = 0;
    for (const char *value; (value = option_next(arguments, id, &cursor));) {
        LIST_APPEND(&values, value);
    }
    return values;
}

static LoadAddress address_from(const Arguments *arguments, OptionId id) {
    return (LoadAddress){option_given(arguments, id), (uint16_t)option_number(arguments, id, 0)};
}

static const char *rom_path(const Arguments *arguments, OptionId id, const char *variable) {
    return option_given(arguments, id) ? option_text(arguments, id) : getenv(variable);
}

LoadRequest options_to_request(const Arguments *arguments) {
    const char *dialect = option_text(arguments, OPTION_DIALECT);
    LoadRequest request = {.include_folders = all_values(arguments, OPTION_INCLUDE),
                           .definitions = all_values(arguments, OPTION_DEFINE),
                           .dialect = load_dialect_named(dialect ? dialect : "zilog"),
                           .link = option_given(arguments, OPTION_LINK),
                           .symbol_files = all_values(arguments, OPTION_SYMBOLS),
                           .with = option_text(arguments, OPTION_WITH),
                           .autorun = option_given(arguments, OPTION_AUTORUN),
                           .crunch = option_given(arguments, OPTION_CRUNCH),
                           .compress = option_given(arguments, OPTION_COMPRESS),
                           .load = address_from(arguments, OPTION_LOAD),
                           .go = address_from(arguments, OPTION_GO),
                           .file = option_text(arguments, OPTION_FILE),
                           .keep_bad = option_given(arguments, OPTION_KEEP_BAD),
                           .met = &arguments->use->met,
                           .progress = progress_for_terminal(),
                           .output = option_text(arguments, OPTION_OUTPUT),
                           .format = option_text(arguments, OPTION_FORMAT),
                           .ram_size = (uint32_t)option_number(arguments, OPTION_RAM, 0) * 1024,
                           .disks = all_values(arguments, OPTION_DISK),
                           .protected_drives = option_text(arguments, OPTION_PROTECT),
                           .disk_base = address_from(arguments, OPTION_DISK_BASE),
                           .writes_disks = option_given(arguments, OPTION_WRITE_DISKS),
                           .roms = {.monitor = rom_path(arguments, OPTION_MONITOR, "SORC_MONITOR"),
                                    .chargen = rom_path(arguments, OPTION_CHARGEN, "SORC_CHARGEN"),
                                    .boot = rom_path(arguments, OPTION_BOOT_ROM, "SORC_BOOT_ROM"),
                                    .pac = rom_path(arguments, OPTION_PAC, "SORC_BASIC"),
                                    .pac_was_chosen = option_given(arguments, OPTION_PAC)}};
    for (size_t i = 0; i < arguments->operand_count; i++) {
        LIST_APPEND(&request.paths, arguments->operands[i]);
    }
    return request;
}
