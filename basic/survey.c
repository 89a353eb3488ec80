#include "basic/survey.h"

#include "basic/ascii.h"
#include "basic/check/names.h"
#include "basic/outline.h"
#include "basic/source/source.h"
#include "basic/source/tokenize.h"
#include "basic/transform/transform.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const BasicProgram *program;
    NameIndex *index;
    const uint32_t *symbol_names;
    uint32_t *files;                  // each of the program's, among the index's
    uint32_t first_label, first_line; // among the index's names, where the rest follow in order
} Surveyor;

static IndexedWord word_in(const Surveyor *surveyor, const BasicLine *line, const char *start,
                           const char *end) {
    while (end > start && basic_is_blank(end[-1])) {
        end--;
    }
    return (IndexedWord){surveyor->files[line->place.file], line->place.line,
                         (uint32_t)(start - line->source), (uint32_t)(end - line->source)};
}

static void add_word(const Surveyor *surveyor, IndexedWord word, uint32_t name, bool defines) {
    word.name = name;
    word.is_definition = defines;
    LIST_APPEND(&surveyor->index->words, word);
}

static void add_labels(Surveyor *surveyor) {
    NameIndex *index = surveyor->index;
    const BasicProgram *program = surveyor->program;
    surveyor->first_label = (uint32_t)index->names.count;
    for (size_t i = 0; i < program->labels.count; i++) {
        const BasicLabel *label = &program->labels.items[i];
        const Location where = label->where;
        const IndexedWord word = {name_index_file(index, where.file), where.line, where.column - 1,
                                  where.column + (uint32_t)label->length};
        char *text = copy_substring(label->name - 1, label->length + 1);
        const IndexedName facts = {.kind = NAME_BASIC_LABEL,
                                   .has_value = !program->cut_short,
                                   .value = label->number,
                                   .file = word.file,
                                   .line = word.line};
        add_word(surveyor, word, name_index_add(index, text, facts), true);
        free(text);
    }
}

// The digits of a numbered line, which labels may come before.
static IndexedWord number_word(const Surveyor *surveyor, const BasicLine *line) {
    const char *start = basic_skip_blanks(line->source);
    while (*start == '@') {
        start = basic_skip_blanks(strchr(start, ':') + 1);
    }
    return word_in(surveyor, line, start, start + strspn(start, "0123456789 \t"));
}

static void add_lines(Surveyor *surveyor) {
    surveyor->first_line = (uint32_t)surveyor->index->names.count;
    for (size_t i = 0; i < surveyor->program->lines.count; i++) {
        const BasicLine *line = &surveyor->program->lines.items[i];
        char *text = format_string("%u", line->number);
        const IndexedName facts = {.kind = NAME_BASIC_LINE,
                                   .has_value = true,
                                   .is_generated = !line->numbered,
                                   .value = line->number,
                                   .file = surveyor->files[line->place.file],
                                   .line = line->place.line};
        const uint32_t name = name_index_add(surveyor->index, text, facts);
        if (line->numbered) {
            add_word(surveyor, number_word(surveyor, line), name, true);
        }
        free(text);
    }
}

static void add_label_use(const Surveyor *surveyor, const BasicLine *line, const char *at) {
    const BasicLabelList *labels = &surveyor->program->labels;
    const size_t length = basic_label_length(at + 1);
    const BasicLabel *label = basic_labels_find(labels, at + 1, length);
    if (label) {
        add_word(surveyor, word_in(surveyor, line, at, at + 1 + length),
                 surveyor->first_label + (uint32_t)(label - labels->items), false);
    }
}

static void add_symbol_use(const Surveyor *surveyor, const BasicLine *line, const char *at) {
    const SymbolList *symbols = surveyor->program->symbols;
    BasicSymbolUse use;
    if (!symbols || !basic_parse_symbol_use(at, &use)) {
        return;
    }
    char *name = copy_substring(use.name, use.length);
    const Symbol *symbol = symbols_find(symbols, name);
    if (symbol) {
        IndexedWord word = word_in(surveyor, line, use.name, use.name + use.length);
        word.name = surveyor->symbol_names[symbol - symbols->items];
        name_index_add_word(surveyor->index, word, name);
    }
    free(name);
}

