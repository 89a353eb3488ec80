// The assembler knows only the assembly that SDCC wrote. This turns what it says of an image, and
// its messages, into the terms of the C source.
#ifndef LOAD_C_SOURCE_LINES_H
#define LOAD_C_SOURCE_LINES_H

#include "load/c/module.h"

// Gives each compiled span its line of C, and drops the spans of the run-time code. The image was
// assembled from `modules`, which are the first of its map's files.
void c_map_to_source(const CSources *sources, const CModules *modules, SourceMap *map);
// Reports one of the assembler's messages, with its notes.
void c_report_at_source(const CSources *sources, const CModules *modules,
                        const Diagnostic *diagnostic);

#endif
