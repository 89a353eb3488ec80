// Follows jumps and calls from the entry. What that reaches is shown as code, and the rest as data.
#include "asm/disassembler/disassembler.h"

#include "asm/directives/directives.h"
#include "asm/disassembler/decode.h"
#include "asm/encoding/encoding.h"

#include <stdlib.h>
#include <string.h>

enum {
    BEGINS_INSTRUCTION = 1,
    IN_INSTRUCTION = 2,
    LABELLED = 4,
    CALLED = 8,
    NAMED = 16, // by a symbol, outside the image
    KNOWN_DATA = 32,
};

enum {
    JP_OPCODE = 0xC3,
    ROW_BYTES = 8,
    SHORTEST_TEXT = 4,
    LONGEST_TEXT = 56,
    SHORTEST_FILL = 16,
    COMMENT_COLUMN = 24
};

#define INDENT "        "

typedef struct {
    const Image *image;
    bool is_pac;
    AddressNames *firmware;
    Buffer *out;
    LIST(uint16_t) starts; // that are still to be followed
    uint8_t marks[ADDRESS_SPACE];
    const char *given_names[ADDRESS_SPACE];
} Survey;

static Decoded decode_at(const Image *image, uint32_t address) {
    uint8_t bytes[INSTRUCTION_LENGTH_LIMIT];
    for (uint32_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = image->memory[(uint16_t)(address + i)];
    }
    return decode_instruction(bytes, (uint16_t)address);
}

static bool is_unclaimed(const Survey *survey, uint32_t address, uint32_t length) {
    for (uint32_t at = address; at < address + length; at++) {
        if (at >= ADDRESS_SPACE || !image_has(survey->image, (uint16_t)at) ||
            survey->marks[at] & (IN_INSTRUCTION | KNOWN_DATA)) {
            return false;
        }
    }
    return true;
}

static bool is_jump_into_image(const Survey *survey, uint32_t address) {
    const Image *image = survey->image;
    return is_unclaimed(survey, address, 3) && image->memory[address] == JP_OPCODE &&
           image_has(image, word_at(&image->memory[address + 1]));
}

static bool goes_on(const Survey *survey, const Decoded *decoded, uint32_t address) {
    const Flow flow = decoded->form ? decoded->form->flow : FLOW_NEXT;
    if (flow == FLOW_JUMP || flow == FLOW_RETURN || flow == FLOW_INDIRECT) {
        // JP after JP is a table of entry points.
        return decoded_is_conditional(decoded) || (survey->image->memory[address] == JP_OPCODE &&
                                                   is_jump_into_image(survey, address + 3));
    }
    return true;
}

static void follow(Survey *survey, uint32_t address) {
    for (bool more = true; more;) {
        const Decoded decoded = decode_at(survey->image, address);
        if (!is_unclaimed(survey, address, decoded.length)) {
            return;
        }
        for (uint32_t i = 0; i < decoded.length; i++) {
            survey->marks[address + i] |=
                i == 0 ? BEGINS_INSTRUCTION | IN_INSTRUCTION : IN_INSTRUCTION;
        }
        const int index = decoded_address_operand(&decoded);
        if (index >= 0 && decoded.form->flow != FLOW_NEXT) {
            LIST_APPEND(&survey->starts, (uint16_t)decoded.values[index]);
            survey->marks[(uint16_t)decoded.values[index]] |=
                decoded.form->flow == FLOW_CALL ? CALLED : 0;
        }
        more = goes_on(survey, &decoded, address);
        address += decoded.length;
    }
}

static void find_code(Survey *survey, const DisassemblyGuide *guide) {
    const Image *image = survey->image;

    if (image->has_entry || image->kind == IMAGE_SNAPSHOT) {
        LIST_APPEND(&survey->starts, image->has_entry ? image->entry : image->registers.pc);
    }
    for (uint32_t vector = PAC_WARM_START; survey->is_pac && vector <= PAC_COLD_START;
         vector += 3) {
        if (is_jump_into_image(survey, vector)) {
            LIST_APPEND(&survey->starts, (uint16_t)vector);
        }
    }
    if (survey->starts.count == 0) {
        LIST_APPEND(&survey->starts, (uint16_t)image_extent(image).start);
    }
    for (size_t i = 0; i < guide->entries.count; i++) {
        LIST_APPEND(&survey->starts, guide->entries.items[i]);
    }
    for (size_t i = 0; i < guide->data.count; i++) {
        const Segment range = guide->data.items[i];
        memset(&survey->marks[range.start], KNOWN_DATA, range.end - range.start);
    }
    for (size_t i = 0; i < survey->starts.count; i++) {
        follow(survey, survey->starts.items[i]);
    }
}

