#include "tests/editor/client.h"

#include "tests/support/unit.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_SECONDS = 60 };

static void open_pipe(int ends[2]) {
    assert_int_equal(pipe(ends), 0);
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
}

void client_start(Client *client, const char *command) {
    const char *build = getenv("BUILD");
    assert_non_null(build);
    char *program = format_string("%s/sorc", build);
    int requests[2], answers[2];
    open_pipe(requests);
    open_pipe(answers);
    *client = (Client){.server = fork()};
    assert_true(client->server >= 0);
    if (client->server == 0) {
        dup2(requests[0], STDIN_FILENO);
        dup2(answers[1], STDOUT_FILENO);
        execl(program, program, command, (char *)NULL);
        _exit(127);
    }
    free(program);
    close(requests[0]);
    close(answers[1]);
    signal(SIGPIPE, SIG_IGN);
    fcntl(requests[1], F_SETFL, O_NONBLOCK);
    Buffer why_not = {0};
    if (!channel_open(&client->channel, answers[0], requests[1], &why_not)) {
        fail_msg("%s", buffer_text(&why_not));
    }
    client->json = &client->channel.json;
    client->received = client->json->json_array();
}

// NULL once the server has closed its output.
static json_t *receive(Client *client) {
    if (!channel_is_ready(&client->channel, PATIENCE_SECONDS)) {
        kill(client->server, SIGKILL);
        fail_msg("the server does not answer");
    }
    Incoming incoming;
    if (channel_receive(&client->channel, &incoming) && !incoming.message) {
        fail_msg("the server broke the protocol: %s", incoming.fault);
    }
    json_add(client->json, client->received, incoming.message);
    return incoming.message;
}

json_t *client_receive(Client *client) {
    json_t *message = receive(client);
    if (!message) {
        fail_msg("the server has ended");
    }
    return message;
}

int client_finish(Client *client) {
    Channel *channel = &client->channel;
    close(channel->output);
    channel->output = CHANNEL_IN_MEMORY;
    while (receive(client)) {
    }
    assert_int_equal(channel->framing.start, channel->framing.input.length);
    int status = 0;
    assert_int_equal(waitpid(client->server, &status, 0), client->server);
    json_release(client->json, client->received);
    channel_close(channel);
    assert_true(WIFEXITED(status));
    return WEXITSTATUS(status);
}

// It reads as it writes, or each side could wait for the other with a full pipe.
void client_send_bytes(Client *client, const void *bytes, size_t count) {
    Channel *channel = &client->channel;
    for (size_t done = 0; done < count;) {
        struct pollfd pipes[] = {{channel->output, POLLOUT}, {channel->input, POLLIN}};
        assert_true(poll(pipes, 2, PATIENCE_SECONDS * 1000) > 0);
        if (pipes[0].revents) {
            const ssize_t written =
                write(channel->output, (const uint8_t *)bytes + done, count - done);
            assert_true(written > 0);
            done += (size_t)written;
        } else {
            uint8_t answer[4096];
            const ssize_t length = read(channel->input, answer, sizeof answer);
            assert_true(length > 0);
            framing_feed(&channel->framing, answer, (size_t)length);
        }
    }
}

static void send_body(Client *client, const char *body) {
    Buffer framed = {0};
    framing_wrap(&framed, body, strlen(body));
    client_send_bytes(client, framed.bytes, framed.length);
    buffer_free(&framed);
}

static char *with_double_quotes(char *text) {
    for (char *at = text; (at = strchr(at, '\'')); at++) {
        *at = '"';
    }
    return text;
}

void client_send(Client *client, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = with_double_quotes(format_string_list(format, arguments));
    va_end(arguments);
    send_body(client, text);
    free(text);
}

void client_send_burst(Client *client, const char *first, const char *filler, const char *last,
                       size_t count) {
    Buffer all = {0};
    for (size_t i = 1; i <= count; i++) {
        char *text = with_double_quotes(copy_string(i == 1 ? first : i < count ? filler : last));
        framing_wrap(&all, text, strlen(text));
        free(text);
    }
    client_send_bytes(client, all.bytes, all.length);
    buffer_free(&all);
}

void client_send_json(Client *client, json_t *message) {
    assert_non_null(message);
    Buffer text = {0};
    json_print(client->json, message, &text);
    json_release(client->json, message);
    send_body(client, buffer_text(&text));
    buffer_free(&text);
}

static bool fits(const Json *json, const json_t *value, json_t *pattern) {
    bool ok = true;
    if (json_is_object(pattern) && json_is_object(value)) {
        for (void *at = json->json_object_iter(pattern); ok && at;
             at = json->json_object_iter_next(pattern, at)) {
            const char *name = json->json_object_iter_key(at);
            ok = fits(json, json->json_object_getn(value, name, strlen(name)),
                      json->json_object_iter_value(at));
        }
        return ok;
    }
    if (json_is_array(pattern) && json_is_array(value)) {
        ok = json_count(json, pattern) == json_count(json, value);
        for (size_t i = 0; ok && i < json_count(json, pattern); i++) {
            ok = fits(json, json_item(json, value, i), json_item(json, pattern, i));
        }
        return ok;
    }
    return value ? json->json_equal(value, pattern) : json_is_null(pattern);
}

bool client_matches(const Client *client, const json_t *value, const char *pattern) {
    char *text = with_double_quotes(copy_string(pattern));
    Buffer why_not = {0};
    json_t *wanted = json_parse(client->json, text, strlen(text), &why_not);
    if (!wanted) {
        fail_msg("%s: %s", buffer_text(&why_not), text);
    }
    const bool ok = fits(client->json, value, wanted);
    json_release(client->json, wanted);
    free(text);
    return ok;
}

void client_expect(const Client *client, const json_t *value, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *pattern = format_string_list(format, arguments);
    va_end(arguments);
    if (!client_matches(client, value, pattern)) {
        Buffer text = {0};
        json_print(client->json, value, &text);
        fail_msg("expected %s\nbut got %s", pattern, buffer_text(&text));
    }
    free(pattern);
}
