#include "inspect/test_runner/disks.h"

#include "common/files/file.h"
#include "common/text/search.h"
#include "inspect/test_runner/script_operands.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { SHOWN_LENGTH = 120, SHOWN_BYTES = 16 };

// DRIVE_COUNT or more if it is none.
static size_t drive_of_letter(char letter) {
    return (size_t)(toupper((uint8_t)letter) - 'A');
}

static bool check_controller(TestRun *test_run, const ScriptAction *action) {
    return test_run->session.io.drives ||
           report_error(test_run->context, action->where,
                        "this machine has no drives; give the 'program' line a --disk");
}

bool disks_insert(TestRun *test_run, const ScriptAction *action) {
    const ScriptOperand *words = action->operands.items;
    const char *letter = action->operands.count > 1 ? words[1].text : "A";
    const size_t drive = drive_of_letter(letter[0]);
    if (drive >= DRIVE_COUNT || letter[1]) {
        return report_error(test_run->context, words[1].where, "the drive is A, B, C or D");
    }
    if (!check_controller(test_run, action)) {
        return false;
    }
    char *path = path_beside(action->where.file, words[0].text);
    HostDisk *disk = host_disk_open(test_run->context, path, NULL);
    free(path);
    if (disk) {
        session_insert_disk(&test_run->session, drive, host_disk_source(disk));
        host_disk_free(test_run->inserted_disks[drive]);
        test_run->inserted_disks[drive] = disk;
    }
    return disk != NULL;
}

// Sets `*exists`, and appends the file's records. False if there can be no such file.
static bool read_file(TestRun *test_run, const ScriptOperand *word, bool *exists, Buffer *bytes) {
    const bool has_drive = word->text[0] && word->text[1] == ':';
    const size_t drive = has_drive ? drive_of_letter(word->text[0]) : 0;
    DiskName name;
    if (drive >= DRIVE_COUNT || !disk_name_of_text(word->text + (has_drive ? 2 : 0), &name)) {
        return report_error(test_run->context, word->where,
                            "a file's name is as in \"OUT.TXT\" or \"B:OUT.TXT\"");
    }
    Session *session = &test_run->session;
    if (disk_source_is_empty(&session->io.drives->sources[drive])) {
        return report_error(test_run->context, word->where, "drive %c is empty",
                            (int)('A' + drive));
    }
    const Disk *disk = drives_disk(session->io.drives, session->machine.controller.changes, drive);
    DiskDirectory directory = disk_directory_read(disk, DISK_TRACKS);
    const DiskFile *file = disk_directory_find(&directory, &name);
    const bool ok =
        !file || !file->fault ||
        report_error(test_run->context, word->where, "the file is damaged: %s", file->fault);
    *exists = file != NULL;
    if (ok && file) {
        disk_file_read(disk, file, bytes);
    }
    disk_directory_free(&directory);
    return ok;
}

static void append_text_from(Buffer *out, const Buffer *text, size_t first) {
    buffer_append_text(out, first ? "...\"" : "\"");
    for (size_t i = first; i < text->length && i < first + SHOWN_LENGTH; i++) {
        if (text->bytes[i] == '\n') {
            buffer_append_text(out, "\\n");
        } else {
            buffer_append_byte(out, text->bytes[i]);
        }
    }
    buffer_append_text(out, text->length > first + SHOWN_LENGTH ? "\"..." : "\"");
}

static void append_bytes_from(Buffer *out, const Buffer *bytes, size_t first) {
    buffer_append_text(out, first ? "..." : "");
    for (size_t i = first; i < bytes->length && i < first + SHOWN_BYTES; i++) {
        buffer_printf(out, i ? " %02X" : "%02X", bytes->bytes[i]);
    }
    buffer_printf(out, "%s (%zu bytes)", bytes->length > first + SHOWN_BYTES ? " ..." : "",
                  bytes->length);
}

// Spelled as in the transcript.
static Buffer text_of(const Buffer *records) {
    Buffer text = {0};
    for (size_t i = 0; i < records->length && records->bytes[i] != END_OF_TEXT; i++) {
        if (records->bytes[i] != '\r') {
            transcript_append(&text, records->bytes[i]);
        }
    }
    return text;
}

