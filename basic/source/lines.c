#include "basic/source/lines.h"

#include "basic/ascii.h"
#include "basic/source/directives.h"
#include "basic/source/pictures.h"
#include "common/files/include.h"
#include "common/files/path.h"
#include "common/text/chunk.h"
#include "common/text/search.h"
#include "common/text/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { SHORT_LINE = 24 };

typedef struct {
    Context *context;
    const BasicOptions *options;
    BasicProgram *program;
    size_t total_size;
    BasicLine last_seen; // the line of the last label
    BasicPictures pictures;
} Reader;

static void read_text(Reader *reader, const char *path, const Buffer *text, uint32_t caller,
                      uint32_t depth);

bool basic_at_comment_or_end(const char *text) {
    return basic_ends_line(text[0]) || (text[0] == '/' && text[1] == '/');
}

static Location here(const Reader *reader, const BasicLine *line) {
    return basic_line_location(reader->program, line, line->body);
}

static void stop_at_limit(Reader *reader, const BasicLine *line, const char *what, int limit) {
    emit_error(reader->context, here(reader, line), "more than %d %s", limit, what);
    reader->program->cut_short = true;
}

// False if the @ at `line->body` begins no label's definition.
static bool read_label(Reader *reader, BasicLine *line) {
    const char *name = line->body + 1;
    const size_t length = basic_label_length(name);
    if (!length || *basic_skip_blanks(name + length) != ':') {
        return false;
    }
    if (reader->program->labels.count == BASIC_LABEL_LIMIT) {
        stop_at_limit(reader, line, "labels", BASIC_LABEL_LIMIT);
    } else if (length > BASIC_LABEL_LENGTH_LIMIT) {
        stop_at_limit(reader, line, "characters in a label", BASIC_LABEL_LENGTH_LIMIT);
    }
    LIST_APPEND(&reader->program->labels,
                (BasicLabel){.name = name,
                             .length = length,
                             .line = (uint32_t)reader->program->lines.count,
                             .where = here(reader, line)});
    reader->last_seen = *line;
    line->body = basic_skip_blanks(basic_skip_blanks(name + length) + 1);
    return true;
}

// Reads from `line->body` on, and moves it.
static inline void read_labels(Reader *reader, BasicLine *line) {
    while (*line->body == '@' && !reader->program->cut_short && read_label(reader, line)) {
    }
}

// A number that is too large stays in the body, since the line may be what a captured RUN printed.
static void read_number(const Reader *reader, BasicLine *line) {
    const uint32_t highest = basic_highest_line_number(reader->program);
    uint32_t number = 0;
    const char *at = line->body;
    for (; basic_is_digit(*at); at = basic_skip_blanks(at)) {
        do {
            number = number * 10 + (uint32_t)(*at++ - '0');
            if (number > highest) {
                return;
            }
        } while (basic_is_digit(*at));
    }
    line->numbered = at != line->body;
    line->number = (uint16_t)number;
    line->body = at;
}

static void include_file(Reader *reader, const BasicLine *line, const char *path, uint32_t depth) {
    BasicProgram *program = reader->program;
    Buffer text = {0};
    if (text_read(reader->context, path, &text)) {
        reader->total_size += text.length;
    }
    LIST_APPEND(&program->sources, text);
    LIST_APPEND(&program->map.callers, line->place);
    if (reader->total_size > BASIC_SOURCE_SIZE_LIMIT) {
        stop_at_limit(reader, line, "bytes of source", BASIC_SOURCE_SIZE_LIMIT);
    }
    read_text(reader, path, &text, (uint32_t)program->map.callers.count - 1, depth + 1);
}

// The length of the name in quotes that begins the line's body, or 0 if there is none.
static size_t quoted_length(const BasicLine *line) {
    const size_t length = *line->body == '"' ? strcspn(line->body + 1, "\"\n") : 0;
    return length && line->body[1 + length] == '"' ? length : 0;
}

// A new string with the path of the file that is so named, or NULL after an error.
static char *find_file(Reader *reader, const BasicLine *line, const char *extension) {
    char *name = copy_substring(line->body + 1, quoted_length(line));
    IncludeSearch search = {.provider = reader->context->provider,
                            .includer = here(reader, line).file,
                            .main_source = reader->program->path,
                            .folders = reader->options->include_folders,
                            .folder_count = reader->options->include_folder_count,
                            .extensions = (const char *const[]){extension, NULL}};
    char *path = include_find(&search, name);
    if (!path) {
        char *wanted = path_beside(search.includer, name);
        emit_error(reader->context, here(reader, line), "cannot find the file %s", wanted);
        free(wanted);
    }
    free(name);
    return path;
}

static void read_include(Reader *reader, BasicLine *line, const char *operand, uint32_t depth) {
    line->body = basic_skip_blanks(operand);
    const size_t length = quoted_length(line);
    if (!length || !basic_at_comment_or_end(basic_skip_blanks(line->body + length + 2))) {
        emit_error(reader->context, here(reader, line), "#include takes one file's name in quotes");
    } else if (depth == BASIC_INCLUDE_DEPTH_LIMIT) {
        stop_at_limit(reader, line, "files within each other; does one include itself?",
                      BASIC_INCLUDE_DEPTH_LIMIT);
    } else if (reader->program->sources.count == BASIC_INCLUDE_COUNT_LIMIT) {
        stop_at_limit(reader, line, "included files", BASIC_INCLUDE_COUNT_LIMIT);
    } else {
        char *path = find_file(reader, line, ".bas");
        if (path) {
            include_file(reader, line, path, depth);
        }
        free(path);
    }
}

