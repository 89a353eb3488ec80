// What the inputs of a request hold, in words: headers, damage, registers and variables.
#ifndef LOAD_DESCRIBE_H
#define LOAD_DESCRIBE_H

#include "load/request.h"
#include "pack/tape/takes.h"

typedef struct {
    Buffer text;
    TapeTakes takes;         // the inputs that are tapes or recordings
    char *disk_fault;        // the first that any disk has, or NULL
    const char *faulty_disk; // the path of that disk
} LoadDescription;

// If `plot_path` is not NULL, the one recording is also drawn there. After an error the text holds
// what came before it. Free the description either way.
bool load_describe(Context *context, const LoadRequest *request, const char *plot_path,
                   LoadDescription *description);
// The text tells of all the damage. This reports the first as an error, for a script's log.
bool load_check_undamaged(Context *context, const LoadDescription *description);
void load_description_free(LoadDescription *description);

#endif
