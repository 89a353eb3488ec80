#include "editor/protocol/channel.h"

#include "common/clock.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

enum { FOREVER = -1, SILENCE_MILLISECONDS = 500 };

bool channel_open(Channel *channel, int input, int output, Buffer *why_not) {
    *channel = (Channel){.input = input, .output = output};
    return json_open(&channel->json, why_not);
}

bool channel_open_standard(Channel *channel, Buffer *why_not) {
    const int input = fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    const int output = fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
    const int nothing = input < 0 || output < 0 ? -1 : open("/dev/null", O_RDWR);
    if (nothing < 0) {
        buffer_printf(why_not, "cannot use standard input and output: %s", strerror(errno));
        return false;
    }
    // If standard error was closed, `nothing` has taken its place.
    dup2(nothing, STDIN_FILENO);
    dup2(STDERR_FILENO, STDOUT_FILENO);
    if (nothing != STDERR_FILENO) {
        close(nothing);
    }
    signal(SIGPIPE, SIG_IGN);
    return channel_open(channel, input, output, why_not);
}

void channel_close(Channel *channel) {
    if (channel->input != CHANNEL_IN_MEMORY) {
        close(channel->input);
    }
    if (channel->output != CHANNEL_IN_MEMORY) {
        close(channel->output);
    }
    framing_free(&channel->framing);
    buffer_free(&channel->body);
    buffer_free(&channel->fault);
    buffer_free(&channel->sent);
}

// False if nothing came in time.
static bool read_more(Channel *channel, int milliseconds) {
    if (channel->input == CHANNEL_IN_MEMORY || (channel->stop_signal && *channel->stop_signal)) {
        channel->ended = true;
        return true;
    }
    if (poll(&(struct pollfd){channel->input, POLLIN}, 1, milliseconds) <= 0) {
        return false;
    }
    uint8_t bytes[1 << 16];
    const ssize_t count = read(channel->input, bytes, sizeof bytes);
    if (count > 0) {
        framing_feed(&channel->framing, bytes, (size_t)count);
    } else if (count == 0 || (errno != EINTR && errno != EAGAIN)) {
        channel->ended = true;
    }
    return true;
}

static bool has_news(Channel *channel) {
    if (channel->next == FRAMING_INCOMPLETE) {
        channel->next = framing_next(&channel->framing, &channel->body);
    }
    return channel->next != FRAMING_INCOMPLETE || channel->ended;
}

bool channel_is_ready(Channel *channel, double seconds) {
    const double deadline = clock_now() + seconds;
    while (!has_news(channel)) {
        const double left = deadline - clock_now();
        if (!read_more(channel, left > 0 ? (int)(left * 1000) + 1 : 0) && left <= 0) {
            return false;
        }
    }
    return true;
}

bool channel_receive(Channel *channel, Incoming *incoming) {
    while (!has_news(channel)) {
        read_more(channel, FOREVER);
    }
    const FramingResult result = channel->last = channel->next;
    channel->next = FRAMING_INCOMPLETE;
    Buffer *fault = &channel->fault;
    buffer_truncate(fault, 0);
    *incoming = (Incoming){0};
    switch (result) {
    case FRAMING_INCOMPLETE:
        return false;
    case FRAMING_MESSAGE:
        incoming->message =
            json_parse(&channel->json, buffer_text(&channel->body), channel->body.length, fault);
        break;
    case FRAMING_BAD_HEADER:
        buffer_printf(fault, "expected a Content-Length header and a blank line, within %d bytes",
                      MESSAGE_HEADER_LIMIT);
        break;
    case FRAMING_TOO_LARGE:
        buffer_printf(fault, "the message is larger than the limit of %d MB",
                      MESSAGE_BODY_LIMIT >> 20);
        break;
    case FRAMING_CUT_SHORT:
        buffer_append_text(fault, "the message is shorter than its Content-Length");
        break;
    }
    incoming->fault = incoming->message ? NULL : buffer_text(fault);
    return true;
}

Skimming channel_skim(Channel *channel) {
    Skimming skimming = {0};
    if (channel->last == FRAMING_TOO_LARGE) {
        size_t ahead = 0;
        while (framing_skim_body(&channel->framing, &skimming, &ahead) && !channel->ended &&
               read_more(channel, SILENCE_MILLISECONDS)) {
        }
    } else if (channel->last != FRAMING_BAD_HEADER) {
        skimming_feed(&skimming, buffer_text(&channel->body), channel->body.length);
    }
    return skimming;
}

static bool write_all(int output, const Buffer *bytes) {
    for (size_t done = 0; done < bytes->length;) {
        const ssize_t count = write(output, bytes->bytes + done, bytes->length - done);
        if (count >= 0) {
            done += (size_t)count;
        } else if (errno == EAGAIN) {
            poll(&(struct pollfd){output, POLLOUT}, 1, FOREVER);
        } else if (errno != EINTR) {
            return false;
        }
    }
    return true;
}

void channel_send(Channel *channel, json_t *message) {
    if (!message) {
        return;
    }
    Buffer body = {0};
    json_print(&channel->json, message, &body);
    json_release(&channel->json, message);
    framing_wrap(&channel->sent, body.bytes, body.length);
    buffer_free(&body);
    if (channel->output != CHANNEL_IN_MEMORY) {
        channel->ended |= !write_all(channel->output, &channel->sent);
        buffer_truncate(&channel->sent, 0);
    }
}
