// The text of a program's lines, read from its files when first wanted.
#ifndef INSPECT_ANALYSIS_SOURCE_TEXT_H
#define INSPECT_ANALYSIS_SOURCE_TEXT_H

#include "common/files/provider.h"
#include "common/source_map.h"

typedef struct SourceText SourceText;

// Both arguments must outlive the result. `provider` is the context's, and may be NULL.
NEVER_NULL SourceText *source_text_new(const SourceMap *map, const FileProvider *provider);
// Takes NULL too.
void source_text_free(SourceText *text);

// 0 if the file cannot be read.
uint32_t source_text_line_count(SourceText *text, uint32_t file);
// Appends the line, with tabs expanded and control codes spelled out; nothing if there is none.
void source_text_append(Buffer *out, SourceText *text, uint32_t file, uint32_t line);
// Appends line `number` of the BASIC program in `memory`, as LIST would. False if there is none.
bool source_text_append_basic_line(Buffer *out, const uint8_t *memory, uint16_t number);

#endif
