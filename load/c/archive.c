// An object file has a record a line, with numbers in hex:
//   XL3                             addresses take 3 bytes, low byte first
//   A _CODE size 11E flags 0 ...    an area
//   S _malloc Def00001B             a name, at that offset in the area above; or Ref for another's
//   T address bytes...              contents
//   R 00 00 area(2) then for each place in that T line: mode, position, area or name(2)
#include "load/c/archive.h"

#include "common/text/search.h"

#include <stdlib.h>
#include <string.h>

enum { HEADER_SIZE = 60, SIZE_FIELD = 48, RECORD_LIMIT = 256, PLACE_SIZE = 4 };
enum { MODE_BYTE = 0x01, MODE_NAME = 0x02, MODE_WIDE_FIELD = 0x08, MODE_HIGH_BYTE = 0x80 };
enum { AREA_IS_ABSOLUTE = 0x08 };

#define MAGIC "!<arch>\n"

static const char *next_line(const char *line, const char *end) {
    const char *newline = memchr(line, '\n', (size_t)(end - line));
    return newline ? newline + 1 : end;
}

// `*length` is that of the name, which begins at the line's third character.
static bool is_name_record(const char *line, const char *kind, size_t *length) {
    *length = strncmp(line, "S ", 2) == 0 ? strcspn(line + 2, " \n") : 0;
    return *length && strncmp(line + 2 + *length, kind, strlen(kind)) == 0;
}

bool c_archive_list(const Buffer *archive, CArchiveMembers *members) {
    const char *text = buffer_text(archive);
    if (strncmp(text, MAGIC, strlen(MAGIC)) != 0) {
        return false;
    }
    for (size_t at = strlen(MAGIC); at + HEADER_SIZE <= archive->length;) {
        const unsigned long size = strtoul(text + at + SIZE_FIELD, NULL, 10);
        at += HEADER_SIZE;
        if (size > archive->length - at) {
            return false;
        }
        CArchiveMember member = {text + at, text + at + size};
        at += size + size % 2;
        if (strncmp(member.text, "XL", 2) != 0) {
            continue;
        }
        for (const char *line = member.text; line < member.end;
             line = next_line(line, member.end)) {
            size_t length = 0;
            if (is_name_record(line, " Def", &length) && line[2] != '.') {
                c_names_add(&member.defined, line + 2, length, 0);
            }
        }
        LIST_APPEND(members, member);
    }
    return members->count > 0;
}

void c_archive_free(CArchiveMembers *members) {
    for (size_t i = 0; i < members->count; i++) {
        c_names_free(&members->items[i].defined);
    }
    free(members->items);
}

typedef struct {
    const char *text;
    int length;
} Word;

typedef struct {
    Word name;
    uint32_t size, filled;
    Buffer text;
} Area;

typedef struct {
    uint8_t bytes[RECORD_LIMIT];
    size_t count;
} Record;

typedef struct {
    size_t address_size;
    LIST(Area) areas;
    LIST(Word) names;
    Record contents; // the last T line
    Buffer equates;
} Object;

static Record read_record(const char *line) {
    Record record = {0};
    for (const char *at = line + 1; record.count < RECORD_LIMIT && at[0] == ' ' && at[1] > ' ';) {
        char *end = NULL;
        record.bytes[record.count++] = (uint8_t)strtoul(at, &end, 16);
        at = end;
    }
    return record;
}

static bool read_area(Object *object, const char *line) {
    const Word name = {line + 2, (int)strcspn(line + 2, " \n")};
    const char *rest = name.text + name.length;
    if (strncmp(rest, " size ", strlen(" size ")) != 0) {
        return false;
    }
    char *end = NULL;
    const unsigned long size = strtoul(rest + strlen(" size "), &end, 16);
    LIST_APPEND(&object->areas, (Area){name, (uint32_t)size});
    return size < ADDRESS_SPACE && strncmp(end, " flags ", strlen(" flags ")) == 0 &&
           !(size && strtoul(end + strlen(" flags "), NULL, 16) & AREA_IS_ABSOLUTE);
}