// Only the tokenizer knows which @ and { lie in code, so it reads the line again, into a spare
// text.
static void add_marked_names(const Surveyor *surveyor, const BasicLine *line) {
    if (line->body[strcspn(line->body, "@{\n")] < '@') {
        return;
    }
    BasicLine spare_line = {.place = line->place, .source = line->source};
    BasicProgram spare = {.lines = {&spare_line, 1},
                          .keywords = surveyor->program->keywords,
                          .map = surveyor->program->map};
    Context unheard = {0};
    BasicTextMode mode = BASIC_IN_CODE;
    for (const char *at = line->body; !basic_ends_line(*at) && mode != BASIC_IN_REMARK;) {
        if (mode == BASIC_IN_CODE && (*at == '@' || *at == '{')) {
            (*at == '@' ? add_label_use : add_symbol_use)(surveyor, line, at);
        }
        at = basic_tokenize_step(&unheard, &spare, at, &mode);
    }
    buffer_free(&spare.text);
    free(spare.label_uses.items);
}

// False if the span's bytes came from an @name or a {name}.
static bool locate(const Surveyor *surveyor, BasicLocator *locator, BasicSpan span,
                   IndexedWord *word) {
    const Location where = basic_locate(locator, span);
    const char *start = where.line_text + where.column - 1;
    const char *end = where.line_text + where.end_column - 1;
    *word = word_in(surveyor, locator->line, start, end - (end > start && end[-1] == '$'));
    return *start != '@' && *start != '{';
}

static void add_references(const Surveyor *surveyor, const BasicOutline *outline) {
    BasicLocator locator = {surveyor->program};
    for (size_t i = 0; i < outline->references.count; i++) {
        const BasicReference *reference = &outline->references.items[i];
        IndexedWord word;
        if (reference->target != BASIC_NO_LINE && reference->end > reference->start &&
            locate(surveyor, &locator, (BasicSpan){reference->start, reference->end}, &word)) {
            add_word(surveyor, word, surveyor->first_line + reference->target, false);
        }
    }
}

// Fills `numbers` with each key's place among the variables, from 1 in the order of the text.
static void add_variables(const Surveyor *surveyor, const BasicAnalysis *analysis,
                          uint16_t *numbers) {
    NameIndex *index = surveyor->index;
    const uint32_t before_first = (uint32_t)index->names.count - 1;
    BasicLocator locator = {surveyor->program};
    for (size_t i = 0; i < analysis->uses.count; i++) {
        const BasicNameUse *use = &analysis->uses.items[i];
        if (!numbers[use->key]) {
            Buffer text = {0};
            basic_append_name(&text, surveyor->program, use);
            const IndexedName facts = {.kind = NAME_BASIC_VARIABLE};
            numbers[use->key] =
                (uint16_t)(name_index_add(index, buffer_text(&text), facts) - before_first);
            buffer_free(&text);
        }
        IndexedName *name = &index->names.items[before_first + numbers[use->key]];
        IndexedWord word;
        if (locate(surveyor, &locator, use->span, &word)) {
            const bool defines = !name->line && use->kind != BASIC_USE_READ;
            name->file = defines ? word.file : name->file;
            name->line = defines ? word.line : name->line;
            add_word(surveyor, word, before_first + numbers[use->key], defines);
        }
    }
}

// Each variable becomes its place among them, and each line number the line that it leads to.
static void append_shape(Buffer *shape, const BasicAnalysis *analysis, const BasicOutline *outline,
                         const uint16_t *numbers) {
    const Buffer *text = &analysis->program->text;
    size_t next_use = 0, next_reference = 0;
    for (uint32_t at = 0; at < text->length;) {
        const BasicNameUse *use =
            next_use < analysis->uses.count ? &analysis->uses.items[next_use] : NULL;
        const BasicReference *reference = next_reference < outline->references.count
                                              ? &outline->references.items[next_reference]
                                              : NULL;
        if (reference && reference->start <= at) {
            // LIST goes to the nearest line, so it needs no line of that number.
            buffer_printf(shape, "\n%u\n",
                          reference->keyword == KEYWORD_LIST ? 0 : reference->target);
            at = reference->end > at ? reference->end : at;
            next_reference++;
        } else if (use && use->span.start <= at) {
            buffer_printf(shape, "\r%u,%u\r", numbers[use->key], use->key % BASIC_NAME_KINDS);
            at = use->span.end > at ? use->span.end : at;
            next_use++;
        } else if (text->bytes[at++] != ' ') {
            buffer_append_byte(shape, text->bytes[at - 1]);
        }
    }
}

