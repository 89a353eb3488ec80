#include "basic/transform/transform.h"

#include "basic/stored/keywords.h"
#include "basic/transform/rewrite.h"

typedef struct {
    uint32_t first, step, last;
    uint32_t kept; // 1 if the first line stays as line 0, else 0
} Numbering;

// A self-starting tape needs a line 0. Moving the bare REM that serves would only add another.
static bool begins_with_entry_line(const BasicProgram *program) {
    const BasicLine *line = program->lines.items;
    return program->autorun && !program->code.bytes && program->lines.count > 1 &&
           line->number == 0 && line->end == line->start + 1 &&
           program->text.bytes[line->start] == KEYWORD_REM;
}

static uint32_t number_at(Numbering numbering, size_t index) {
    return index < numbering.kept
               ? 0
               : numbering.first + (uint32_t)(index - numbering.kept) * numbering.step;
}

static bool is_in_use(Numbering numbering, uint32_t number) {
    return number >= numbering.first && number <= numbering.last &&
           (number - numbering.first) % numbering.step == 0;
}

// LIST starts at the first line that is not below its number.
static uint32_t first_listed(const BasicLineList *lines, uint32_t number) {
    uint32_t low = 0;
    for (uint32_t high = (uint32_t)lines->count; low < high;) {
        const uint32_t middle = (low + high) / 2;
        if (lines->items[middle].number < number) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static uint32_t new_number(Context *context, const BasicProgram *program, Numbering numbering,
                           const BasicReference *reference) {
    uint32_t target = reference->target;
    if (target == BASIC_NO_LINE && reference->keyword == KEYWORD_LIST) {
        target = first_listed(&program->lines, reference->number);
    }
    if (target < program->lines.count) {
        return number_at(numbering, target);
    }
    if (!is_in_use(numbering, reference->number)) {
        return reference->number;
    }
    // A jump to no line must not become a jump to some line.
    const uint32_t unused = numbering.step > 1 && reference->number < numbering.last
                                ? reference->number + 1
                                : numbering.last + 1;
    const BasicLine *line = &program->lines.items[reference->line];
    report_warning(context, source_map_location(&program->map, line->place), WARNING_MISSING_LINE,
                   "there was no line %u, and now there is, so the jump to it is changed to %u",
                   reference->number, unused);
    return unused;
}

bool basic_renumber(Context *context, BasicProgram *program, uint16_t first, uint16_t step) {
    const size_t count = program->lines.count;
    const uint32_t kept = first > 0 && begins_with_entry_line(program);
    const uint64_t last = first + (uint64_t)(count ? count - kept - 1 : 0) * step;
    if (last > BASIC_LAST_LINE) {
        return report_error(context, in_file(program->path),
                            "%zu lines from %u in steps of %u would pass line %d", count - kept,
                            first, step, BASIC_LAST_LINE);
    }
    const Numbering numbering = {first, step, (uint32_t)last, kept};
    BasicOutline outline = basic_outline_of(program);
    BasicRewrite rewrite = {0};
    const BasicReference *reference = outline.references.items;
    for (size_t i = 0; i < count; i++) {
        const BasicLine *line = &program->lines.items[i];
        basic_rewrite_start_line(&rewrite, line, (uint16_t)number_at(numbering, i));
        uint32_t at = line->start;
        for (uint32_t left =
                 outline.lines[i + 1].first_reference - outline.lines[i].first_reference;
             left > 0; left--, reference++) {
            buffer_append(&rewrite.text, program->text.bytes + at, reference->start - at);
            basic_rewrite_reference(&rewrite, program, reference,
                                    new_number(context, program, numbering, reference));
            at = reference->end;
        }
        buffer_append(&rewrite.text, program->text.bytes + at, line->end - at);
        basic_rewrite_end_line(&rewrite);
    }
    basic_rewrite_finish(&rewrite, program);
    basic_outline_free(&outline);
    return true;
}
