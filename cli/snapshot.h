// A snapshot of a program that has never run.
#ifndef CLI_SNAPSHOT_H
#define CLI_SNAPSHOT_H

#include "cli/command.h"
#include "common/image.h"

// The machine, booted as the firmware options say, at the program's first instruction. NULL after
// an error.
Image *snapshot_of_program(Context *context, const Arguments *arguments, const Image *program);

#endif