// A label cannot stand inside an instruction.
static uint16_t label_address(const Survey *survey, uint16_t address) {
    while ((survey->marks[address] & (IN_INSTRUCTION | BEGINS_INSTRUCTION)) == IN_INSTRUCTION) {
        address--;
    }
    return address;
}

// The address that an instruction's operand is to be named by; -1 if it stays a number.
static int32_t reference_of(const Decoded *decoded) {
    const int index = decoded_address_operand(decoded);
    return index >= 0 && decoded->kinds[index] != SLOT_RESTART &&
                   decoded_is_likely_address(decoded, index)
               ? decoded->values[index]
               : -1;
}

static const char *outside_name(const Survey *survey, uint16_t address) {
    const char *given = survey->given_names[address];
    return given ? given : address_name(survey->firmware, address);
}

static void mark_reference(Survey *survey, int32_t value) {
    const uint16_t address = (uint16_t)value;
    if (value != address) {
        return;
    }
    // A ROM-PAC takes BASIC's place, so BASIC's names do not apply.
    const bool is_in_own_slot =
        address >= PAC_START && address < PAC_START + PAC_SIZE && survey->is_pac;
    if (image_has(survey->image, address)) {
        survey->marks[label_address(survey, address)] |= LABELLED;
    } else if (outside_name(survey, address) && !is_in_own_slot) {
        survey->marks[address] |= NAMED;
    }
}

static void append_label(const Survey *survey, Buffer *out, uint16_t address) {
    const uint8_t marks = survey->marks[address];
    if (survey->given_names[address]) {
        buffer_append_text(out, survey->given_names[address]);
        return;
    }
    buffer_printf(out, "%s_%04X",
                  !(marks & IN_INSTRUCTION) ? "data"
                  : marks & CALLED          ? "sub"
                                            : "at",
                  address);
}

// False, with nothing appended, if the address has no name.
static bool append_reference(const Survey *survey, Buffer *out, int32_t value) {
    const uint16_t address = (uint16_t)value;
    if (value == address && survey->marks[address] & NAMED) {
        buffer_append_text(out, outside_name(survey, address));
        return true;
    }
    if (value != address || !image_has(survey->image, address)) {
        return false;
    }
    const uint16_t base = label_address(survey, address);
    append_label(survey, out, base);
    if (base != address) {
        buffer_printf(out, "+%d", address - base);
    }
    return true;
}

static void begin_comment(Buffer *out, size_t statement_start, uint32_t address) {
    const size_t width = out->length - statement_start;
    buffer_append_repeated(out, ' ', width < COMMENT_COLUMN ? COMMENT_COLUMN - width : 1);
    buffer_printf(out, "; %04X", address);
}

static uint32_t append_code_line(const Survey *survey, uint32_t address) {
    Buffer *out = survey->out;
    const size_t start = out->length;
    const uint8_t *bytes = &survey->image->memory[address];
    const Decoded decoded = decode_at(survey->image, address);
    Buffer name = {0};
    const char *reference =
        append_reference(survey, &name, reference_of(&decoded)) ? buffer_text(&name) : NULL;
    if (decoded.is_exact) {
        asm_append_instruction(out, &decoded, (uint16_t)address, reference);
    } else {
        asm_append_byte_list(out, bytes, decoded.length);
    }
    begin_comment(out, start, address);
    buffer_append_byte(out, ' ');
    for (size_t i = 0; decoded.is_exact && i < decoded.length; i++) {
        buffer_printf(out, " %02X", bytes[i]);
    }
    if (!decoded.is_exact) {
        buffer_append_text(out, decoded.form ? " acts as " : " does nothing");
    }
    if (!decoded.is_exact && decoded.form) {
        asm_append_instruction(out, &decoded, (uint16_t)address, reference);
    }
    buffer_free(&name);
    return decoded.length;
}

// Whether it can stand in a string as it is.
static bool is_plain(uint8_t code) {
    return code >= ' ' && code <= '~' && code != '"' && code != '\\';
}

