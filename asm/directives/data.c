#include "asm/directives/data.h"

#include "asm/messages.h"
#include "asm/output/emit.h"
#include "asm/symbols/values.h"

#include <string.h>

enum { GLYPH_COLUMNS = 8, HIGH_BIT = 0x80, ADDRESS_BITS = 16 };

static size_t item_size(const Node *tree, Field field) {
    return field == FIELD_BYTE && is_text(tree) ? tree->string.length : field_size(field);
}

static bool put_item(Assembler *as, Node *tree, Field field, uint8_t *target) {
    if (field == FIELD_BYTE && is_text(tree)) {
        memcpy(target, tree->string.bytes, tree->string.length);
        return true;
    }
    return is_undecided(tree) || put_value(as, tree, field, target);
}

// Takes room for all the operands, and `extra` more bytes. NULL after a message.
static uint8_t *emit_items(Assembler *as, const Statement *statement, Field field, size_t extra) {
    size_t size = extra;
    for (size_t i = 0; operand(as, i); i++) {
        size += item_size(operand(as, i), field);
    }
    if (size > ADDRESS_SPACE) {
        hold_error(as, statement->column, "this is more data than the 64 KB of memory");
        return NULL;
    }
    return emit_bytes(as, size, SPAN_DATA);
}

bool do_data(Assembler *as, const Statement *statement) {
    const Field field = statement->variant;
    uint8_t *bytes = emit_items(as, statement, field, 0);
    bool ok = bytes;
    for (size_t i = 0; bytes && operand(as, i); i++) {
        const size_t size = item_size(operand(as, i), field);
        ok &= put_item(as, operand(as, i), field, bytes);
        bytes += size;
    }
    return ok;
}

// With a string it is TASM's data, and alone it is GNU's code section.
bool do_text(Assembler *as, const Statement *statement) {
    Statement section = *statement;
    section.variant = SECTION_BY_DIRECTIVE;
    if (operand(as, 0)) {
        return do_data(as, statement);
    }
    return statement->operation->text[0] == '.'
               ? do_section(as, &section)
               : fail(as, statement->column, "%s needs an operand", statement->operation->text);
}

bool do_marked_text(Assembler *as, const Statement *statement) {
    const size_t count = as->parser.operands.count;
    const Node *last = operand(as, count - 1);
    if (statement->variant == MARK_WITH_BIT_7 && !(is_text(last) && last->string.length > 0)) {
        return fail(as, node_start(last), "%s must end with a string, to mark its last character",
                    statement->operation->text);
    }
    const size_t zeros = statement->variant == MARK_EACH_WITH_ZERO
                             ? count
                             : statement->variant == MARK_LAST_WITH_ZERO;
    uint8_t *bytes = emit_items(as, statement, FIELD_BYTE, zeros);
    bool ok = bytes;
    for (size_t i = 0; bytes && i < count; i++) {
        Node *tree = operand(as, i);
        const size_t size = item_size(tree, FIELD_BYTE);
        ok &= put_item(as, tree, FIELD_BYTE, bytes);
        if (statement->variant == MARK_WITH_BIT_7 && is_text(tree) && size > 0) {
            bytes[size - 1] |= HIGH_BIT;
        }
        bytes += size + (statement->variant == MARK_EACH_WITH_ZERO);
    }
    return ok;
}

static bool make_room(Assembler *as, size_t count, Node *fill, bool is_reserved) {
    if (fill ? is_undecided(fill) : is_reserved || is_in_blank_section(as)) {
        reserve_bytes(as, count);
        return true;
    }
    uint8_t *bytes = emit_bytes(as, count, fill ? SPAN_DATA : SPAN_RESERVED);
    return !fill || put_fill(as, fill, bytes, count);
}

bool do_space(Assembler *as, const Statement *statement) {
    int64_t count = 0;
    if (!address_value(as, operand(as, 0), "a count of bytes", 0, ADDRESS_SPACE, &count)) {
        return false;
    }
    if (count == PROBE) {
        as->pass.address += count;
        return true;
    }
    return make_room(as, (size_t)count, operand(as, 1), statement->variant == SPACE_RESERVED);
}

bool do_align(Assembler *as, const Statement *statement) {
    int64_t size = 0;
    if (statement->variant == ALIGN_TO_POWER) {
        if (!layout_value(as, operand(as, 0), "a power of two", 0, ADDRESS_BITS, &size)) {
            return false;
        }
        size = INT64_C(1) << size;
    } else if (!layout_value(as, operand(as, 0), "an alignment", 1, ADDRESS_SPACE, &size)) {
        return false;
    }
    if (size & (size - 1)) {
        return fail(as, node_start(operand(as, 0)),
                    "an alignment is a number of bytes, and a power of two");
    }
    const size_t count = (size_t)(-as->pass.here & (size - 1));
    // Padding among variables that are only reserved must not bring them into the image.
    return make_room(as, count, operand(as, 1), !follows_written_byte(as));
}

void finish_glyph(Assembler *as) {
    const uint32_t count = as->pass.glyph.row_count;
    if (count) {
        const Site site = as->site;
        as->site = as->pass.glyph.site;
        hold_error(as, 0, "the character that begins here has %u row%s, not %d", count,
                   count == 1 ? "" : "s", GLYPH_ROWS);
        as->site = site;
        as->pass.glyph.row_count = 0;
    }
}

static bool glyph_row(Assembler *as, const Node *tree, uint8_t *row) {
    if (!is_text(tree) || tree->string.length != GLYPH_COLUMNS) {
        return fail(as, node_start(tree), "a row is a string of %d dots, as \"..####..\"",
                    GLYPH_COLUMNS);
    }
    for (uint32_t i = 0; i < GLYPH_COLUMNS; i++) {
        const uint8_t dot = tree->string.bytes[i];
        if (!dot || !strchr("#Xx*@1. -_0", dot)) {
            return fail(as, tree->column + 1 + i,
                        "a dot is one of # X * @ 1 if lit, and one of . - _ 0 or a space if dark");
        }
        *row |= (uint8_t)(strchr("#Xx*@1", dot) ? HIGH_BIT >> i : 0);
    }
    return true;
}

bool do_glyph(Assembler *as, const Statement *statement) {
    Pass *pass = &as->pass;
    const size_t count = as->parser.operands.count;
    const bool continues = !statement->label && pass->address == pass->glyph.next_address &&
                           pass->scope == pass->glyph.scope &&
                           pass->glyph.row_count + count <= GLYPH_ROWS;
    if (!continues) {
        finish_glyph(as);
    }
    if (pass->glyph.row_count == 0) {
        pass->glyph.site = as->site;
    }
    uint8_t *rows = emit_bytes(as, count, SPAN_DATA);
    pass->glyph.row_count = (uint32_t)((pass->glyph.row_count + count) % GLYPH_ROWS);
    pass->glyph.next_address = pass->address;
    pass->glyph.scope = pass->scope;
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        ok = glyph_row(as, operand(as, i), &rows[i]);
    }
    return ok;
}
