// Cuts a stream of bytes into messages, each a Content-Length header, a blank line and a body.
// Valid JSON cannot hold a line that ends with such a header. So after anything malformed, even a
// wrong length, the next one marks where to begin again.
#ifndef EDITOR_PROTOCOL_FRAMING_H
#define EDITOR_PROTOCOL_FRAMING_H

#include "common/buffer.h"
#include "editor/protocol/skimming.h"

enum { MESSAGE_HEADER_LIMIT = 4096, MESSAGE_BODY_LIMIT = 16 << 20 };

typedef enum {
    FRAMING_INCOMPLETE, // more bytes are needed
    FRAMING_MESSAGE,
    FRAMING_BAD_HEADER,
    FRAMING_TOO_LARGE,
    FRAMING_CUT_SHORT, // the next header came before the promised length
} FramingResult;

// A zeroed one is ready.
typedef struct {
    Buffer input;
    size_t start;    // of what has not been taken
    size_t searched; // how much of an unfinished body is known to hold no header
    bool lost;       // a fault has been reported, and what follows is skipped up to a header
} MessageFraming;

void framing_feed(MessageFraming *framing, const void *bytes, size_t count);
// Takes the next message or fault. A message's body, even one cut short, replaces what `body`
// holds.
FramingResult framing_next(MessageFraming *framing, Buffer *body);
// After FRAMING_TOO_LARGE, skims what has come of that body. `*ahead` is for its own use, and
// starts at 0. False once the body is over.
bool framing_skim_body(MessageFraming *framing, Skimming *skimming, size_t *ahead);
void framing_free(MessageFraming *framing);

// Appends `body` with its header.
void framing_wrap(Buffer *out, const void *body, size_t length);

#endif
