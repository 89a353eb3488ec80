#include "emu/devices/disk_set.h"

#include "common/files/file.h"

#include <stdlib.h>
#include <string.h>

struct DiskSet {
    HostDisk *disks[DRIVE_COUNT]; // NULL for an empty drive
    bool keeps_writes;
    char *program; // the path of the CP/M program, or NULL
    Buffer tail;
};

bool disk_set_takes_tail(const Context *context, const LoadRequest *request, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const char *path = request->paths.items[i];
        if (path_has_extension(path, "com") ||
            (request->file && disk_path_is_image(context, path))) {
            return true;
        }
    }
    return false;
}

void disk_set_sort_request(const Context *context, LoadRequest *request, size_t trailing) {
    LoadStrings *paths = &request->paths;
    if (trailing && disk_set_takes_tail(context, request, paths->count - trailing)) {
        paths->count -= trailing;
        for (size_t i = 0; i < trailing; i++) {
            LIST_APPEND(&request->words, paths->items[paths->count + i]);
        }
    }
    // With a load address, any file is raw bytes.
    if (request->file || request->load.is_given) {
        return;
    }
    LoadStrings disks = {0};
    size_t kept = 0;
    for (size_t i = 0; i < paths->count; i++) {
        if (disk_path_is_image(context, paths->items[i])) {
            LIST_APPEND(&disks, paths->items[i]);
        } else {
            paths->items[kept++] = paths->items[i];
        }
    }
    paths->count = kept;
    for (size_t i = 0; i < request->disks.count; i++) {
        LIST_APPEND(&disks, request->disks.items[i]);
    }
    free((void *)request->disks.items);
    request->disks = disks;
}

static bool make_tail(Context *context, const LoadStrings *words, Buffer *tail) {
    for (size_t i = 0; i < words->count; i++) {
        for (const char *at = words->items[i]; *at; at++) {
            if ((uint8_t)*at < ' ' || (uint8_t)*at > '~') {
                return report_error(context, in_file(NULL),
                                    "a CP/M command has only printable ASCII, but word %zu after "
                                    "-- has the byte %02X",
                                    i + 1, (uint8_t)*at);
            }
        }
        buffer_printf(tail, " %s", words->items[i]);
    }
    return tail->length <= CPM_COMMAND_LIMIT ||
           report_error(
               context, in_file(NULL),
               "the words after -- take %zu characters with their spaces, and CP/M has room for %d",
               tail->length, CPM_COMMAND_LIMIT);
}

static bool check_base(Context *context, LoadAddress base) {
    return !base.is_given ||
           (base.address % CONTROLLER_SIZE == 0 && base.address > 0 &&
            base.address < MONITOR_START) ||
           report_error(context, in_file(NULL),
                        "--disk-base takes a multiple of 400h from 400h to 0DC00h, not %Xh",
                        base.address);
}

static bool protect(Context *context, DiskSet *set, const char *letters) {
    for (const char *at = letters; at && *at; at++) {
        const size_t drive = (size_t)((*at | ('a' - 'A')) - 'a');
        if (drive < DRIVE_COUNT && set->disks[drive]) {
            set->disks[drive]->is_protected = true;
        } else if (*at != ',') {
            return report_error(context, in_file(NULL),
                                "--protect takes the letters of drives that have disks, not '%s'",
                                letters);
        }
    }
    return true;
}

static bool check_writable(Context *context, const DiskSet *set, const HostDisk *disk) {
    if (!set->keeps_writes || disk->is_protected) {
        return true;
    }
    for (size_t drive = 0; drive < DRIVE_COUNT && set->disks[drive] != disk; drive++) {
        const HostDisk *other = set->disks[drive];
        if (other && !other->is_protected && paths_name_one_file(other->path, disk->path)) {
            return report_error(
                context, in_file(disk->path),
                "this is in drive %c too, and --write-disks can keep only one of them",
                (int)('A' + drive));
        }
    }
    return host_disk_check_writable(context, disk);
}

// The image that the program is to be taken from, or NULL.
static const char *disk_of_program(const Context *context, const LoadRequest *request) {
    for (size_t i = 0; request->file && i < request->paths.count; i++) {
        if (disk_path_is_image(context, request->paths.items[i])) {
            return request->paths.items[i];
        }
    }
    return NULL;
}

static bool fill_drives(Context *context, DiskSet *set, const LoadRequest *request) {
    const DiskWishes wishes = {set->program, buffer_text(&set->tail)};
    const char *own_disk = set->program ? disk_of_program(context, request) : NULL;
    const size_t first = own_disk != NULL;
    if (first + request->disks.count > DRIVE_COUNT) {
        return report_error(context, in_file(request->disks.items[DRIVE_COUNT - first]),
                            "there is no drive left for this disk; the machine has %d",
                            DRIVE_COUNT);
    }
    if (set->program && !own_disk && !request->disks.count) {
        set->disks[0] = host_disk_beside_program(&wishes);
        return true;
    }
    for (size_t drive = 0; drive < first + request->disks.count; drive++) {
        const char *path = drive < first ? own_disk : request->disks.items[drive - first];
        set->disks[drive] = host_disk_open(context, path, &wishes);
        if (!set->disks[drive]) {
            return false;
        }
    }
    return true;
}

