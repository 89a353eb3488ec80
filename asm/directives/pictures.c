#include "asm/directives/directives.h"

#include "asm/messages.h"
#include "asm/output/output.h"
#include "asm/statements/statements.h"
#include "asm/symbols/symbols.h"

#include <stdlib.h>
#include <string.h>

// Finding an earlier conversion compares the files, which is far quicker than reading text.
enum { BYTES_A_STEP = 256 };

// `start` to `end` is what follows the option's name.
static bool read_value(Assembler *as, const PictureOptionRule *rule, char *start, char *end,
                       uint16_t *value) {
    char *sign = asm_skip_blanks(start);
    const uint32_t column = asm_column_of(&as->parser, sign < end ? sign : start);
    if (!rule->highest) {
        return sign >= end || asm_report_error(as, column, "'%s' takes no value", rule->name);
    }
    if (sign + 1 >= end || *sign != '=') {
        return asm_report_error(as, column, "expected %s= and a value", rule->name);
    }
    int64_t number = 0;
    if (!asm_parse_stretch(as, sign + 1, end)) {
        return false;
    }
    if (as->parser.operands.count != 1) {
        return asm_report_error(as, column, "expected %s= and a value", rule->name);
    }
    const bool ok = asm_layout_value(as, asm_operand_at(as, 0), rule->name, rule->lowest,
                                     rule->highest, &number);
    *value = (uint16_t)number;
    return ok;
}

// The options' names are no symbols, so a source may have its own of the same spelling.
static bool read_wishes(Assembler *as, PictureWishes *wishes) {
    while (asm_accept_character(as, ',')) {
        const uint32_t column = asm_cursor_column(as);
        size_t length = 0;
        char *start = asm_read_raw_argument(as, &length);
        char *after_name = start;
        while (after_name < start + length && asm_is_name_character(*after_name)) {
            after_name++;
        }
        PictureOption option = PICTURE_OPTION_COUNT;
        char *error = picture_wish_for(wishes, start, (size_t)(after_name - start), &option);
        if (error) {
            asm_hold_error(as, column, "%s", error);
            free(error);
            return false;
        }
        if (!read_value(as, &picture_option_rules[option], after_name, start + length,
                        &wishes->values[option])) {
            return false;
        }
    }
    return asm_ends_statement(asm_skip_blanks(as->parser.cursor)) ||
           asm_report_error(as, asm_cursor_column(as), "expected a comma");
}

bool asm_do_picture(Assembler *as, const AsmStatement *statement) {
    AsmColumns columns = {asm_cursor_column(as)};
    uint32_t index = 0;
    if (!asm_find_binary_file(as, &index)) {
        return false;
    }
    columns.end = asm_column_of(&as->parser, as->parser.cursor);
    PictureWishes wishes = {.kind = statement->variant, .may_pack = true};
    const AsmSourceFile *file = &as->files.items[index];
    if (!read_wishes(as, &wishes) || !asm_count_steps(as, file->content.length / BYTES_A_STEP)) {
        return false;
    }
    const PictureResult *result =
        picture_convert(as->options->pictures, &file->content, &wishes, as->options->font);
    if (result->error) {
        return asm_report_range_error(as, columns, "%s: %s", file->path, result->error);
    }
    if (result->remark) {
        asm_hold_range_warning(as, columns, NO_WARNING, "%s: %s", file->path, result->remark);
    }
    asm_emit_binary(as, result->bytes.bytes, result->bytes.length);
    return asm_count_steps(as, result->bytes.length / BYTES_A_STEP);
}
