// The sources that sorc holds within itself, for whatever shows a source map's files.
#ifndef LOAD_BUILT_IN_H
#define LOAD_BUILT_IN_H

// The text that has just this path in a source map, or NULL for any other path.
const char *load_built_in_text(const char *path);

#endif