static bool open_all(Context *context, DiskSet *set, const LoadRequest *request, const Image *main,
                     const uint8_t *system) {
    if (!check_base(context, request->disk_base) ||
        !make_tail(context, &request->words, &set->tail) || !fill_drives(context, set, request) ||
        (set->disks[0] && !protect(context, set, request->protected_drives))) {
        return false;
    }
    if (request->words.count && !set->program) {
        report_warning(context, in_file(main ? main->origin : NULL), WARNING_IGNORED_INPUT,
                       "the words after -- are left out, since this is not a CP/M program");
    }
    for (size_t drive = 0; drive < DRIVE_COUNT && set->disks[drive]; drive++) {
        if (!check_writable(context, set, set->disks[drive])) {
            return false;
        }
        // Only a program that we start is watched for the files that it asks for.
        if (!set->program) {
            host_disk_remark_on_left_out(context, set->disks[drive]);
        }
    }
    return main || !set->disks[0] || host_disk_make_bootable(context, set->disks[0], system);
}

DiskSet *disk_set_open(Context *context, const LoadRequest *request, const ImageList *images,
                       BootOptions *boot) {
    const Image *main = boot_main_image(images);
    DiskSet *set = allocate(1, sizeof *set);
    set->keeps_writes = request->writes_disks;
    set->program = main && main->kind == IMAGE_CPM ? copy_string(main->origin) : NULL;
    if (!open_all(context, set, request, main, boot->cpm)) {
        disk_set_free(set);
        return NULL;
    }
    for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
        boot->disks[drive] =
            set->disks[drive] ? host_disk_source(set->disks[drive]) : (DiskSource){0};
    }
    boot->disk_base = request->disk_base.address;
    boot->tail = buffer_text(&set->tail);
    boot->disks_are_optional = set->program && !request->disks.count && !request->words.count &&
                               !request->disk_base.is_given && !request->writes_disks;
    needs_meet(request->met, set->disks[0] ? NEED_DISK : 0);
    return set;
}

const HostDisk *disk_set_disk(const DiskSet *set, size_t drive) {
    return set->disks[drive];
}

void disk_set_read_all(DiskSet *set) {
    for (size_t drive = 0; drive < DRIVE_COUNT && set->disks[drive]; drive++) {
        host_disk_read(set->disks[drive]);
    }
}

// NULL unless it differs from what the host has.
static const Disk *written_disk(const DiskSet *set, Session *session, size_t drive) {
    Drives *drives = session->io.drives;
    const Disk *now = set && set->disks[drive] && drives
                          ? drives_changed_disk(drives, session->machine.controller.changes, drive)
                          : NULL;
    return now && disk_store_is_changed(&set->disks[drive]->store, now) ? now : NULL;
}

// SUBMIT and its kin only write the commands down, for a command processor to run.
static void warn_of_batch(Context *context, const DiskSet *set, const Disk *disk) {
    DiskName name;
    disk_name_of_text("$$$.SUB", &name);
    DiskDirectory directory = disk_directory_read(disk, DISK_TRACKS);
    if (disk_directory_find(&directory, &name)) {
        report_warning(context, in_file(set->program), WARNING_IGNORED_INPUT,
                       "the commands in $$$.SUB are not run, since the run ends with the program; "
                       "boot with --disk and no program, and type its command there");
    }
    disk_directory_free(&directory);
}

static void finish_drive(Context *context, DiskSet *set, Session *session, size_t drive) {
    const Disk *now = written_disk(set, session, drive);
    if (now && drive == 0 && set->program) {
        warn_of_batch(context, set, now);
    }
    if (now && set->keeps_writes) {
        disk_store_save(context, &set->disks[drive]->store, now);
    } else if (now) {
        report_warning(
            context, in_file(set->disks[drive]->path), WARNING_UNSAVED_DISK,
            "what the machine wrote to drive %c is not kept; --write-disks would keep it",
            (int)('A' + drive));
    }
}

static size_t drive_for_another(const DiskSet *set, const Controller *controller) {
    size_t drive =
        controller->is_selected && !set->disks[controller->drive] ? controller->drive : 0;
    while (drive < DRIVE_COUNT - 1 && set->disks[drive]) {
        drive++;
    }
    return drive;
}

bool disk_set_insert(Context *context, DiskSet *set, Session *session, const char *path) {
    Controller *controller = &session->machine.controller;
    const size_t drive = drive_for_another(set, controller);
    HostDisk *disk = host_disk_open(context, path, NULL);
    if (!disk || !check_writable(context, set, disk)) {
        host_disk_free(disk);
        return false;
    }
    finish_drive(context, set, session, drive);
    session_insert_disk(session, drive, host_disk_source(disk));
    host_disk_free(set->disks[drive]);
    set->disks[drive] = disk;
    report_remark(context, in_file(path), "now in drive %c", (int)('A' + drive));
    host_disk_remark_on_left_out(context, disk);
    return true;
}

void disk_set_report_missing(Context *context, const DiskSet *set, Session *session) {
    for (; session->missing_reported < session->missing_files.count; session->missing_reported++) {
        const MissingFile *file = &session->missing_files.items[session->missing_reported];
        if (set && set->disks[file->drive]) {
            host_disk_report_missing(context, set->disks[file->drive], file->name);
        }
    }
}

bool disk_set_will_save(const DiskSet *set, Session *session) {
    for (size_t drive = 0; set && set->keeps_writes && drive < DRIVE_COUNT; drive++) {
        if (written_disk(set, session, drive)) {
            return true;
        }
    }
    return false;
}

void disk_set_finish(Context *context, DiskSet *set, Session *session) {
    for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
        finish_drive(context, set, session, drive);
    }
}

void disk_set_free(DiskSet *set) {
    if (set) {
        for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
            host_disk_free(set->disks[drive]);
        }
        free(set->program);
        buffer_free(&set->tail);
        free(set);
    }
}
