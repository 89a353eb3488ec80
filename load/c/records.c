// A variable's record is such as S:G$grid$0_0$0({12}DA2d,DA3d,SI:S),E,0,0: its size, the steps of
// its type from the outside in, its sign, and its address space. A struct's is such as
// T:Fgame$Ship[({0}S:S$x$0_0$0({2}SI:S),Z,0,0)...], with each member after its offset.
#include "load/c/records.h"

#include "common/sorcerer.h"

#include <stdlib.h>
#include <string.h>

// Past these, a struct is shown as bytes.
enum { DEPTH_LIMIT = 16, TYPE_LIMIT = 100000 };

typedef struct {
    const char *records;
    CompiledProgram *program;
    uint32_t depth;
} TypeReader;

static uint32_t read_sized_type(TypeReader *reader, const char *at);

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static uint32_t add_type(const TypeReader *reader, CType type) {
    LIST_APPEND(&reader->program->types, type);
    return (uint32_t)reader->program->types.count - 1;
}

static uint32_t add_bytes(const TypeReader *reader, uint32_t size) {
    const uint32_t byte = add_type(reader, (CType){C_UNSIGNED, 1});
    return add_type(reader, (CType){C_ARRAY, size, .count = size, .first = byte});
}

// What follows the opening bracket of the struct's record. NULL unless there is just one: structs
// in different functions may share a tag.
static const char *find_members(const char *records, const char *tag, size_t length) {
    const char *found = NULL;
    for (const char *at = records; (at = strstr(at, "\nT:")); at++) {
        const char *name = at + strcspn(at, "$");
        if (*name && strncmp(name + 1, tag, length) == 0 && name[length + 1] == '[') {
            if (found) {
                return NULL;
            }
            found = name + length + 2;
        }
    }
    return found;
}

static uint32_t read_struct(TypeReader *reader, const char *tag, uint32_t size) {
    const char *at = find_members(reader->records, tag, strcspn(tag, ":\n"));
    if (!at || reader->depth == DEPTH_LIMIT || reader->program->types.count > TYPE_LIMIT) {
        return add_bytes(reader, size);
    }
    CVariableList members = {0};
    const char *end = at + strcspn(at, "\n");
    reader->depth++;
    for (const char *name; (name = strstr(at, "}S:S$")) && name < end; at = name) {
        const char *offset = name;
        while (offset > at && offset[-1] != '{') {
            offset--;
        }
        name += strlen("}S:S$");
        const uint32_t type = read_sized_type(reader, name + strcspn(name, "(\n"));
        if (type != C_NO_TYPE) {
            LIST_APPEND(&members, (CVariable){copy_substring(name, strcspn(name, "$\n")),
                                              (uint16_t)strtoul(offset, NULL, 10), type});
        }
    }
    reader->depth--;
    CVariableList *all = &reader->program->members;
    const CType type = {C_STRUCT, size, .count = (uint32_t)members.count, (uint32_t)all->count};
    for (size_t i = 0; i < members.count; i++) {
        LIST_APPEND(all, members.items[i]);
    }
    free(members.items);
    return add_type(reader, type);
}

static uint32_t read_type(TypeReader *reader, const char *at, uint32_t size) {
    char *end = NULL;
    if (starts_with(at, "DA")) {
        const uint32_t count = (uint32_t)strtoul(at + 2, &end, 10);
        const uint32_t element = count && count <= size && starts_with(end, "d,")
                                     ? read_type(reader, end + 2, size / count)
                                     : C_NO_TYPE;
        return element == C_NO_TYPE
                   ? C_NO_TYPE
                   : add_type(reader, (CType){C_ARRAY, size, .count = count, .first = element});
    }
    if (*at == 'D') {
        return at[1] == 'F' ? C_NO_TYPE : add_type(reader, (CType){C_POINTER, 2});
    }
    if (starts_with(at, "ST")) {
        return read_struct(reader, at + 2, size);
    }
    // A _Bool has no letters, and is marked as signed.
    const char *sign = at + strcspn(at, ":\n");
    CType type = {sign > at && starts_with(sign, ":S") ? C_SIGNED : C_UNSIGNED, size};
    if (starts_with(at, "SF")) {
        type.kind = C_FLOAT;
    } else if (starts_with(at, "SB")) {
        type.first_bit = (uint8_t)(strtoul(at + 2, &end, 10) % 8);
        type.bits = *end == '$' ? (uint8_t)(strtoul(end + 1, NULL, 10) % 57) : 0;
        type.size = (type.first_bit + type.bits + 7U) / 8;
    }
    return type.size && type.size <= sizeof(int64_t) ? add_type(reader, type) : C_NO_TYPE;
}

static uint32_t read_sized_type(TypeReader *reader, const char *at) {
    char *end = NULL;
    const unsigned long size = starts_with(at, "({") ? strtoul(at + 2, &end, 10) : 0;
    return size && size < ADDRESS_SPACE && *end == '}' ? read_type(reader, end + 1, (uint32_t)size)
                                                       : C_NO_TYPE;
}

// The bracket that opens the record's type, or NULL.
static const char *find_type(const char *records, const char *record) {
    char *start = format_string("\nS:%s(", record);
    const char *at = strstr(records, start);
    const char *type = at ? at + strlen(start) - 1 : NULL;
    free(start);
    return type;
}

uint64_t c_records_size(const char *records, const char *record) {
    const char *type = find_type(records, record);
    return type && starts_with(type, "({") ? strtoull(type + 2, NULL, 10) : 0;
}

uint32_t c_records_add_type(const char *records, const char *record, CompiledProgram *program) {
    const char *type = find_type(records, record);
    if (!type || starts_with(type + strcspn(type, ")\n"), "),I")) {
        return C_NO_TYPE;
    }
    return read_sized_type(&(TypeReader){records, program}, type);
}

bool c_records_main_has_result(const char *records) {
    const char *at = strstr(records, "\nF:G$main$");
    return at && starts_with(at + strcspn(at, "}"), "}DF,SI:");
}
