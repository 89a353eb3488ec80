#include "asm/directives/directives.h"

#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/symbols/symbols.h"

#include <string.h>
#include <strings.h>

enum { GLYPH_COLUMNS = 8, HIGH_BIT = 0x80, ADDRESS_BITS = 16 };

// True if each of its characters fills a field.
static bool is_spelled_out(const Assembler *as, const AsmNode *tree, AsmField field) {
    return asm_is_string(tree) &&
           (field == ASM_FIELD_BYTE ||
            (field == ASM_FIELD_WORD && as->pass.dialect.words_spell_strings));
}

static size_t item_size(const Assembler *as, const AsmNode *tree, AsmField field) {
    return (is_spelled_out(as, tree, field) ? tree->string.length : 1) * asm_field_size(field);
}

static bool put_item(Assembler *as, AsmNode *tree, AsmField field, uint8_t *target) {
    if (is_spelled_out(as, tree, field)) {
        const size_t width = asm_field_size(field);
        memset(target, 0, tree->string.length * width);
        for (size_t i = 0; i < tree->string.length; i++) {
            target[i * width] = tree->string.bytes[i];
        }
        return true;
    }
    if (asm_is_string(tree) && tree->arithmetic & ASM_FIRST_CHARACTER_LOW &&
        tree->string.length == 2) {
        asm_hold_range_warning(as, asm_operand_columns(as, tree), WARNING_DIALECT,
                               "this --dialect writes the first character first; most others "
                               "write it second");
    }
    return asm_is_placeholder(tree) || asm_put_value(as, tree, field, target);
}

// Takes room for all the operands, and `extra` more bytes. NULL after a message.
static uint8_t *emit_items(Assembler *as, const AsmStatement *statement, AsmField field,
                           size_t extra) {
    size_t size = extra;
    for (size_t i = 0; asm_operand_at(as, i); i++) {
        size += item_size(as, asm_operand_at(as, i), field);
    }
    if (size > ADDRESS_SPACE) {
        asm_hold_error(as, statement->column, "this is more data than the 64 KB of memory");
        return NULL;
    }
    return asm_emit_bytes(as, size, SPAN_DATA);
}

static void warn_of_defb_text(Assembler *as, const AsmStatement *statement) {
    const AsmNode *tree = asm_operand_at(as, 0);
    if (asm_is_string(tree) && tree->string.length > 1 &&
        strcasecmp(statement->operation->text, "defb") == 0) {
        asm_hold_range_warning(as, asm_operand_columns(as, tree), WARNING_DIALECT,
                               "this gives the whole text, where the Development Pac gives only "
                               "its last character; DEFM gives it all in both");
    }
}

bool asm_do_data(Assembler *as, const AsmStatement *statement) {
    const AsmField field = statement->variant;
    if (as->pass.dialect.defb_cuts_text) {
        warn_of_defb_text(as, statement);
    }
    uint8_t *bytes = emit_items(as, statement, field, 0);
    bool ok = bytes;
    for (size_t i = 0; bytes && asm_operand_at(as, i); i++) {
        const size_t size = item_size(as, asm_operand_at(as, i), field);
        ok &= put_item(as, asm_operand_at(as, i), field, bytes);
        as->pass.here += as->pass.dialect.dollar_moves_in_list ? (int64_t)size : 0;
        bytes += size;
    }
    return ok;
}

// With a string it is TASM's data, and alone it is GNU's code section.
bool asm_do_text(Assembler *as, const AsmStatement *statement) {
    AsmStatement section = *statement;
    section.variant = ASM_SECTION_BY_DIRECTIVE;
    if (asm_operand_at(as, 0)) {
        return asm_do_data(as, statement);
    }
    return statement->operation->text[0] == '.'
               ? asm_do_section(as, &section)
               : asm_report_error(as, statement->column, "%s needs an operand",
                                  statement->operation->text);
}

bool asm_do_marked_text(Assembler *as, const AsmStatement *statement) {
    const size_t count = as->parser.operands.count;
    const AsmNode *last = asm_operand_at(as, count - 1);
    if (statement->variant == ASM_MARK_WITH_BIT_7 &&
        !(asm_is_string(last) && last->string.length > 0)) {
        return asm_report_operand_error(as, last,
                                        "%s must end with a string, to mark its last character",
                                        statement->operation->text);
    }
    const size_t zeros = statement->variant == ASM_MARK_EACH_WITH_ZERO
                             ? count
                             : statement->variant == ASM_MARK_LAST_WITH_ZERO;
    uint8_t *bytes = emit_items(as, statement, ASM_FIELD_BYTE, zeros);
    bool ok = bytes;
    for (size_t i = 0; bytes && i < count; i++) {
        AsmNode *tree = asm_operand_at(as, i);
        const size_t size = item_size(as, tree, ASM_FIELD_BYTE);
        ok &= put_item(as, tree, ASM_FIELD_BYTE, bytes);
        if (statement->variant == ASM_MARK_WITH_BIT_7 && asm_is_string(tree) && size > 0) {
            bytes[size - 1] |= HIGH_BIT;
        }
        bytes += size + (statement->variant == ASM_MARK_EACH_WITH_ZERO);
    }
    return ok;
}