static void read_name(Object *object, const char *line, CModule *module) {
    size_t length = 0;
    const bool is_defined = is_name_record(line, " Def", &length);
    LIST_APPEND(&object->names, (Word){line + 2, (int)length});
    if (line[2] == '.') {
        return;
    }
    c_names_add(is_defined ? &module->defined : &module->wanted, line + 2, length, 0);
    if (is_defined) {
        buffer_printf(&object->equates, "%.*s == 0x%lX", (int)length, line + 2,
                      strtoul(line + 2 + length + strlen(" Def"), NULL, 16));
        if (object->areas.count) {
            buffer_printf(&object->equates, "+area%zu", object->areas.count - 1);
        }
        buffer_append_byte(&object->equates, '\n');
    }
}

// Writes the value at `*position` of the T line, and moves on past it.
static bool append_place(const Object *object, const uint8_t *place, size_t *position, Area *area) {
    const uint8_t mode = place[0];
    const uint16_t index = word_at(place + 2);
    const bool is_byte = mode & MODE_BYTE;
    const uint8_t known = is_byte ? MODE_BYTE | MODE_WIDE_FIELD | MODE_HIGH_BYTE : 0;
    const size_t field_size = is_byte ? object->address_size : 2;
    if (mode & ~(known | MODE_NAME) || (is_byte && !(mode & MODE_WIDE_FIELD)) ||
        index >= (mode & MODE_NAME ? object->names.count : object->areas.count) ||
        *position + field_size > object->contents.count) {
        return false;
    }
    buffer_printf(&area->text, " %s(0x%X+",
                  !is_byte                ? ".dw "
                  : mode & MODE_HIGH_BYTE ? ".db >"
                                          : ".db <",
                  word_at(object->contents.bytes + *position));
    if (mode & MODE_NAME) {
        const Word name = object->names.items[index];
        buffer_printf(&area->text, "%.*s)\n", name.length, name.text);
    } else {
        buffer_printf(&area->text, "area%u)\n", index);
    }
    *position += field_size;
    area->filled += is_byte ? 1 : 2;
    return true;
}

static bool fill_to(Area *area, uint32_t offset) {
    if (offset > area->filled) {
        buffer_printf(&area->text, " .ds %u\n", offset - area->filled);
        area->filled = offset;
    }
    return offset == area->filled;
}

static bool read_places(Object *object, const char *line) {
    const Record places = read_record(line);
    const Record *contents = &object->contents;
    if (contents->count <= object->address_size) {
        return true;
    }
    if (places.count % PLACE_SIZE || !places.count || !object->areas.items ||
        word_at(places.bytes + 2) >= object->areas.count) {
        return false;
    }
    Area *area = &object->areas.items[word_at(places.bytes + 2)];
    bool ok = fill_to(area, word_at(contents->bytes));
    size_t next = PLACE_SIZE;
    for (size_t position = object->address_size; ok && position < contents->count;) {
        if (next < places.count && places.bytes[next + 1] == position) {
            ok = append_place(object, places.bytes + next, &position, area);
            next += PLACE_SIZE;
        } else {
            buffer_printf(&area->text, " .db %u\n", contents->bytes[position++]);
            area->filled++;
        }
    }
    return ok && next == places.count;
}

bool c_archive_module(const CArchiveMember *member, CModule *module) {
    Object object = {(size_t)(member->text[2] - '0')};
    bool ok = object.address_size >= 2 && object.address_size <= 4;
    for (const char *line = member->text; ok && line < member->end;
         line = next_line(line, member->end)) {
        if (*line == 'A') {
            ok = read_area(&object, line);
        } else if (*line == 'S') {
            read_name(&object, line, module);
        } else if (*line == 'T') {
            object.contents = read_record(line);
        } else if (*line == 'R') {
            ok = read_places(&object, line);
        }
    }
    buffer_append_text(&module->text, "; sorc: --dialect sdas\n");
    for (size_t i = 0; i < object.areas.count; i++) {
        Area *area = &object.areas.items[i];
        ok = ok && fill_to(area, area->size);
        if (area->size) {
            buffer_printf(&module->text, " .area %.*s\n", area->name.length, area->name.text);
        }
        buffer_printf(&module->text, "area%zu:\n%s", i, buffer_text(&area->text));
        buffer_free(&area->text);
    }
    buffer_append_text(&module->text, buffer_text(&object.equates));
    buffer_free(&object.equates);
    free(object.areas.items);
    free(object.names.items);
    return ok;
}
