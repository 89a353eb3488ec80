#include "inspect/test_runner/program_line.h"

#include "common/diagnostics/warning_rule.h"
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
    SET_LINK,
    SET_SYMBOLS,
    SET_WITH,
    SET_AUTORUN,
    SET_CRUNCH,
    SET_JOYSTICK_LINES,
    SET_DISK,
    SET_PROTECT,
    SET_BOOT_ROM,
    SET_DISK_BASE,
    SET_WARN,
    SET_NOTHING,
} Field;

typedef struct {
    const char *name;
    Field field;
    bool takes_value;
    char letter;         // the short form, if it has one
    const char *choices; // if not NULL, the value is one of these
    Needs needs;
    bool repeats;    // every value counts, not only the last
    bool came_later; // a short form that it shares with an earlier setting still means that one
} Setting;

static const Setting settings[] = {
    {"monitor", SET_MONITOR, true, .needs = NEEDS_OF_ROM},
    {"pac", SET_PAC, true, .needs = NEEDS_OF_PAC},
    {"chargen", SET_CHARGEN, true, .needs = NEEDS_OF_ROM},
    {"ram", SET_RAM, true, .choices = LOAD_RAM_CHOICES, .needs = NEED_RAM},
    {"load", SET_LOAD, true, .needs = NEED_MOVABLE},
    {"go", SET_GO, true, .needs = NEEDS_OF_GO},
    {"file", SET_FILE, true, .needs = NEED_TAPE},
    {"keep-bad", SET_KEEP_BAD, .needs = NEED_DAMAGEABLE},
    {"include", SET_INCLUDE, true, 'I', .needs = NEED_SOURCE, .repeats = true},
    {"define", SET_DEFINE, true, 'D', .needs = NEED_ASSEMBLY, .repeats = true},
    {"dialect", SET_DIALECT, true, .choices = LOAD_DIALECT_CHOICES, .needs = NEED_ASSEMBLY},
    {"link", SET_LINK, .needs = NEED_ASSEMBLY, .came_later = true},
    {"symbols", SET_SYMBOLS, true, .repeats = true},
    {"with", SET_WITH, true},
    {"autorun", SET_AUTORUN, .needs = NEED_BASIC},
    {"crunch", SET_CRUNCH, .needs = NEED_BASIC},
    {"joystick-lines", SET_JOYSTICK_LINES, true},
    {"disk", SET_DISK, true, .repeats = true, .came_later = true},
    {"protect", SET_PROTECT, true, .needs = NEED_DISK, .came_later = true},
    {"boot-rom", SET_BOOT_ROM, true, .needs = NEED_DISK},
    {"disk-base", SET_DISK_BASE, true, .needs = NEED_DISK, .came_later = true},
    {"warn", SET_WARN, true, 'W', .repeats = true},
    // Every command takes this, so a line copied from one may hold it.
    {"help", SET_NOTHING, false, 'h'},
    // Each test gets fresh disks.
    {"write-disks", SET_NOTHING},
};

typedef struct {
    const Setting *setting;
    const char *value;
} GivenSetting;

typedef struct {
    Context *context;
    const ScriptSuite *suite;
    size_t next_word;
    ProgramLine line;
    LIST(GivenSetting) given;
    const char *stick_lines; // or NULL
} LineReader;

// NULL at the end of the line.
static const char *take_word(LineReader *reader) {
    return reader->next_word < reader->suite->words.count
               ? reader->suite->words.items[reader->next_word++].text
               : NULL;
}

static const char *beside_script(LineReader *reader, const char *name) {
    char *path = path_beside(reader->suite->where.file, name);
    LIST_APPEND(&reader->line.made_paths, path);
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

static bool apply_warning_rule(Context *context, const char *rule) {
    const char *unknown = warning_rule_apply(context, rule);
    return !unknown || report_error(context, in_file(NULL),
                                    "-W%s: no warning is named '%s'" SEE_HELP, rule, unknown);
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
    LIST_APPEND(&reader->given, (GivenSetting){setting, value});
    LoadRequest *request = &reader->line.request;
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
    case SET_LINK:
        request->link = true;
        break;
    case SET_SYMBOLS:
        LIST_APPEND(&request->symbol_files, beside_script(reader, value));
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
    case SET_JOYSTICK_LINES:
        reader->stick_lines = value;
        return joystick_read_lines(value, (uint8_t[STICK_SWITCHES]){0}) ||
               report_error(reader->context, in_file(NULL), JOYSTICK_LINES_RULE "; not '%s'",
                            value);
    case SET_DISK:
        LIST_APPEND(&request->disks, beside_script(reader, value));
        break;
    case SET_PROTECT:
        request->protected_drives = value;
        break;
    case SET_BOOT_ROM:
        request->roms.boot = beside_script(reader, value);
        break;
    case SET_DISK_BASE:
        return read_address(reader, setting, value, &request->disk_base);
    case SET_WARN:
        return apply_warning_rule(reader->context, value);
    case SET_NOTHING:
        break;
    }
    return true;
}