static bool make_room(Assembler *as, size_t count, AsmNode *fill, bool is_reserved) {
    if (fill ? asm_is_placeholder(fill) : is_reserved || asm_is_in_blank_section(as)) {
        asm_reserve_bytes(as, count);
        return true;
    }
    uint8_t *bytes = asm_emit_bytes(as, count, fill ? SPAN_DATA : SPAN_RESERVED);
    return !fill || asm_put_fill(as, fill, bytes, count);
}

bool asm_do_space(Assembler *as, const AsmStatement *statement) {
    int64_t count = 0;
    if (!asm_address_value(as, asm_operand_at(as, 0), "a count of bytes", 0, ADDRESS_SPACE,
                           &count)) {
        return false;
    }
    if (count == ASM_PROBE_VALUE) {
        as->pass.address += count;
        return true;
    }
    return make_room(as, (size_t)count, asm_operand_at(as, 1),
                     statement->variant == ASM_SPACE_RESERVED);
}

bool asm_do_align(Assembler *as, const AsmStatement *statement) {
    int64_t size = 0;
    if (statement->variant == ASM_ALIGN_TO_POWER) {
        if (!asm_layout_value(as, asm_operand_at(as, 0), "a power of two", 0, ADDRESS_BITS,
                              &size)) {
            return false;
        }
        size = INT64_C(1) << size;
    } else if (!asm_layout_value(as, asm_operand_at(as, 0), "an alignment", 1, ADDRESS_SPACE,
                                 &size)) {
        return false;
    }
    if (size & (size - 1)) {
        return asm_report_operand_error(as, asm_operand_at(as, 0),
                                        "an alignment is a number of bytes, and a power of two");
    }
    const size_t count = (size_t)(-as->pass.here & (size - 1));
    // Padding among variables that are only reserved must not bring them into the image.
    return make_room(as, count, asm_operand_at(as, 1), !asm_follows_written_byte(as));
}

void asm_finish_glyph(Assembler *as) {
    const uint32_t count = as->pass.glyph.row_count;
    if (count) {
        const AsmSite site = as->site;
        as->site = as->pass.glyph.site;
        asm_hold_error(as, 0, "the character that begins here has %u row%s, not %d", count,
                       count == 1 ? "" : "s", GLYPH_ROWS);
        as->site = site;
        as->pass.glyph.row_count = 0;
    }
}

static bool glyph_row(Assembler *as, const AsmNode *tree, uint8_t *row) {
    if (!asm_is_string(tree) || tree->string.length != GLYPH_COLUMNS) {
        return asm_report_operand_error(as, tree, "a row is a string of %d dots, as \"..####..\"",
                                        GLYPH_COLUMNS);
    }
    for (uint32_t i = 0; i < GLYPH_COLUMNS; i++) {
        const uint8_t dot = tree->string.bytes[i];
        if (!dot || !strchr("#Xx*@1. -_0", dot)) {
            const uint32_t column = tree->column + 1 + i;
            const AsmColumns columns = {column, dot > ' ' && dot <= '~' ? column + 1 : 0};
            return asm_report_range_error(
                as, columns,
                "a dot is one of # X * @ 1 if lit, and one of . - _ 0 or a space if dark");
        }
        *row |= (uint8_t)(strchr("#Xx*@1", dot) ? HIGH_BIT >> i : 0);
    }
    return true;
}

bool asm_do_glyph(Assembler *as, const AsmStatement *statement) {
    AsmPass *pass = &as->pass;
    const size_t count = as->parser.operands.count;
    const bool continues = !statement->label && pass->address == pass->glyph.next_address &&
                           pass->scope == pass->glyph.scope &&
                           pass->glyph.row_count + count <= GLYPH_ROWS;
    if (!continues) {
        asm_finish_glyph(as);
    }
    if (pass->glyph.row_count == 0) {
        pass->glyph.site = as->site;
    }
    uint8_t *rows = asm_emit_bytes(as, count, SPAN_DATA);
    pass->glyph.row_count = (uint32_t)((pass->glyph.row_count + count) % GLYPH_ROWS);
    pass->glyph.next_address = pass->address;
    pass->glyph.scope = pass->scope;
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = glyph_row(as, asm_operand_at(as, i), &rows[i]);
    }
    return ok;
}