static uint32_t text_length(const uint8_t *bytes, uint32_t room) {
    uint32_t length = 0;
    while (length < room && length < LONGEST_TEXT && is_plain(bytes[length])) {
        length++;
    }
    return length >= SHORTEST_TEXT ? length : 0;
}

static uint32_t fill_length(const uint8_t *bytes, uint32_t room) {
    uint32_t length = 0;
    while (length < room && bytes[length] == bytes[0]) {
        length++;
    }
    return length >= SHORTEST_FILL ? length : 0;
}

// One line of the data from `address` to `end`.
static uint32_t append_data_line(const Survey *survey, uint32_t address, uint32_t end) {
    Buffer *out = survey->out;
    const size_t start = out->length;
    const uint8_t *bytes = &survey->image->memory[address];
    const uint32_t room = end - address;
    uint32_t length = fill_length(bytes, room);
    if (length) {
        buffer_printf(out, "ds %u,", length);
        asm_append_hex(out, bytes[0], 2);
    } else if ((length = text_length(bytes, room))) {
        buffer_printf(out, "db \"%.*s\"", (int)length, (const char *)bytes);
    } else {
        do {
            length++;
        } while (length < room && length < ROW_BYTES &&
                 !text_length(bytes + length, room - length) &&
                 !fill_length(bytes + length, room - length));
        asm_append_byte_list(out, bytes, length);
    }
    begin_comment(out, start, address);
    return length;
}

// Appends nothing at the very start of the source.
static void append_blank_line(const Survey *survey) {
    buffer_append_text(survey->out, survey->out->length > 0 ? "\n" : "");
}

static void append_segment(const Survey *survey, Segment segment) {
    Buffer *out = survey->out;
    append_blank_line(survey);
    buffer_append_text(out, INDENT "org ");
    asm_append_hex(out, segment.start, 4);
    buffer_append_byte(out, '\n');
    uint32_t data_end = 0;
    for (uint32_t address = segment.start; address < segment.end;) {
        const uint8_t marks = survey->marks[address];
        const bool changes_kind =
            address > segment.start && (marks ^ survey->marks[address - 1]) & IN_INSTRUCTION;
        if (changes_kind || (marks & CALLED && address > segment.start)) {
            append_blank_line(survey);
        }
        if (marks & LABELLED) {
            append_label(survey, out, (uint16_t)address);
            buffer_append_text(out, ":\n");
        }
        if (data_end <= address) {
            for (data_end = address + 1;
                 data_end < segment.end &&
                 !(survey->marks[data_end] & (IN_INSTRUCTION | LABELLED));) {
                data_end++;
            }
        }
        buffer_append_text(out, INDENT);
        address += marks & IN_INSTRUCTION ? append_code_line(survey, address)
                                          : append_data_line(survey, address, data_end);
        buffer_append_byte(out, '\n');
    }
}

static void append_heading(const Survey *survey) {
    const Image *image = survey->image;
    Buffer *out = survey->out;
    if (image->kind != IMAGE_CPM && !survey->is_pac) {
        size_t length = TAPE_NAME_LENGTH;
        while (length > 0 && image->name[length - 1] == ' ') {
            length--;
        }
        buffer_append_text(out, INDENT "tapename \"");
        for (const uint8_t *code = image->name; code < image->name + length; code++) {
            buffer_printf(out, is_plain(*code) ? "%c" : "\\x%02X", *code);
        }
        buffer_append_text(out, "\"\n");
    }
    if (image->type) {
        buffer_append_text(out, INDENT "tapetype ");
        asm_append_hex(out, image->type, 2);
        buffer_append_byte(out, '\n');
    }
    bool is_first = true;
    for (uint32_t address = 0; address < ADDRESS_SPACE; address++) {
        if (survey->marks[address] & NAMED) {
            if (is_first) {
                append_blank_line(survey);
            }
            buffer_printf(out, "%-23s equ ", outside_name(survey, (uint16_t)address));
            asm_append_hex(out, address, 4);
            buffer_append_byte(out, '\n');
            is_first = false;
        }
    }
}

