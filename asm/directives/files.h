// The files that a source brings in. Each is read once, however many passes there are.
#ifndef ASM_DIRECTIVES_FILES_H
#define ASM_DIRECTIVES_FILES_H

#include "asm/state.h"

// Takes over `text`, and returns the file's index.
uint32_t add_text_file(Assembler *as, const char *path, Buffer *text);
bool enter_file(Assembler *as, uint32_t index, uint32_t caller);
void free_files(Assembler *as);

Handler do_include, do_incbin, do_once;

#endif
