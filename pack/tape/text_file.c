#include "pack/tape/text_file.h"

#include "common/text/search.h"
#include "pack/stored_text.h"

#include <string.h>

enum { STRIDE = TAPE_BLOCK_SIZE + 1, BLOCK_LIMIT = ADDRESS_SPACE / TAPE_BLOCK_SIZE };
// A stopping motor makes a little noise. This much was a block, though its leader is gone.
enum { GARBLED_BLOCK = SHORTEST_TRAILER, LOST_BLOCK = 200 };
enum { SHORTEST_CUT_TEXT = 32, SHORTEST_REMNANT = 12, FLAW_LIMIT = 2, WORN_LEADER_NOISE = 8 };

static size_t least_of(size_t left, size_t right) {
    return left < right ? left : right;
}

static size_t count_data(const Tape *tape, size_t start, size_t count) {
    const size_t length = tape->bytes.length;
    return tape_count_data(tape, least_of(start, length), least_of(start + count, length));
}

bool tape_code_is_plain(uint8_t code) {
    return (code >= ' ' && code <= '~') || code == '\r' || code == '\n' || code == '\t';
}

// How many bytes come before the end mark; `count` if there is none.
static size_t text_length(TapeFileKind kind, const uint8_t *bytes, size_t count) {
    const bool is_document = kind == TAPE_FILE_DOCUMENT;
    const size_t from = is_document ? 0 : pack_object_name_end(bytes, count);
    const uint8_t *mark =
        memchr(bytes + from, is_document ? DOCUMENT_END : PAC_TEXT_END, count - from);
    return mark ? (size_t)(mark - bytes) : count;
}

// Graphics are rare in a source, but never 00, which is what follows a header or a command.
static bool resembles_text(const Tape *tape, TapeFileKind kind, size_t position) {
    const uint8_t *bytes = tape->bytes.bytes + position;
    const size_t length =
        text_length(kind, bytes, least_of(TAPE_BLOCK_SIZE, tape->bytes.length - position));
    size_t odd = 0;
    size_t zeros = 0;
    for (size_t i = pack_object_name_end(bytes, length); i < length; i++) {
        odd += !tape_code_is_plain(bytes[i]);
        zeros += bytes[i] == 0;
    }
    return odd * 4 <= length && zeros * 16 <= length;
}

static bool block_checks(const Tape *tape, size_t position) {
    return tape_checksum_fits(tape, position, TAPE_BLOCK_SIZE, tape->bytes.length);
}

// Behind a worn leader only the checksum shows where a block starts.
static bool starts_by_checksum(const Tape *tape, size_t position) {
    return tape->bytes.bytes[position] > LEADER_END && block_checks(tape, position);
}

// A wrong start fits the checksum one time in 256. If it is early, the true one fits too. If it is
// late, its checksum is a 00 of the next leader.
static bool start_is_sure(const Tape *tape, size_t position) {
    const uint8_t *bytes = tape->bytes.bytes;
    bool has_rival = bytes[position + TAPE_BLOCK_SIZE] == 0;
    for (size_t at = position + 1; at <= position + WORN_LEADER_NOISE; at++) {
        has_rival |= block_checks(tape, at) && (at == position + 1 || bytes[at - 1] == LEADER_END);
    }
    return bytes[position - 1] == LEADER_END || !has_rival;
}

static bool is_document_header(const Tape *tape, size_t position, bool *checks) {
    static const uint8_t usual[TAPE_HEADER_SIZE - DOCUMENT_NAME_LENGTH] = DOCUMENT_MARK;
    if (position + TAPE_HEADER_SIZE >= tape->bytes.length) {
        return false;
    }
    const uint8_t *bytes = tape->bytes.bytes + position + DOCUMENT_NAME_LENGTH;
    size_t flaws = 0;
    for (size_t i = 0; i < sizeof usual; i++) {
        flaws += bytes[i] == usual[i] ? 0 : usual[i] ? FLAW_LIMIT : 1;
    }
    *checks = flaws <= FLAW_LIMIT &&
              tape_checksum_fits(tape, position, TAPE_HEADER_SIZE, tape->bytes.length);
    return flaws <= (*checks ? 0 : FLAW_LIMIT);
}