// CP/M keeps no exact length, so the last record may be filled out with 00 and Ctrl-Z.
static bool is_whole_file(const Buffer *records, const Buffer *wanted) {
    bool is_whole = common_length(records, wanted) == wanted->length &&
                    records->length - wanted->length < DISK_RECORD_SIZE;
    for (size_t i = wanted->length; is_whole && i < records->length; i++) {
        is_whole = records->bytes[i] == 0 || records->bytes[i] == END_OF_TEXT;
    }
    return is_whole;
}

static void compare(const ScriptAction *action, bool is_text, const Buffer *records,
                    const Buffer *wanted, Finding *finding) {
    Buffer text = is_text ? text_of(records) : (Buffer){0};
    const Buffer *actual = is_text ? &text : records;
    const bool is_whole = action->relation == RELATION_EQUAL;
    finding->holds = !is_whole ? bytes_find(buffer_text(actual), actual->length, wanted->bytes,
                                            wanted->length) != NULL
                     : is_text ? buffer_equals(actual, wanted)
                               : is_whole_file(actual, wanted);
    const size_t same = is_whole && !finding->holds ? common_length(actual, wanted) : 0;
    const size_t shown = is_text ? SHOWN_LENGTH : SHOWN_BYTES;
    const size_t first = same < shown ? 0 : same - shown / 4;
    void (*const append)(Buffer *, const Buffer *, size_t) =
        is_text ? append_text_from : append_bytes_from;
    buffer_printf(&finding->expected, " %s ", relation_name(action->relation));
    append(&finding->expected, wanted, first);
    buffer_append_text(&finding->actual, "it is ");
    append(&finding->actual, actual, first);
    buffer_free(&text);
}

static bool find_contents(TestRun *test_run, const ScriptAction *action, const Buffer *records,
                          Finding *finding) {
    const ScriptOperandList values = {action->operands.items + 1, action->operands.count - 1};
    const bool is_text =
        values.count == 1 &&
        script_operand_in_case(test_run, values.items)->kind == SCRIPT_OPERAND_STRING;
    Buffer wanted = {0};
    const bool ok = (is_text ? script_operand_spelled(test_run, values.items, &wanted)
                             : script_operands_as_bytes(test_run, &values, &wanted)) &&
                    (action->relation == RELATION_EQUAL || wanted.length > 0 ||
                     report_error(test_run->context, action->where,
                                  "every file holds an empty text, so this cannot fail"));
    if (ok) {
        compare(action, is_text, records, &wanted, finding);
    }
    buffer_free(&wanted);
    return ok;
}

bool disks_find_file(TestRun *test_run, const ScriptAction *action, Finding *finding) {
    const ScriptOperand *name = action->operands.items;
    Buffer records = {0};
    bool exists = false;
    bool ok = check_controller(test_run, action) && read_file(test_run, name, &exists, &records);
    buffer_printf(&finding->expected, "the file %s", name->text);
    if (ok && action->operands.count == 1) {
        finding->holds = exists;
        buffer_append_text(&finding->actual, exists ? "it is there" : "there is none");
    } else if (ok) {
        // Even with `not`, a misspelled name must not pass.
        ok = exists
                 ? find_contents(test_run, action, &records, finding)
                 : report_error(test_run->context, name->where, "there is no file %s", name->text);
    }
    buffer_free(&records);
    return ok;
}

void disks_finish(TestRun *test_run) {
    Session *session = &test_run->session;
    for (size_t i = 0; i < session->missing_files.count; i++) {
        const MissingFile *file = &session->missing_files.items[i];
        const HostDisk *disk = test_run->inserted_disks[file->drive];
        disk = disk ? disk : disk_set_disk(test_run->fixture->disks, file->drive);
        if (disk) {
            host_disk_report_missing(test_run->context, disk, file->name);
        }
    }
    for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
        host_disk_free(test_run->inserted_disks[drive]);
        test_run->inserted_disks[drive] = NULL;
    }
}
