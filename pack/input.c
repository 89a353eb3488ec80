#include "pack/input.h"

#include "common/files/file.h"
#include "common/text/foreign.h"
#include "common/text/search.h"
#include "common/text/text.h"
#include "pack/format.h"
#include "pack/sound/kind.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { CHUNK_SIZE = 65536 };
static const uint64_t piped_audio_limit = UINT64_C(4) << 30;

static bool cannot_read(const PackInput *input) {
    return report_error(input->context, in_file(input->path), "cannot read: %s", strerror(errno));
}

// Reads on until `content` is longer than `length`, or the file ends.
static bool read_past(PackInput *input, size_t length) {
    Buffer *content = &input->content;
    while (content->length <= length) {
        const size_t before = content->length;
        const ssize_t count =
            read(input->descriptor, buffer_extend(content, CHUNK_SIZE), CHUNK_SIZE);
        buffer_truncate(content, before + (count > 0 ? (size_t)count : 0));
        if (count == 0) {
            break;
        }
        if (count < 0 && errno != EINTR) {
            return cannot_read(input);
        }
    }
    return true;
}

static bool copy_pipe(PackInput *input, FILE *copy) {
    uint8_t chunk[CHUNK_SIZE];
    input->size = fwrite(input->content.bytes, 1, input->content.length, copy);
    for (ssize_t count; !ferror(copy) && (count = read(input->descriptor, chunk, sizeof chunk));) {
        if (count < 0 && errno != EINTR) {
            return cannot_read(input);
        }
        input->size += fwrite(chunk, 1, count > 0 ? (size_t)count : 0, copy);
        if (input->size > piped_audio_limit) {
            return report_error(input->context, in_file(input->path),
                                "audio from a pipe is longer than the limit of 4 GB");
        }
    }
    return (fflush(copy) == 0 && !ferror(copy) && dup2(fileno(copy), input->descriptor) >= 0) ||
           cannot_read(input);
}

// libsndfile seeks, so audio from a pipe goes to a temporary file first.
static bool make_seekable(PackInput *input) {
    FILE *copy = tmpfile();
    if (!copy) {
        return cannot_read(input);
    }
    const bool ok = copy_pipe(input, copy);
    fclose(copy);
    return ok;
}

static void decode_text(PackInput *input) {
    Context quiet = {0};
    buffer_append(&input->text, input->content.bytes, input->content.length);
    input->is_text = text_decode(&quiet, input->path, &input->text);
    context_free(&quiet);
}

// With --load, any file is raw bytes.
static bool check_not_foreign(const PackInput *input) {
    const bool is_taken = input->options->has_load || pack_is_picture(input);
    const char *kind = is_taken ? NULL : foreign_file_kind(&input->content);
    return !kind || report_error(input->context, in_file(input->path), "this is %s", kind);
}

static bool check_not_empty(const PackInput *input) {
    return input->content.length > 0 ||
           report_error(input->context, in_file(input->path), "the file is empty");
}

// What an editor holds is never audio, so it needs no descriptor.
static bool open_unsaved(PackInput *input) {
    input->descriptor = -1;
    if (!file_read(input->context, input->path, &input->content) || !check_not_empty(input)) {
        return false;
    }
    input->size = input->content.length;
    decode_text(input);
    return true;
}

bool pack_input_open(PackInput *input, Context *context, const char *path,
                     const PackOptions *options) {
    *input = (PackInput){.context = context, .path = path, .options = options};
    if (provider_find(context->provider, path)) {
        return open_unsaved(input);
    }
    input->descriptor = file_open(context, path);
    if (input->descriptor < 0 || !read_past(input, SOUND_SIGNATURE_LENGTH) ||
        !check_not_empty(input)) {
        return false;
    }
    struct stat status;
    const bool regular = fstat(input->descriptor, &status) == 0 && S_ISREG(status.st_mode);
    input->size = regular ? (uint64_t)status.st_size : 0;
    input->is_audio = sound_has_signature(&input->content, path);
    if (input->is_audio) {
        return regular || make_seekable(input);
    }
    if (!check_not_foreign(input) ||
        (input->size <= FILE_SIZE_LIMIT && !read_past(input, FILE_SIZE_LIMIT))) {
        return false;
    }
    if (input->size > FILE_SIZE_LIMIT || input->content.length > FILE_SIZE_LIMIT) {
        return report_error(context, in_file(path), "the file is larger than the limit of %d MB",
                            FILE_SIZE_LIMIT >> 20);
    }
    input->size = input->content.length;
    decode_text(input);
    return true;
}

bool pack_input_replace(PackInput *input, const char *path, const Buffer *bytes) {
    pack_input_close(input);
    input->path = path;
    input->size = bytes->length;
    buffer_append(&input->content, bytes->bytes, bytes->length);
    decode_text(input);
    return check_not_empty(input);
}

void pack_input_close(PackInput *input) {
    if (input->descriptor >= 0) {
        close(input->descriptor);
    }
    buffer_free(&input->content);
    buffer_free(&input->text);
    input->descriptor = -1;
}

static bool is_blank(char character) {
    return character == ' ' || character == '\t';
}

bool pack_input_next_line(const PackInput *input, PackLine *line) {
    while (input->is_text && line->next < input->text.length) {
        const char *start = buffer_text(&input->text) + line->next;
        const char *end = text_line_end(start);
        line->where = (Location){input->path, line->where.line + 1, 1, start};
        line->next += (size_t)(end - start) + 1;
        while (start < end && is_blank(*start)) {
            start++;
        }
        while (start < end && is_blank(end[-1])) {
            end--;
        }
        line->text = start;
        line->length = (size_t)(end - start);
        if (line->length) {
            return true;
        }
    }
    return false;
}

Location pack_line_location(const PackLine *line, size_t offset) {
    Location where = line->where;
    where.column = (uint32_t)((size_t)(line->text - where.line_text) + offset + 1);
    return where;
}

int pack_hex_digit(char character) {
    const int letter = (character | 0x20) - 'a';
    if (character >= '0' && character <= '9') {
        return character - '0';
    }
    return letter >= 0 && letter < 6 ? letter + 10 : -1;
}
