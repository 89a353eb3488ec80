// The options that say how a program is built, read and written, and their form for each part.
#ifndef CLI_PROGRAM_OPTIONS_H
#define CLI_PROGRAM_OPTIONS_H

#include "asm/assembler.h"
#include "basic/compile.h"
#include "cli/command.h"
#include "pack/pack.h"

extern const Option assembly_options[]; // -I, -D, --dialect
extern const Option basic_options[];    // --with, --autorun, --crunch
extern const Option input_options[];    // --load, --go, --file, --keep-bad
extern const Option output_options[];   // -o, --format, --name, --baud, and --type for the header

AsmOptions asm_options_from(const Arguments *arguments);
void free_asm_options(AsmOptions *options);
// `code` is the machine code to carry, or NULL.
BasicOptions basic_options_from(const Arguments *arguments, const Image *code);
void free_basic_options(BasicOptions *options);
PackOptions pack_options_from(const Arguments *arguments);
// In bytes; 0 without --ram.
uint32_t ram_size_from(const Arguments *arguments);

#endif