static inline void add_line(Reader *reader, const BasicLine *line) {
    BasicProgram *program = reader->program;
    if (program->lines.count > BASIC_LAST_LINE) {
        stop_at_limit(reader, line, "lines", BASIC_LAST_LINE + 1);
    }
    LIST_APPEND(&program->lines,
                (BasicLine){.number = line->number,
                            .numbered = line->numbered,
                            .is_padded = line->is_padded,
                            .link = program->next_link,
                            .place = {line->place.file, line->place.line, line->place.caller},
                            .source = line->source,
                            .body = line->body});
    program->next_link = (BasicLink){0};
}

static void read_picture(Reader *reader, BasicLine *line, const char *operand) {
    line->body = basic_skip_blanks(operand);
    const size_t length = quoted_length(line);
    if (!length) {
        emit_error(reader->context, here(reader, line), "#picture takes a file's name in quotes");
        return;
    }
    if (reader->program->sources.count == BASIC_INCLUDE_COUNT_LIMIT) {
        stop_at_limit(reader, line, "included files", BASIC_INCLUDE_COUNT_LIMIT);
        return;
    }
    char *path = find_file(reader, line, ".png");
    Buffer text = {0};
    if (path) {
        basic_carry_picture(&reader->pictures,
                            &(BasicPictureDirective){reader->context, reader->options,
                                                     reader->program, line, path,
                                                     line->body + length + 2},
                            &text);
    }
    LIST_APPEND(&reader->program->sources, text);
    for (const char *at = buffer_text(&text); *at; at = text_line_end(at) + 1) {
        add_line(reader, &(BasicLine){.place = line->place, .source = at, .body = at});
    }
    free(path);
}

static void read_line(Reader *reader, BasicLine *line, uint32_t depth) {
    static const char include[] = "#include";
    static const char picture[] = "#picture";
    if (*line->body == '#') {
        if (strncasecmp(line->body, include, strlen(include)) == 0) {
            read_include(reader, line, line->body + strlen(include), depth);
        } else if (strncasecmp(line->body, picture, strlen(picture)) == 0) {
            read_picture(reader, line, line->body + strlen(picture));
        } else {
            basic_read_directive(reader->context, reader->program, line);
        }
        return;
    }
    read_labels(reader, line);
    if (*line->body == '\'') {
        return;
    }
    read_number(reader, line);
    read_labels(reader, line);
    if (!basic_at_comment_or_end(line->body)) {
        add_line(reader, line);
    } else if (line->numbered) {
        report_warning(reader->context,
                       basic_line_location(reader->program, line, basic_skip_blanks(line->source)),
                       WARNING_EMPTY_LINE, "line %u is empty, so it is not stored", line->number);
    }
}

// As text_line_end, but with no call for a line of the usual length.
static inline const char *line_end(const char *at, const char *text_end) {
    for (; text_end - at >= CHUNK_SIZE; at += CHUNK_SIZE) {
        const Chunk text = chunk_at(at);
        const uint32_t length = chunk_first((Chunk)((text == '\n') | (text == 0)));
        if (length < CHUNK_SIZE) {
            return at + length;
        }
    }
    return text_line_end(at);
}

static void read_text(Reader *reader, const char *path, const Buffer *text, uint32_t caller,
                      uint32_t depth) {
    SourcePlace place = {source_map_file(&reader->program->map, path), 1, caller};
    const char *at = buffer_text(text);
    const char *text_end = at + text->length;
    for (; *at && !reader->program->cut_short && !too_many_errors(reader->context); place.line++) {
        // A printer's listing has a form feed before each page.
        at += *at == '\f';
        if (*at != '\n') {
            const char *end = line_end(at, text_end);
            if ((size_t)(end - at) > reader->program->longest_source_line) {
                reader->program->longest_source_line = (size_t)(end - at);
            }
            read_line(reader,
                      &(BasicLine){.is_padded = text_end - end >= CHUNK_SIZE,
                                   .place = place,
                                   .source = at,
                                   .body = basic_skip_blanks(at)},
                      depth);
            at = end;
        }
        at += *at == '\n';
    }
}

void basic_read_lines(Context *context, const char *path, const Buffer *text,
                      const BasicOptions *options, BasicProgram *program) {
    Reader reader = {
        .context = context, .options = options, .program = program, .total_size = text->length};
    program->path = path;
    // Growing the list by doubling would copy the lines, and touch twice the memory.
    const size_t expected = text->length / SHORT_LINE;
    program->lines.items =
        grow_array(program->lines.items, &program->lines.capacity,
                   expected < BASIC_LAST_LINE ? expected : BASIC_LAST_LINE, sizeof(BasicLine));
    read_text(&reader, path, text, NO_CALLER, 0);
    basic_pictures_free(&reader.pictures);
    const BasicLabelList *labels = &program->labels;
    if (labels->count && labels->items[labels->count - 1].line == program->lines.count) {
        // A label after the last line needs a line to name.
        static const char end[] = "END";
        add_line(&reader,
                 &(BasicLine){.place = reader.last_seen.place, .source = end, .body = end});
    }
}
