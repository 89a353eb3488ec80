#include "inspect/test_runner/program_line.h"

#include "common/files/file.h"
#include "common/text/choices.h"
#include "common/text/number.h"
#include "emu/host/boot_options.h"
#include "load/load.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define SEE_HELP " (see 'sorc test --help')"

typedef enum {
    SET_MONITOR,
    SET_PAC,
    SET_CHARGEN,
    SET_RAM,
    SET_LOAD,
    SET_GO,
    SET_FILE,
    SET_KEEP_BAD,
    SET_INCLUDE,
    SET_DEFINE,
    SET_DIALECT,
    SET_WITH,
    SET_AUTORUN,
    SET_CRUNCH,
    SET_NOTHING,
} Field;

typedef struct {
    const char *name;
    Field field;
    bool takes_value;
    char letter;         // the short form, if it has one
    const char *choices; // if not NULL, the value is one of these
} Setting;

static const Setting settings[] = {
    {"monitor", SET_MONITOR, true},
    {"pac", SET_PAC, true},
    {"chargen", SET_CHARGEN, true},
    {"ram", SET_RAM, true, .choices = LOAD_RAM_CHOICES},
    {"load", SET_LOAD, true},
    {"go", SET_GO, true},
    {"file", SET_FILE, true},
    {"keep-bad", SET_KEEP_BAD},
    {"include", SET_INCLUDE, true, 'I'},
    {"define", SET_DEFINE, true, 'D'},
    {"dialect", SET_DIALECT, true, .choices = LOAD_DIALECT_CHOICES},
    {"with", SET_WITH, true},
    {"autorun", SET_AUTORUN},
    {"crunch", SET_CRUNCH},
    // Every command takes these two, so a line copied from one may hold them.
    {"warn", SET_NOTHING, true, 'W'},
    {"help", SET_NOTHING, false, 'h'},
};

typedef struct {
    Context *context;
    const ScriptSuite *suite;
    size_t next_word;
    LoadRequest request;
    LIST(char *) made_paths; // which the request borrows
} LineReader;

// NULL at the end of the line.
static const char *take_word(LineReader *reader) {
    return reader->next_word < reader->suite->words.count
               ? reader->suite->words.items[reader->next_word++].text
               : NULL;
}

static const char *beside_script(LineReader *reader, const char *name) {
    char *path = path_beside(reader->suite->where.file, name);
    LIST_APPEND(&reader->made_paths, path);
    return path;
}

// The word "none" is no path: it empties the ROM-PAC slot.
static const char *path_value(LineReader *reader, const char *value) {
    return strcasecmp(value, "none") == 0 ? value : beside_script(reader, value);
}

static bool read_address(const LineReader *reader, const Setting *setting, const char *value,
                         LoadAddress *address) {
    int64_t number = 0;
    if (!parse_number(value, strlen(value), &number) || number < 0 || number > UINT16_MAX) {
        return report_error(reader->context, in_file(NULL),
                            "--%s takes a number from 0 to 65535, not '%s'" SEE_HELP, setting->name,
                            value);
    }
    *address = (LoadAddress){true, (uint16_t)number};
    return true;
}