// The setting of that name, or else the only one whose name begins so. NULL if there is neither.
static const Setting *find_by_name(const char *name, size_t length) {
    const Setting *found[2] = {NULL};
    size_t counts[2] = {0};
    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        if (strncmp(settings[i].name, name, length) == 0) {
            if (!settings[i].name[length]) {
                return &settings[i];
            }
            found[settings[i].came_later] = &settings[i];
            counts[settings[i].came_later]++;
        }
    }
    const bool is_later = counts[false] == 0;
    return counts[is_later] == 1 ? found[is_later] : NULL;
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
    bool is_tail = false;
    LoadRequest *request = &reader->line.request;
    for (const char *word; ok && (word = take_word(reader));) {
        if (is_tail) {
            LIST_APPEND(&request->words, word);
        } else if (options_ended || word[0] != '-' || !word[1]) {
            LIST_APPEND(&request->paths, beside_script(reader, word));
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
            is_tail = disk_set_takes_tail(reader->context, request, request->paths.count);
        } else {
            ok = word[1] == '-' ? read_long_option(reader, word) : read_short_options(reader, word);
        }
    }
    disk_set_sort_request(reader->context, request, 0);
    return ok;
}

static const char *last_value(const LineReader *reader, const Setting *setting) {
    size_t end = reader->given.count;
    while (reader->given.items[end - 1].setting != setting) {
        end--;
    }
    return reader->given.items[end - 1].value;
}

static void warn_of_ignored_settings(const LineReader *reader, Needs met) {
    Context *context = reader->context;
    const Location where = reader->suite->where;
    for (size_t i = 0; i < reader->given.count; i++) {
        const GivenSetting *given = &reader->given.items[i];
        const Setting *setting = given->setting;
        const char *last = setting->repeats ? given->value : last_value(reader, setting);
        if (setting->field == SET_NOTHING) {
            report_warning(context, where, WARNING_IGNORED_OPTION, "--%s has no effect in a script",
                           setting->name);
        } else if (strcmp(last, given->value) != 0) {
            warn_of_overridden_option(context, where, setting->name, given->value, last);
        } else {
            needs_check(context, where, setting->name, setting->needs, met);
        }
    }
}

bool program_line_takes(const char *word, bool *takes_next) {
    const bool is_long = word[1] == '-';
    const size_t length = is_long ? strcspn(word, "=") : 2;
    const Setting *setting = is_long   ? find_by_name(word + 2, length - 2)
                             : word[1] ? find_by_letter(word[1])
                                       : NULL;
    *takes_next = setting && setting->takes_value && !word[length];
    return setting && (!is_long || !setting->name[length - 2]);
}

static LineReader new_reader(Context *context, const ScriptSuite *suite,
                             const LoadRequest *defaults) {
    LineReader reader = {context, suite, .line = {load_request_copy(defaults)}};
    reader.line.request.paths.count = 0;
    return reader;
}

bool program_line_read(Context *context, const ScriptSuite *suite, const LoadRequest *defaults,
                       ProgramLine *line) {
    LineReader reader = new_reader(context, suite, defaults);
    const bool ok = read_line(&reader);
    free(reader.given.items);
    *line = reader.line;
    return ok;
}

void program_line_free(ProgramLine *line) {
    load_request_free(&line->request);
    for (size_t i = 0; i < line->made_paths.count; i++) {
        free(line->made_paths.items[i]);
    }
    free((void *)line->made_paths.items);
}

TestFixture *program_line_boot(Context *context, const ScriptSuite *suite,
                               const LoadRequest *defaults) {
    LineReader reader = new_reader(context, suite, defaults);
    LoadRequest *request = &reader.line.request;
    Needs met = 0;
    request->met = &met;
    // The line's -W is for its own program.
    const Context before = *context;
    LoadedRoms roms = {0};
    ImageList images = {0};
    TestFixture *fixture = NULL;
    if (read_line(&reader) && load_roms(context, &request->roms, &roms) &&
        load_program_to_run(context, request, &images)) {
        BootOptions boot = boot_options_for(request, &roms);
        DiskSet *disks = disk_set_open(context, request, &images, &boot);
        if (disks) {
            warn_of_ignored_settings(&reader, met);
            fixture = test_fixture_new(context, &boot, &images, disks);
        }
    }
    if (fixture && reader.stick_lines) {
        joystick_read_lines(reader.stick_lines, fixture->stick_lines);
    }
    if (fixture) {
        memcpy(fixture->warning_policies, context->warning_policies,
               sizeof context->warning_policies);
    }
    memcpy(context->warning_policies, before.warning_policies, sizeof before.warning_policies);
    // A program that did not build may need any of the command's options.
    needs_meet(defaults->met, fixture ? met : NEEDS_OF_PROGRAM);
    free(reader.given.items);
    image_list_free(&images);
    load_roms_free(&roms);
    program_line_free(&reader.line);
    return fixture;
}
