#include "pack/disk/name.h"

#include "common/text/charset.h"

#include <stdio.h>
#include <string.h>

DiskName disk_name_of_bytes(uint8_t user, const uint8_t *bytes) {
    DiskName name = {user};
    for (size_t i = 0; i < DISK_NAME_LENGTH; i++) {
        name.letters[i] = bytes[i] & 0x7F;
    }
    return name;
}

// False if a letter had to be changed or left off.
static bool fill_part(uint8_t *part, size_t room, const char *text, size_t length) {
    bool is_exact = length <= room;
    memset(part, ' ', room);
    for (size_t i = 0; i < length && i < room; i++) {
        const uint8_t code = (uint8_t)text[i];
        const bool is_allowed = code > ' ' && code <= '~' && !strchr("<>.,;:=?*[]/\\|\"", code);
        part[i] = !is_allowed ? '-' : code >= 'a' && code <= 'z' ? code - ('a' - 'A') : code;
        is_exact &= is_allowed;
    }
    return is_exact;
}

bool disk_name_of_text(const char *text, DiskName *name) {
    const char *dot = *text ? strrchr(text + 1, '.') : NULL;
    const char *type = dot ? dot + 1 : "";
    const size_t stem_length = dot ? (size_t)(dot - text) : strlen(text);
    name->user = 0;
    const bool has_stem = stem_length > 0;
    const bool is_stem_exact = fill_part(name->letters, DISK_STEM_LENGTH, has_stem ? text : "-",
                                         has_stem ? stem_length : 1);
    const bool is_type_exact =
        fill_part(name->letters + DISK_STEM_LENGTH, DISK_TYPE_LENGTH, type, strlen(type));
    return has_stem && is_stem_exact && is_type_exact && (!dot || *type);
}

bool disk_names_equal(const DiskName *left, const DiskName *right) {
    return left->user == right->user &&
           memcmp(left->letters, right->letters, DISK_NAME_LENGTH) == 0;
}

bool disk_name_matches(const DiskName *name, const DiskName *pattern) {
    bool matches = name->user == pattern->user;
    for (size_t i = 0; matches && i < DISK_NAME_LENGTH; i++) {
        matches = pattern->letters[i] == '?' || pattern->letters[i] == name->letters[i];
    }
    return matches;
}

bool disk_name_has_type(const DiskName *name, const char *type) {
    return memcmp(name->letters + DISK_STEM_LENGTH, type, DISK_TYPE_LENGTH) == 0;
}

static size_t unpadded(const uint8_t *part, size_t room) {
    while (room && part[room - 1] == ' ') {
        room--;
    }
    return room;
}

static void append_for_host(Buffer *out, uint8_t code) {
    const bool is_safe = code >= ' ' && code <= '~' && !strchr("/\\.:*?\"<>|", code);
    buffer_append_byte(out, is_safe ? code : '_');
}

static ShownName spell(const DiskName *name, void (*append)(Buffer *, uint8_t), const char *before,
                       const char *after_stem) {
    const uint8_t *type = name->letters + DISK_STEM_LENGTH;
    const size_t stem_length = unpadded(name->letters, DISK_STEM_LENGTH);
    const size_t type_length = unpadded(type, DISK_TYPE_LENGTH);
    Buffer out = {0};
    buffer_append_text(&out, before);
    for (size_t i = 0; i < stem_length; i++) {
        append(&out, name->letters[i]);
    }
    buffer_append_text(&out, after_stem);
    buffer_append_text(&out, type_length ? "." : "");
    for (size_t i = 0; i < type_length; i++) {
        append(&out, type[i]);
    }
    ShownName shown;
    snprintf(shown.text, sizeof shown.text, "%s", buffer_text(&out));
    buffer_free(&out);
    return shown;
}

static bool lacks_stem(const DiskName *name) {
    return unpadded(name->letters, DISK_STEM_LENGTH) == 0;
}

ShownName disk_name_shown(const DiskName *name) {
    char user[8] = "";
    if (name->user) {
        snprintf(user, sizeof user, "%u:", name->user);
    }
    return spell(name, append_code, user, lacks_stem(name) ? "{$20}" : "");
}

ShownName disk_name_for_host(const DiskName *name, size_t copy) {
    char mark[24] = "";
    if (copy > 1) {
        snprintf(mark, sizeof mark, "~%zu", copy);
    }
    return spell(name, append_for_host, lacks_stem(name) ? "_" : "", mark);
}

bool disk_name_suits_host(const DiskName *name) {
    DiskName plain = *name;
    plain.user = 0;
    return strcmp(disk_name_shown(&plain).text, disk_name_for_host(name, 1).text) == 0;
}

char *disk_user_folder(const char *folder, uint8_t user) {
    const char *slash = *folder && folder[strlen(folder) - 1] != '/' ? "/" : "";
    return user ? format_string("%s%suser%u/", folder, slash, user)
                : format_string("%s%s", folder, slash);
}