// Whether a source can have the name, and it cannot be one of the labels that are made up here.
static bool is_plain_name(const char *text) {
    static const char characters[] =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_.";
    const size_t length = strlen(text);
    const size_t stem = strcspn(text, "_");
    const bool is_made_up = length == stem + strlen("_0000") &&
                            strspn(text + stem + 1, "0123456789ABCDEF") == strlen("0000");
    const char *dot = strchr(text, '.');
    // Between two dots, a word might be read as an operator.
    return (asm_is_letter(*text) || *text == '_') && strspn(text, characters) == length &&
           length <= ASM_NAME_LENGTH_LIMIT && !is_made_up && dot == strrchr(text, '.');
}

// Gives each address the first of its best names, and each name to one address.
static void take_names(Survey *survey, const SymbolList *symbols, const SymbolList *firmware) {
    enum { LOWEST_VARIABLE = 0x100 };
    AsmNames names = {0};
    asm_add_operator_keywords(&names);
    asm_add_register_keywords(&names);
    asm_add_instruction_keywords(&names);
    asm_add_directive_keywords(&names);
    for (size_t i = 0; firmware && i < firmware->count; i++) {
        const char *text = firmware->items[i].name;
        asm_names_intern(&names, text, strlen(text))->is_used = true;
    }
    for (SymbolKind kind = SYMBOL_LABEL; kind <= SYMBOL_CONSTANT; kind++) {
        for (const Symbol *each = symbols->items; each < symbols->items + symbols->count; each++) {
            const uint16_t address = (uint16_t)each->value;
            const bool is_inside = image_has(survey->image, address);
            if (each->kind != kind || address != each->value || survey->given_names[address] ||
                (kind == SYMBOL_CONSTANT && (is_inside || address < LOWEST_VARIABLE)) ||
                !is_plain_name(each->name)) {
                continue;
            }
            AsmName *name = asm_names_intern(&names, each->name, strlen(each->name));
            if (!name->is_used && !memcmp(&name->keyword, &(AsmKeyword){0}, sizeof(AsmKeyword))) {
                name->is_used = true;
                survey->given_names[address] = each->name;
                if (is_inside && label_address(survey, address) == address) {
                    survey->marks[address] |= LABELLED;
                }
            }
        }
    }
    asm_names_free(&names);
}

static void check_entry(Context *context, const Survey *survey, uint16_t entry) {
    const Location where = in_file(survey->image->origin);
    const uint16_t start = label_address(survey, entry);
    if (start != entry) {
        report_warning(context, where, WARNING_IGNORED_OPTION,
                       "--entry %04Xh lies inside the instruction at %04Xh; to follow it, add "
                       "--data %04Xh-%04Xh",
                       entry, start, start, entry - 1);
    } else if (!(survey->marks[entry] & BEGINS_INSTRUCTION)) {
        report_warning(context, where, WARNING_IGNORED_OPTION,
                       "--entry %04Xh is shown as data: its instruction would overlap --data, "
                       "other code or the program's end",
                       entry);
    }
}

void disassemble_image(const Image *image, const SymbolList *firmware, Buffer *source) {
    disassemble_guided(NULL, image, firmware, &(DisassemblyGuide){0}, source);
}

void disassemble_guided(Context *context, const Image *image, const SymbolList *firmware,
                        const DisassemblyGuide *guide, Buffer *source) {
    Survey *survey = allocate(1, sizeof *survey);
    survey->image = image;
    survey->is_pac = image_is_rom_pac(image);
    survey->firmware = address_names_new(NULL, firmware);
    survey->out = source;
    find_code(survey, guide);
    if (guide->symbols && guide->symbols->count > 0) {
        take_names(survey, guide->symbols, firmware);
    }
    for (size_t i = 0; i < guide->entries.count; i++) {
        check_entry(context, survey, guide->entries.items[i]);
        mark_reference(survey, guide->entries.items[i]);
    }
    mark_reference(survey, image->has_entry ? image->entry : -1);
    for (uint32_t address = 0; address < ADDRESS_SPACE; address++) {
        if (survey->marks[address] & BEGINS_INSTRUCTION) {
            const Decoded decoded = decode_at(image, address);
            mark_reference(survey, reference_of(&decoded));
        }
    }

    append_heading(survey);
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        append_segment(survey, segment);
    }
    if (image->has_entry) {
        buffer_append_text(source, "\n" INDENT "end ");
        if (!append_reference(survey, source, image->entry)) {
            asm_append_hex(source, image->entry, 4);
        }
        buffer_append_byte(source, '\n');
    }
    address_names_free(survey->firmware);
    free(survey->starts.items);
    free(survey);
}