// A Monitor's file whose header is lost may hold text too, but its blocks follow with no gap.
static bool is_pac_text(const Tape *tape, size_t position, bool *checks) {
    const uint8_t *bytes = tape->bytes.bytes + position;
    const size_t held = least_of(TAPE_BLOCK_SIZE, tape->bytes.length - position);
    const size_t length = text_length(TAPE_FILE_PAC_TEXT, bytes, held);
    if (!bytes_find(bytes, length, "\r\n", 2) ||
        !resembles_text(tape, TAPE_FILE_PAC_TEXT, position)) {
        return false;
    }
    const bool gap_follows =
        count_data(tape, position + STRIDE, SHORTEST_TRAILER) <= SHORTEST_LEADER;
    *checks = gap_follows && block_checks(tape, position);
    return *checks || (length < held ? bytes[length - 1] == '\n' && gap_follows
                                     : length >= SHORTEST_CUT_TEXT && gap_follows);
}

bool tape_text_starts(const Tape *tape, bool after_leader, TapeFileStart *file_start) {
    const size_t at = file_start->position;
    if (!after_leader && tape->bytes.bytes[at] <= LEADER_END) {
        return false;
    }
    bool checks = false;
    const bool is_document = is_document_header(tape, at, &checks);
    if (!(is_document || is_pac_text(tape, at, &checks)) || !(after_leader || checks)) {
        return false;
    }
    file_start->kind = is_document ? TAPE_FILE_DOCUMENT : TAPE_FILE_PAC_TEXT;
    file_start->checks = checks;
    return true;
}

// One line of text in 256 is followed by what a batch command would have for its checksum.
static bool begins_other_file(const Tape *tape, TapeFileKind kind, size_t position) {
    TapeFileStart other;
    if (!tape_find_file_start(tape, position - SHORTEST_LEADER - 1, position + 1, &other) ||
        !other.checks) {
        return false;
    }
    return other.kind == TAPE_FILE_COMMAND ? !resembles_text(tape, kind, position)
                                           : other.kind != TAPE_FILE_PAC_TEXT || kind != other.kind;
}

bool tape_has_text_remnant(const Tape *tape, size_t start, size_t end) {
    size_t run = 0;
    for (size_t at = start; at < end && run < SHORTEST_REMNANT; at++) {
        run = tape_code_is_plain(tape->bytes.bytes[at]) ? run + 1 : 0;
    }
    return run == SHORTEST_REMNANT;
}

// Blocks have no numbers, so one that is passed over would never be missed. Whatever might have
// been a block therefore counts as one, and `*is_found` says whether its start is known.
static bool find_next_block(const TapeFile *file, size_t *position, bool *is_found) {
    const Tape *tape = file->tape;
    const uint8_t *bytes = tape->bytes.bytes;
    size_t zeros = 0;
    size_t noise = 0;
    size_t lost = 0;
    size_t after_leader = 0;
    size_t first_noise = 0;
    for (size_t at = file->end;
         at + 1 < tape->bytes.length && noise < GARBLED_BLOCK && lost < LOST_BLOCK; at++) {
        const bool ends_leader = bytes[at] == LEADER_END && zeros >= SHORTEST_LEADER;
        if (ends_leader && begins_other_file(tape, file->kind, at + 1)) {
            break;
        }
        const bool may_start = ends_leader
                                   ? bytes[at + 1] != 0
                                   : noise <= WORN_LEADER_NOISE && starts_by_checksum(tape, at + 1);
        if (may_start && resembles_text(tape, file->kind, at + 1)) {
            *is_found = !tape_has_text_remnant(tape, file->end, at);
            *position = *is_found ? at + 1 : first_noise;
            return true;
        }
        after_leader = !after_leader && ends_leader && bytes[at + 1] ? at + 1 : after_leader;
        noise += count_data(tape, at, 1);
        lost += tape_heard(tape, at, HEARD_LOST);
        first_noise = !first_noise && noise + lost ? at : first_noise;
        zeros = bytes[at] ? 0 : zeros + 1;
    }
    *is_found = after_leader != 0;
    *position = after_leader ? after_leader : first_noise;
    return after_leader || noise >= GARBLED_BLOCK || lost >= LOST_BLOCK;
}

