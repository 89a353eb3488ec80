#include "pack/disk/pick.h"

#include "common/text/number.h"

#include <string.h>
#include <strings.h>

enum { NAMES_SHOWN = 12 };

// From the strictest to the loosest.
typedef enum { EXACTLY, IN_ANY_CASE, AS_PROGRAM, BY_STEM, IN_ANY_USER_AREA, WAY_COUNT } Way;

static bool is_meant(const DiskFile *file, const char *wanted, Way way) {
    DiskName name = file->name;
    if (way == AS_PROGRAM && !disk_name_has_type(&name, "COM")) {
        return false;
    }
    if (way == AS_PROGRAM || way == BY_STEM) {
        memset(name.letters + DISK_STEM_LENGTH, ' ', DISK_TYPE_LENGTH);
    }
    name.user = way == IN_ANY_USER_AREA ? 0 : name.user;
    const bool names_user_0 = !file->name.user && strncmp(wanted, "0:", 2) == 0;
    return (way == EXACTLY ? strcmp : strcasecmp)(disk_name_shown(&name).text,
                                                  wanted + (names_user_0 ? 2 : 0)) == 0;
}

// Of those that `wanted` means, or of all if it is NULL. Returns how many, and the last in `*last`.
static size_t list_names(Buffer *out, const DiskDirectory *directory, const char *wanted, Way way,
                         const DiskFile **last) {
    size_t count = 0;
    for (size_t i = 0; i < directory->files.count; i++) {
        const DiskFile *file = &directory->files.items[i];
        if (wanted && !is_meant(file, wanted, way)) {
            continue;
        }
        if (count <= NAMES_SHOWN) {
            buffer_printf(out, "%s%s", count ? ", " : "",
                          count < NAMES_SHOWN ? disk_name_shown(&file->name).text : "...");
        }
        *last = file;
        count++;
    }
    return count;
}

static const DiskFile *find(Context *context, const char *path, const DiskDirectory *directory,
                            const char *wanted) {
    Buffer names = {0};
    const DiskFile *file = NULL;
    size_t count = 0;
    for (Way way = EXACTLY; wanted && !count && way < WAY_COUNT; way++) {
        count = list_names(&names, directory, wanted, way, &file);
    }
    int64_t number = 0;
    if (count > 1) {
        emit_error(context, in_file(path), "%s could be any of %s", wanted, buffer_text(&names));
    } else if (!count && wanted && parse_number(wanted, strlen(wanted), &number) && number >= 1 &&
               (uint64_t)number <= directory->files.count) {
        file = &directory->files.items[number - 1];
        count = 1;
    } else if (!count) {
        const char *held =
            list_names(&names, directory, NULL, EXACTLY, &file) ? buffer_text(&names) : "no files";
        if (wanted) {
            emit_error(context, in_file(path), "there is no file named %s; the disk holds %s",
                       wanted, held);
            disk_check_directory(context, path, directory, false);
        } else {
            emit_error(context, in_file(path),
                       "this is a whole disk, and one file is needed; --file picks it, and 'sorc "
                       "pack' with an output that ends in / takes them all. The disk holds %s",
                       held);
        }
    }
    buffer_free(&names);
    return count == 1 ? file : NULL;
}

const DiskFile *disk_pick_file(Context *context, const char *path, const DiskDirectory *directory,
                               const char *wanted, bool keep_bad) {
    const DiskFile *file = disk_check_not_foreign(context, path, directory)
                               ? find(context, path, directory, wanted)
                               : NULL;
    return file && disk_check_file(context, path, file, keep_bad) ? file : NULL;
}

bool disk_check_file(Context *context, const char *path, const DiskFile *file, bool keep_bad) {
    if (!file->fault) {
        return true;
    }
    const ShownName name = disk_name_shown(&file->name);
    if (keep_bad) {
        report_warning(context, in_file(path), WARNING_DAMAGED, "%s is kept though damaged: %s",
                       name.text, file->fault);
        return true;
    }
    return report_error(context, in_file(path), "%s is damaged: %s (--keep-bad takes it as it is)",
                        name.text, file->fault);
}

bool disk_check_not_foreign(Context *context, const char *path, const DiskDirectory *directory) {
    return !directory->is_foreign ||
           report_error(context, in_file(path),
                        "track 2 holds no CP/M directory: the disk is not formatted, or is for "
                        "another system");
}

bool disk_check_directory(Context *context, const char *path, const DiskDirectory *directory,
                          bool keep_bad) {
    bool ok = true;
    for (size_t i = 0; i < directory->faults.count; i++) {
        const DiskFault *fault = &directory->faults.items[i];
        if (fault->is_in_directory && keep_bad) {
            report_warning(context, in_file(path), WARNING_DAMAGED, "files may be missing: %s",
                           fault->text);
        } else if (fault->is_in_directory) {
            ok = report_error(context, in_file(path), "files may be missing: %s", fault->text);
        }
    }
    return ok;
}
