// The man pages, made from the commands' tables.
#ifndef CLI_MAN_PAGE_H
#define CLI_MAN_PAGE_H

#include "cli/command.h"

// sorc-COMMAND(1), or with NULL sorc(1).
void man_page_print(const Command *command);

#endif
