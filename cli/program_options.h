// The options that say how a program is built, read and written, and the request that they make.
#ifndef CLI_PROGRAM_OPTIONS_H
#define CLI_PROGRAM_OPTIONS_H

#include "cli/command.h"
#include "load/load.h"

extern const Option link_options[], symbol_options[];
extern const Option assembly_options[];  // -I, -D, --dialect
extern const Option basic_options[];     // --with, --autorun, --crunch
extern const Option input_options[];     // --load, --go, --file, --keep-bad
extern const Option output_options[];    // -o, --format, --name, --baud
extern const Option file_type_options[]; // --type, for the header
extern const Option compress_options[];  // --compress

// The operands become its paths. It also heeds the firmware's options and environment variables.
LoadRequest options_to_request(const Arguments *arguments);

#endif
