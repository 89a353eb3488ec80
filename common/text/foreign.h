// Saying what a file is, when it is nothing that sorc takes. Each answer completes "this is ...".
#ifndef COMMON_TEXT_FOREIGN_H
#define COMMON_TEXT_FOREIGN_H

#include "common/buffer.h"

// By the signature that the file's bytes begin with; or NULL.
const char *foreign_file_kind(const Buffer *content);
// By the name and the decoded text; or NULL, as for assembly, BASIC and test scripts.
const char *foreign_text_kind(const char *path, const Buffer *text);
bool text_is_test_script(const Buffer *text);

#endif
