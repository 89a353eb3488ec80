// An input file, opened once and read in whichever way its content calls for.
#ifndef PACK_INPUT_H
#define PACK_INPUT_H

#include "pack/pack.h"

typedef struct {
    Context *context;
    const char *path;
    const PackOptions *options;
    int descriptor; // can seek, even if `path` is a pipe
    uint64_t size;
    bool is_audio;  // by its signature; then `content` is only its start
    Buffer content; // never empty
    bool is_text;
    Buffer text; // decoded
} PackInput;

// False, with a message, if the file is missing, empty or too large. Close it either way.
bool pack_input_open(PackInput *input, Context *context, const char *path,
                     const PackOptions *options);
// Makes it a file that was found inside it, which goes by `path`. False, with a message, if that is
// empty.
bool pack_input_replace(PackInput *input, const char *path, const Buffer *bytes);
void pack_input_close(PackInput *input);

// A line of the text, without the blanks around it.
typedef struct {
    Location where;
    const char *text;
    size_t length;
    size_t next; // offset of the line after it
} PackLine;

// Steps `*line`, at first zeroed, to the next one that is not blank.
bool pack_input_next_line(const PackInput *input, PackLine *line);
// The place of the line's character at `offset`.
Location pack_line_location(const PackLine *line, size_t offset);
// 0 to 15, or -1.
int pack_hex_digit(char character);

#endif
