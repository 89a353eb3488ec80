// What an instruction does to the flags. It is found by running the instruction, so there is no
// table that could disagree with the CPU.
#ifndef EDITOR_LSP_FEATURES_FLAGS_H
#define EDITOR_LSP_FEATURES_FLAGS_H

#include "common/buffer.h"

// Appends "changes S, Z, H, P/V; N = 0; keeps C", or the like, for the four bytes.
void lsp_append_flag_effects(Buffer *out, const uint8_t *code);

#endif