// Renumbering keeps the order of the lines and of the numbers in them, so old and new pair off.
static void find_new_numbers(const Surveyor *surveyor, const BasicOutline *outline,
                             const BasicProgram *renumbered, BasicSurvey *survey) {
    const BasicProgram *program = surveyor->program;
    for (size_t i = 0; i < program->lines.count; i++) {
        const BasicLine *line = &program->lines.items[i];
        const uint16_t number = renumbered->lines.items[i].number;
        if (line->numbered && number != line->number) {
            LIST_APPEND(&survey->new_numbers,
                        (BasicNewNumber){number_word(surveyor, line), number});
        }
    }
    BasicOutline after = basic_outline_of(renumbered);
    BasicLocator locator = {program};
    for (size_t i = 0; i < outline->references.count && i < after.references.count; i++) {
        const BasicReference *old = &outline->references.items[i];
        BasicNewNumber change = {.number = after.references.items[i].number};
        if (change.number != old->number &&
            locate(surveyor, &locator, (BasicSpan){old->start, old->end}, &change.word)) {
            LIST_APPEND(&survey->new_numbers, change);
        }
    }
    basic_outline_free(&after);
}

static bool is_wholly_tokenized(const BasicProgram *program) {
    const size_t count = program->lines.count;
    return !program->cut_short && count > 0 &&
           program->lines.items[count - 1].end + 1 == program->text.length &&
           program->lines.items[count - 1].end > 0;
}

BasicSurvey basic_survey(const Context *context, const char *path, const Buffer *text,
                         const BasicOptions *options, const uint32_t *symbol_names,
                         NameIndex *index) {
    Context unheard = context_apart(context, (DiagnosticSink){0});
    BasicProgram program = {0}, renumbered = {0};
    basic_read_source(&unheard, path, text, options, &program);
    BasicSurvey survey = {.error_count = unheard.error_count,
                          .is_cut_short = !is_wholly_tokenized(&program)};
    Surveyor surveyor = {&program, index, symbol_names,
                         allocate(program.map.files.count, sizeof(uint32_t))};
    for (size_t i = 0; i < program.map.files.count; i++) {
        surveyor.files[i] = name_index_file(index, program.map.files.items[i]);
    }
    add_labels(&surveyor);
    if (!survey.is_cut_short) {
        BasicAnalysis *analysis = basic_analyze_program(&program);
        BasicOutline outline = basic_outline_of(&program);
        uint16_t numbers[BASIC_NAME_KEY_COUNT] = {0};
        add_lines(&surveyor);
        for (size_t i = 0; i < program.lines.count; i++) {
            add_marked_names(&surveyor, &program.lines.items[i]);
        }
        add_references(&surveyor, &outline);
        add_variables(&surveyor, analysis, numbers);
        append_shape(&survey.shape, analysis, &outline, numbers);
        survey.self_reading = analysis->self_reading;
        survey.is_cut_short = !analysis->complete;
        if (options->renumber_step &&
            basic_read_source(&unheard, path, text, options, &renumbered) &&
            basic_renumber(&unheard, &renumbered, options->renumber_first,
                           options->renumber_step)) {
            find_new_numbers(&surveyor, &outline, &renumbered, &survey);
        }
        basic_outline_free(&outline);
        basic_analysis_free(analysis);
    }
    free(surveyor.files);
    basic_program_free(&program);
    basic_program_free(&renumbered);
    context_free(&unheard);
    return survey;
}

void basic_survey_free(BasicSurvey *survey) {
    buffer_free(&survey->shape);
    free(survey->new_numbers.items);
    *survey = (BasicSurvey){0};
}

static size_t name_length(const char *text) {
    size_t length = 0;
    while (basic_is_letter(text[length]) || (length && basic_is_digit(text[length]))) {
        length++;
    }
    return length;
}

// All that BASIC tells variables apart by, as one number.
static uint32_t identity_of(const char *text) {
    const size_t length = name_length(text);
    const bool is_string = text[length] == '$';
    const bool is_array = *basic_skip_blanks(text + length + is_string) == '(';
    return (uint32_t)(basic_to_capital(text[0]) << 16 |
                      (length > 1 ? basic_to_capital(text[1]) : 0) << 8 | is_string << 1 |
                      is_array);
}

uint32_t basic_indexed_variable(const NameIndex *index, const char *text, size_t *length) {
    *length = name_length(text);
    for (uint32_t i = 0; *length && i < index->names.count; i++) {
        const IndexedName *name = &index->names.items[i];
        if (name->kind == NAME_BASIC_VARIABLE && identity_of(name->text) == identity_of(text)) {
            return i;
        }
    }
    return NO_NAME;
}
