// Any input, source or packed, to images. Every command that takes a program goes through here.
#ifndef CLI_LOAD_H
#define CLI_LOAD_H

#include "asm/assembler.h"
#include "basic/compile.h"
#include "cli/command.h"
#include "pack/pack.h"

extern const Option assembly_options[]; // -I, -D, --dialect
extern const Option basic_options[];    // --with, --autorun, --crunch
extern const Option input_options[];    // --load, --go, --file, --keep-bad
extern const Option output_options[];   // -o, --format, --name, --baud, and --type for the header

// The assembler's options as given. Free them with free_asm_options.
AsmOptions asm_options_from(const Arguments *arguments);
void free_asm_options(AsmOptions *options);
PackOptions pack_options_from(const Arguments *arguments);

// Tells BASIC source from assembly, by the extension or else by the decoded text.
bool is_basic_text(const char *path, const Buffer *text);
// Appends what `path` holds to `images`, as the options above say.
bool load_input(Context *context, const Arguments *arguments, const char *path, ImageList *images);
// Likewise for every operand.
bool load_operands(Context *context, const Arguments *arguments, ImageList *images);
// What to run: one file from each operand. A .bas beside one other operand is as with --with.
bool load_program(Context *context, const Arguments *arguments, ImageList *images);
// The one file of machine code that `path` holds, or NULL after an error.
Image *load_code(Context *context, const Arguments *arguments, const char *path);

// The steps of load_input, for commands that open their inputs themselves.
// Builds the decoded source `text`, and appends its image.
bool load_source(Context *context, const Arguments *arguments, const char *path, const Buffer *text,
                 ImageList *images);
// Applies --with, --autorun, --crunch and --go to the stored programs from `first` on.
bool adapt_stored(Context *context, const Arguments *arguments, ImageList *images, size_t first);
void apply_go_option(const Arguments *arguments, ImageList *files, size_t first);

// Sets the header fields that were given, and writes the images to -o.
bool save_output(Context *context, const Arguments *arguments, ImageList *images);

#endif
