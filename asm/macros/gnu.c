// GNU as divides arguments at commas and blanks. By then its line has lost each blank that does not
// lie between two words: see tidy_operands in dialects/gas.c.
#include "asm/macros/macros.h"

#include "asm/dialects/rewriting.h"
#include "asm/messages.h"

static char *past_quoted(const Assembler *as, char *at) {
    return *at == '"' ? asm_skip_string(&as->parser, as->parser.line, at) : NULL;
}

bool asm_check_gnu_line(Assembler *as) {
    const uint32_t column = as->pass.statement_column;
    return asm_column_of(&as->parser, asm_past_labels(as->parser.line)) == column ||
           asm_report_error(as, column,
                            "with --dialect gas, only a label and its colon may come before this");
}

char *asm_past_gnu_argument(Assembler *as, char *start) {
    char *end = past_quoted(as, start);
    if (end) {
        return end;
    }
    // Brackets protect a blank, but not a comma.
    Buffer *closers = &as->scratch;
    buffer_truncate(closers, 0);
    end = start;
    for (char *at = start; !asm_ends_line(at) && *at != ',' && (at == end || closers->length > 0);
         at = asm_skip_blanks(end)) {
        if (*at == '(' || *at == '[') {
            buffer_append_byte(closers, *at == '(' ? ')' : ']');
        } else if (closers->length > 0 && (uint8_t)*at == closers->bytes[closers->length - 1]) {
            buffer_truncate(closers, closers->length - 1);
        }
        end = asm_step_over(&as->parser, at);
    }
    return end;
}

AsmText asm_read_gnu_argument(Assembler *as) {
    char *start = asm_skip_blanks(as->parser.cursor);
    char *end = asm_past_gnu_argument(as, start);
    as->parser.cursor = asm_skip_blanks(end);
    if (!past_quoted(as, start)) {
        return (AsmText){start, (size_t)(end - start)};
    }
    AsmText text = {arena_take(&as->pass.arena, (size_t)(end - start))};
    for (const char *at = start + 1; at < end - 1; at++) {
        text.start[text.length++] = *at;
        if (*at == '\\' && at + 1 < end - 1) {
            text.start[text.length++] = *++at;
        } else if (*at == '"') {
            at++; // two quotes stand for one
        }
    }
    return text;
}

bool asm_read_gnu_characters(Assembler *as, AsmText *text) {
    char *start = asm_skip_blanks(as->parser.cursor);
    char *end = start;
    while (!asm_ends_line(asm_skip_blanks(end))) {
        end = asm_step_over(&as->parser, asm_skip_blanks(end));
    }
    as->parser.cursor = end;
    const bool is_quoted = past_quoted(as, start) == end;
    *text = (AsmText){arena_take(&as->pass.arena, (size_t)(end - start))};
    for (char *at = start + is_quoted; at < end - is_quoted; at++) {
        // GNU as would repeat for each byte, so the rounds would depend on how the file was saved.
        if ((uint8_t)*at > INT8_MAX) {
            return asm_report_error(as, asm_column_of(&as->parser, at),
                                    "with --dialect gas, this list takes only ASCII characters");
        }
        if (*at == '"') {
            return asm_report_error(as, asm_column_of(&as->parser, at),
                                    "with --dialect gas, double quotes may only enclose the whole "
                                    "of this list");
        }
        if (is_quoted || asm_skip_blanks(at) == at) {
            text->start[text->length++] = *at;
        }
    }
    return true;
}
