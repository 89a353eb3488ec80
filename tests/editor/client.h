// Plays the editor in a unit test: it starts one of sorc's servers, and talks to it over pipes.
// Anything unexpected fails the test, as does a minute of silence.
#ifndef TESTS_EDITOR_CLIENT_H
#define TESTS_EDITOR_CLIENT_H

#include "editor/protocol/channel.h"

#include <sys/types.h>

typedef struct {
    Channel channel;
    const Json *json;
    pid_t server;
    json_t *received; // an array of all that has come, which keeps it alive
} Client;

// Starts `$BUILD/sorc COMMAND` in the current folder.
void client_start(Client *client, const char *command);
// Closes the server's input, and returns its exit status.
int client_finish(Client *client);

// Sends the bytes as they are, with no header.
void client_send_bytes(Client *client, const void *bytes, size_t count);
// Sends the text as a message, with each ' turned into " so that C strings stay readable.
void client_send(Client *client, const char *format, ...) PRINTF_LIKE(2, 3);
// Sends `count` such messages in one write: `first`, copies of `filler`, and `last`.
void client_send_burst(Client *client, const char *first, const char *filler, const char *last,
                       size_t count);
// Sends and releases the message.
void client_send_json(Client *client, json_t *message);
// The next message, which lasts until client_finish.
json_t *client_receive(Client *client);

// Whether `value` fits the pattern, which is JSON with ' for ". An object may have more members
// than the pattern names, and one that is null there may be absent. An array has as many items.
bool client_matches(const Client *client, const json_t *value, const char *pattern);
// Fails, showing both, unless it fits.
void client_expect(const Client *client, const json_t *value, const char *format, ...)
    PRINTF_LIKE(3, 4);

#endif
