#include "pack/tape/scan.h"
#include "pack/tape/text_file.h"

#include <ctype.h>

// A worn leader still has this many zeros among its last bytes.
enum { WORN_SPAN = 24, WORN_ZEROS = 16 };
enum {
    HEADER_SPAN = TAPE_HEADER_SIZE + 1,
    SECOND_LEADER_REACH = 3 * LEADER_ZEROS,
    NOISE_REACH = 16
};

static size_t clip(const Tape *tape, size_t position) {
    return position < tape->bytes.length ? position : tape->bytes.length;
}

static size_t count_data(const Tape *tape, size_t start, size_t count) {
    return tape_count_data(tape, clip(tape, start), clip(tape, start + count));
}

static bool has_mark(const Tape *tape, size_t position, uint8_t mark) {
    return position + HEADER_MARK < tape->bytes.length &&
           tape->bytes.bytes[position + HEADER_MARK] == mark;
}

static bool header_checks(const Tape *tape, size_t position) {
    return tape_checksum_fits(tape, position, TAPE_HEADER_SIZE, tape->bytes.length);
}

static bool leader_follows(const Tape *tape, size_t position) {
    return position + HEADER_SPAN + SHORTEST_LEADER < tape->bytes.length &&
           count_data(tape, position + HEADER_SPAN, SHORTEST_LEADER) <= 2;
}

static bool is_foreign_header(const Tape *tape, size_t position) {
    return has_mark(tape, position, PROCESSOR_TECHNOLOGY_MARK) && header_checks(tape, position) &&
           tape->bytes.bytes[position] != 0;
}

// The length of a line of text at `position` with its 0D, allowing `flaws` other codes; or 0.
static size_t command_length(const Tape *tape, size_t position, size_t flaws) {
    const size_t end = clip(tape, position + BATCH_COMMAND_LIMIT + 1);
    for (size_t at = position; at < end; at++) {
        const uint8_t code = tape->bytes.bytes[at];
        if (code == BATCH_COMMAND_END) {
            return at + 1 - position;
        }
        if ((code < ' ' || code > '~') && flaws-- == 0) {
            break;
        }
    }
    return 0;
}

// One line of a text in 256 is followed by what a command would have for its checksum.
static bool text_goes_on(const Tape *tape, size_t position) {
    size_t plain = 0;
    for (size_t at = position; at < clip(tape, position + SHORTEST_LEADER); at++) {
        plain += tape_code_is_plain(tape->bytes.bytes[at]);
    }
    return plain >= SHORTEST_LEADER - 2 && !tape_heard(tape, position, HEARD_AFTER_PAUSE);
}

static bool is_command(const Tape *tape, TapeFileStart *file_start) {
    const size_t position = file_start->position;
    file_start->length = command_length(tape, position, 0);
    if (file_start->length &&
        tape_checksum_fits(tape, position, file_start->length, tape->bytes.length)) {
        file_start->checks = !text_goes_on(tape, position + file_start->length + 1);
        return file_start->checks;
    }
    // A damaged command is known by still looking like one, with no other data beside it.
    file_start->length = command_length(tape, position, 2);
    const uint8_t *text = tape->bytes.bytes + position;
    const size_t after = position + file_start->length + 1;
    return file_start->length > 2 && (isalpha(text[0]) || isalpha(text[1])) &&
           !has_mark(tape, position, SORCERER_MARK) &&
           (tape_heard(tape, after, HEARD_AFTER_PAUSE) ||
            !count_data(tape, after, SHORTEST_LEADER));
}

// Noise in a leader is followed by zeros and 01 too, but then by a header of its own.
static bool data_leader_follows(const Tape *tape, size_t position) {
    const size_t end = clip(tape, position + HEADER_SPAN + SECOND_LEADER_REACH);
    size_t noise = 0;
    for (size_t at = position + HEADER_SPAN; at < end && noise <= NOISE_REACH; at++) {
        if (tape->bytes.bytes[at] == LEADER_END && tape->bytes.bytes[at - 1] == 0) {
            TapeFileStart next = {.position = at + 1};
            const size_t zeros = at - position - HEADER_SPAN;
            const bool header = has_mark(tape, at + 1, SORCERER_MARK) &&
                                (header_checks(tape, at + 1) || leader_follows(tape, at + 1));
            return zeros >= LEADER_ZEROS - NOISE_REACH && !header &&
                   !is_foreign_header(tape, at + 1) && !is_command(tape, &next) &&
                   (zeros == LEADER_ZEROS || !leader_follows(tape, at + 1));
        }
        noise += count_data(tape, at, 1);
    }
    return false;
}

