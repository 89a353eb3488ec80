// Showing how far a long job has come.
#ifndef CLI_PROGRESS_H
#define CLI_PROGRESS_H

#include "pack/pack.h"

// Draws a bar on standard error, and wipes it at the end. NULL unless that is a terminal.
PackProgress *progress_for_terminal(void);

#endif
