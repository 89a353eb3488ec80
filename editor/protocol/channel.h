// A server's line to its editor: JSON messages, framed, over two file descriptors.
//
//     Incoming incoming;
//     while (channel_receive(&channel, &incoming)) {
//         incoming.message ? answer(incoming.message) : complain(incoming.fault);
//         json_release(&channel.json, incoming.message);
//     }
#ifndef EDITOR_PROTOCOL_CHANNEL_H
#define EDITOR_PROTOCOL_CHANNEL_H

#include "editor/protocol/framing.h"
#include "editor/protocol/json.h"

#include <signal.h>

enum { CHANNEL_IN_MEMORY = -1 };

typedef struct {
    Json json;
    int input, output;
    MessageFraming framing;
    FramingResult next; // what has been taken from `framing` ahead of time
    FramingResult last; // what channel_receive took
    Buffer body;
    Buffer fault;
    Buffer sent; // all that was sent, if `output` is CHANNEL_IN_MEMORY
    bool ended;  // the input has ended, or the output is broken
    // If not NULL, the input ends once a signal has set this.
    const volatile sig_atomic_t *stop_signal;
} Channel;

typedef struct {
    json_t *message;   // any JSON value, for the caller to release; or NULL if it was malformed
    const char *fault; // then what was wrong, until the next call. It suits json_text.
} Incoming;

// With CHANNEL_IN_MEMORY, the input is only what framing_feed has given to `framing`. On failure
// it appends the cause to `why_not`.
bool channel_open(Channel *channel, int input, int output, Buffer *why_not);
// Takes standard input and output for itself. From then on, whatever else the process prints goes
// to standard error, whatever else it reads is empty, and a broken pipe raises no signal.
bool channel_open_standard(Channel *channel, Buffer *why_not);
void channel_close(Channel *channel);

// Whether channel_receive would return at once. It waits up to `seconds` for that to be so.
bool channel_is_ready(Channel *channel, double seconds);
// Waits for the next message. False when there will be no more.
bool channel_receive(Channel *channel, Incoming *incoming);
// Just after a fault, skims that message. It waits for one that is too large while more keeps
// coming.
Skimming channel_skim(Channel *channel);
// Sends and releases the message. NULL sends nothing.
void channel_send(Channel *channel, json_t *message);

#endif