static bool is_damaged_header(const Tape *tape, size_t position, bool after_leader) {
    if (after_leader && has_mark(tape, position, SORCERER_MARK)) {
        return true;
    }
    if (after_leader && position + HEADER_SPAN > tape->bytes.length) {
        return position <= LEAD_IN_ZEROS + SECOND_LEADER_REACH ||
               isupper(tape->bytes.bytes[position]);
    }
    // A header whose checksum fits but whose mark is unknown is meant for the program's own loader.
    return count_data(tape, position, HEADER_SPAN) >= TAPE_NAME_LENGTH &&
           (after_leader || has_mark(tape, position, SORCERER_MARK)) &&
           !header_checks(tape, position) && leader_follows(tape, position) &&
           data_leader_follows(tape, position);
}

static bool is_headerless(const Tape *tape, size_t position) {
    const size_t limit = tape->bytes.length;
    return count_data(tape, position, SHORTEST_LEADER) &&
           (tape_checksum_fits(tape, position, TAPE_BLOCK_SIZE, limit) ||
            tape_measure_blocks(tape, position, limit) >= SHORTEST_LEADER);
}

static bool is_array(const Tape *tape, size_t position) {
    const uint8_t *bytes = tape->bytes.bytes;
    size_t marks = 0;
    while (marks < ARRAY_MARK_COUNT && position + marks < tape->bytes.length &&
           bytes[position + marks] == ARRAY_MARK) {
        marks++;
    }
    return marks == ARRAY_MARK_COUNT;
}

// Just ahead of a sound header, a leader's noise may look like damage, and a U in the name like the
// mark of an earlier header. Should that check by chance, the one behind a 01 is preferred.
static bool sound_header_is_near(const Tape *tape, size_t position, bool behind_leader_end) {
    for (size_t at = position + 1; at <= position + HEADER_SPAN; at++) {
        if (has_mark(tape, at, SORCERER_MARK) && header_checks(tape, at) &&
            (!behind_leader_end || tape->bytes.bytes[at - 1] == LEADER_END)) {
            return true;
        }
    }
    return false;
}

static bool classify(const Tape *tape, bool after_leader, bool after_worn_leader,
                     TapeFileStart *file_start) {
    const size_t at = file_start->position;
    file_start->kind = TAPE_FILE_PROGRAM;
    file_start->checks = (has_mark(tape, at, SORCERER_MARK) && header_checks(tape, at) &&
                          (after_worn_leader || leader_follows(tape, at))) ||
                         (after_leader && is_foreign_header(tape, at) &&
                          !is_command(tape, &(TapeFileStart){.position = at}));
    if (!(file_start->checks && after_leader) &&
        sound_header_is_near(tape, at, file_start->checks)) {
        return false;
    }
    if (file_start->checks || !after_worn_leader) {
        return file_start->checks;
    }
    if (after_leader && is_command(tape, file_start)) {
        file_start->kind = TAPE_FILE_COMMAND;
        return true;
    }
    if (is_damaged_header(tape, at, after_leader)) {
        return true;
    }
    file_start->kind = TAPE_FILE_HEADERLESS;
    return after_leader && is_headerless(tape, at);
}

bool tape_find_file_start(const Tape *tape, size_t from, size_t to, TapeFileStart *file_start) {
    const uint8_t *bytes = tape->bytes.bytes;
    size_t zeros = 0;        // just before the byte before `at`
    size_t recent_zeros = 0; // likewise, among the last WORN_SPAN
    size_t leader = from;
    for (size_t at = from; at < to && at < tape->bytes.length; at++) {
        const bool after_zero = at == from || bytes[at - 1] == 0;
        const bool after_leader =
            at > from && zeros >= SHORTEST_LEADER && bytes[at - 1] == LEADER_END;
        const bool after_worn_leader = after_leader || recent_zeros >= WORN_ZEROS;
        *file_start = (TapeFileStart){.leader = after_worn_leader ? leader : at, .position = at};
        if (bytes[at] == ARRAY_MARK && is_array(tape, at) &&
            (after_zero || at - from < NOISE_REACH || tape_heard(tape, at, HEARD_AFTER_PAUSE))) {
            file_start->kind = TAPE_FILE_ARRAY;
            file_start->leader = after_zero ? leader : at;
            return true;
        }
        if (after_worn_leader && tape_text_starts(tape, after_leader, file_start)) {
            return true;
        }
        if ((after_leader || has_mark(tape, at, SORCERER_MARK)) &&
            classify(tape, after_leader, after_worn_leader, file_start)) {
            return true;
        }
        if (at > from) {
            zeros = after_zero ? zeros + 1 : 0;
            recent_zeros += !tape_count_data(tape, at - 1, at);
            recent_zeros -=
                at > from + WORN_SPAN && !tape_count_data(tape, at - 1 - WORN_SPAN, at - WORN_SPAN);
        }
        const bool paused = tape_heard(tape, at, HEARD_AFTER_PAUSE) && recent_zeros < WORN_ZEROS;
        if (paused || (bytes[at] != 0 && recent_zeros < WORN_ZEROS && zeros < SHORTEST_LEADER)) {
            leader = paused && bytes[at] == 0 ? at : at + 1;
        }
    }
    return false;
}