// True if the text ends in it. Damage can forge the mark, so a bad block needs a line's end too.
static bool read_block(TapeFile *file, size_t position, bool is_found) {
    TapeBlock block =
        tape_block_at(file->tape, position, TAPE_BLOCK_SIZE, file->tape->bytes.length);
    uint8_t *bytes = buffer_extend(&file->data, TAPE_BLOCK_SIZE);
    tape_block_judge(&block, 1, bytes);
    if (tape_block_is_usable(&block) && !(is_found && start_is_sure(file->tape, position))) {
        block.state = BLOCK_DOUBTFUL;
    }
    LIST_APPEND(&file->blocks, block);
    file->end = position + block.held;
    const size_t length = text_length(file->kind, bytes, TAPE_BLOCK_SIZE);
    const bool ends_line = length && (bytes[length - 1] == '\r' || bytes[length - 1] == '\n');
    return length < TAPE_BLOCK_SIZE && (tape_block_is_usable(&block) || ends_line);
}

void tape_text_read(TapeFile *file) {
    size_t position = file->start;
    bool is_found = true;
    bool has_more = true;
    if (file->kind == TAPE_FILE_DOCUMENT) {
        file->header_block =
            tape_block_at(file->tape, file->start, TAPE_HEADER_SIZE, file->tape->bytes.length);
        tape_block_judge(&file->header_block, 1, file->header);
        file->end = file->start + file->header_block.held;
        has_more = find_next_block(file, &position, &is_found);
    }
    file->data_start = has_more ? position : file->end;
    while (has_more && file->blocks.count < BLOCK_LIMIT) {
        has_more =
            !read_block(file, position, is_found) && find_next_block(file, &position, &is_found);
    }
}

bool tape_text_read_data(const Tape *tape, TapeFile *file) {
    const uint8_t *bytes = tape->bytes.bytes;
    size_t start = 0;
    size_t end = tape->bytes.length;
    while (start < end && !count_data(tape, start, 1)) {
        start++;
    }
    while (start < end && !count_data(tape, end - 1, 1)) {
        end--;
    }
    size_t odd = 0;
    for (size_t at = start; at < end; at++) {
        odd += bytes[at] && !tape_code_is_plain(bytes[at]);
    }
    // A leader's end or the Development Pac's mark shows a file that is damaged.
    if (start == end || bytes[start] == LEADER_END ||
        bytes_find(bytes + start, end - start, "\n\x03", 2) ||
        odd * 8 > tape_count_data(tape, start, end) ||
        !bytes_find(bytes + start, end - start, "\r\n", 2)) {
        return false;
    }
    *file = (TapeFile){.kind = TAPE_FILE_DATA,
                       .tape = tape,
                       .start = start,
                       .data_start = start,
                       .end = end,
                       .next_start = tape->bytes.length,
                       .copy_count = 1};
    buffer_append(&file->data, bytes + start, end - start);
    const TapeBlockState state =
        tape_bytes_are_sure(tape, start, end) ? BLOCK_GOOD : BLOCK_DOUBTFUL;
    LIST_APPEND(&file->blocks, (TapeBlock){.tape = tape, .position = start, .state = state});
    return true;
}

// Only the last block can hold the mark.
static size_t length_of_text(const TapeFile *file) {
    if (file->kind == TAPE_FILE_DATA || !file->blocks.count) {
        return file->data.length;
    }
    const size_t last = file->data.length - TAPE_BLOCK_SIZE;
    return last +
           text_length(file->kind, file->data.bytes + last,
                       least_of(file->blocks.items[file->blocks.count - 1].held, TAPE_BLOCK_SIZE));
}

bool tape_text_is_closed(const TapeFile *file) {
    return length_of_text(file) < least_of(file->data.length, tape_file_length_held(file));
}

ImageKind tape_text_kind(const TapeFile *file) {
    if (file->kind != TAPE_FILE_PAC_TEXT) {
        return file->kind == TAPE_FILE_DATA ? IMAGE_DATA : IMAGE_DOCUMENT;
    }
    const uint8_t *bytes = file->data.bytes;
    const bool has_record =
        bytes[0] == ':' && strspn((const char *)bytes + 1, "0123456789ABCDEF") >= 10;
    return has_record || pack_object_name_end(bytes, file->data.length) ? IMAGE_PAC_OBJECT
                                                                        : IMAGE_PAC_SOURCE;
}

Image *tape_text_image(const TapeFile *file) {
    Image *image = image_new(tape_text_kind(file), file->tape->path);
    image_put(image, 0, file->data.bytes, least_of(length_of_text(file), STORED_TEXT_LIMIT));
    if (file->kind == TAPE_FILE_DOCUMENT) {
        image_set_long_name(image, file->header);
    }
    return image;
}
