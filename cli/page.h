// `sorc pack` to a web page: the program is built and booted as for a run, and then bundled.
#ifndef CLI_PAGE_H
#define CLI_PAGE_H

#include "cli/command.h"

#define PAGE_FORMAT "html"

// Those of `sorc run` that a page has a use for.
extern const Option page_options[];

bool output_is_page(const Arguments *arguments);
// The path of what a page is to play: its first input, disk, tape or ROM-PAC. NULL if none is
// given.
const char *page_subject(const Arguments *arguments);
ExitStatus pack_page(Context *context, const Arguments *arguments);

#endif
