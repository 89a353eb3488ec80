// The text of a web page: page/index.html, with its marks filled in.
#ifndef EMU_WEB_HTML_H
#define EMU_WEB_HTML_H

#include "common/buffer.h"

// False if the build lacked the tools for WebAssembly.
bool html_has_player(void);
// `name` may hold any bytes. `bundle` is packed, and is carried as it is.
void html_append_page(Buffer *page, const char *name, const Buffer *bundle);

#endif