static bool apply(LineReader *reader, const Setting *setting, const char *value) {
    if (!value) {
        return report_error(reader->context, in_file(NULL), "--%s needs a value" SEE_HELP,
                            setting->name);
    }
    if (setting->choices && !choices_include(setting->choices, value)) {
        return report_error(reader->context, in_file(NULL), "--%s takes %s, not '%s'" SEE_HELP,
                            setting->name, setting->choices, value);
    }
    LoadRequest *request = &reader->request;
    int64_t kilobytes = 0;
    switch (setting->field) {
    case SET_MONITOR:
        request->roms.monitor = path_value(reader, value);
        break;
    case SET_PAC:
        request->roms.pac = path_value(reader, value);
        request->roms.pac_was_chosen = true;
        break;
    case SET_CHARGEN:
        request->roms.chargen = path_value(reader, value);
        break;
    case SET_RAM:
        parse_number(value, strlen(value), &kilobytes);
        request->ram_size = (uint32_t)kilobytes * 1024;
        break;
    case SET_LOAD:
        return read_address(reader, setting, value, &request->load);
    case SET_GO:
        return read_address(reader, setting, value, &request->go);
    case SET_FILE:
        request->file = value;
        break;
    case SET_KEEP_BAD:
        request->keep_bad = true;
        break;
    case SET_INCLUDE:
        LIST_APPEND(&request->include_folders, path_value(reader, value));
        break;
    case SET_DEFINE:
        LIST_APPEND(&request->definitions, value);
        break;
    case SET_DIALECT:
        request->dialect = load_dialect_named(value);
        break;
    case SET_WITH:
        request->with = path_value(reader, value);
        break;
    case SET_AUTORUN:
        request->autorun = true;
        break;
    case SET_CRUNCH:
        request->crunch = true;
        break;
    case SET_NOTHING:
        break;
    }
    return true;
}

// The setting of that name, or else the only one whose name begins so. NULL if there is neither.
static const Setting *find_by_name(const char *name, size_t length) {
    const Setting *found = NULL;
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        if (strncmp(settings[i].name, name, length) == 0) {
            found = &settings[i];
            count++;
            if (!found->name[length]) {
                return found;
            }
        }
    }
    return count == 1 ? found : NULL;
}

static const Setting *find_by_letter(char letter) {
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        if (settings[i].letter == letter) {
            return &settings[i];
        }
    }
    return NULL;
}

static bool read_long_option(LineReader *reader, const char *word) {
    const char *name = word + 2;
    const size_t length = strcspn(name, "=");
    const char *value = name[length] ? name + length + 1 : NULL;
    const Setting *setting = find_by_name(name, length);
    if (!setting) {
        return report_error(reader->context, in_file(NULL), "unknown option '%s'" SEE_HELP, word);
    }
    if (setting->takes_value) {
        return apply(reader, setting, value ? value : take_word(reader));
    }
    return value ? report_error(reader->context, in_file(NULL), "--%s takes no value" SEE_HELP,
                                setting->name)
                 : apply(reader, setting, "");
}

static bool read_short_options(LineReader *reader, const char *word) {
    bool ok = true;
    for (const char *at = word + 1; ok && *at; at++) {
        const Setting *setting = find_by_letter(*at);
        if (!setting) {
            return report_error(reader->context, in_file(NULL), "unknown option '-%c'" SEE_HELP,
                                *at);
        }
        if (setting->takes_value) {
            return apply(reader, setting, at[1] ? at + 1 : take_word(reader));
        }
        ok = apply(reader, setting, "");
    }
    return ok;
}

static bool read_line(LineReader *reader) {
    bool ok = true;
    bool options_ended = false;
    for (const char *word; ok && (word = take_word(reader));) {
        if (options_ended || word[0] != '-' || !word[1]) {
            LIST_APPEND(&reader->request.paths, beside_script(reader, word));
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else {
            ok = word[1] == '-' ? read_long_option(reader, word) : read_short_options(reader, word);
        }
    }
    return ok;
}

TestFixture *program_line_boot(Context *context, const ScriptSuite *suite,
                               const LoadRequest *defaults) {
    LineReader reader = {context, suite, .request = load_request_copy(defaults)};
    LoadRequest *request = &reader.request;
    request->paths.count = 0;
    LoadedRoms roms = {0};
    ImageList images = {0};
    TestFixture *fixture = NULL;
    if (read_line(&reader) && load_roms(context, &request->roms, &roms) &&
        load_program(context, request, &images)) {
        const BootOptions boot = boot_options_for(request, &roms);
        fixture = test_fixture_new(context, &boot, &images);
    }
    image_list_free(&images);
    load_roms_free(&roms);
    load_request_free(request);
    for (size_t i = 0; i < reader.made_paths.count; i++) {
        free(reader.made_paths.items[i]);
    }
    free((void *)reader.made_paths.items);
    return fixture;
}
