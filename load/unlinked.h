// Noticing modules that were given as programs of their own.
#ifndef LOAD_UNLINKED_H
#define LOAD_UNLINKED_H

#include "load/request.h"

// For after the decoded source `text` has failed to build. If it lacks a name that another of the
// request's sources defines, a remark says that --link would join them.
void load_remark_if_unlinked(Context *context, const LoadRequest *request, const char *path,
                             const Buffer *text);

#endif
