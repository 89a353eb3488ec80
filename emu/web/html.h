// The text of a web page: page/index.html, with its marks filled in.
#ifndef EMU_WEB_HTML_H
#define EMU_WEB_HTML_H

#include "common/buffer.h"

// False if the build lacked the tools for WebAssembly.
bool html_has_player(void);
// Fills an empty `page`. `name` may hold any bytes. `bundle` is packed, and is carried as it is.
// The page is UTF-8 if that keeps it below `wanted_size`. Otherwise it is UTF-16, in which the
// bundle grows by 0.3% rather than 23%.
void html_make_page(Buffer *page, const char *name, const Buffer *bundle, uint64_t wanted_size);

#endif
