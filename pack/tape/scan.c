#include "pack/tape/scan.h"

#include "pack/tape/text_file.h"

enum { SECOND_LEADER_LIMIT = 8192, LEADER_NOISE_LIMIT = 256, WHOLE_LEADER = LEADER_ZEROS - 4 };

// Where the next header or command that checks has its leader, if that is before `to`.
static size_t next_sound_file(const Tape *tape, size_t from, size_t to) {
    TapeFileStart file_start;
    for (; tape_find_file_start(tape, from, to, &file_start);
         from = file_start.position + ARRAY_MARK_COUNT) {
        if (file_start.checks) {
            return file_start.leader;
        }
    }
    return tape->bytes.length;
}

// The Monitor takes the first 01 after ten zeros. Noise can forge that or hide it, so the first
// block's checksum decides among the likely places.
static size_t find_data(const Tape *tape, size_t from, size_t length) {
    const uint8_t *bytes = tape->bytes.bytes;
    const size_t limit = tape->bytes.length;
    const size_t first = length < TAPE_BLOCK_SIZE ? length : TAPE_BLOCK_SIZE;
    const size_t usual = from + LEADER_ZEROS + 1;
    const bool usual_is_quiet =
        usual <= limit && tape_count_data(tape, from, usual) < LEADER_ZEROS / 4;
    if (usual_is_quiet && bytes[usual - 1] == LEADER_END &&
        tape_checksum_fits(tape, usual, first, limit)) {
        return usual;
    }
    size_t strict = 0;
    size_t zeros = 0;
    size_t noise = 0;
    for (size_t at = from; at < limit && at < from + SECOND_LEADER_LIMIT; at++) {
        if (bytes[at] == LEADER_END && (zeros >= SHORTEST_LEADER || at > from + SHORTEST_LEADER)) {
            const bool is_strict = zeros >= SHORTEST_LEADER;
            if ((is_strict || (!strict && noise * 2 < at - from)) &&
                tape_checksum_fits(tape, at + 1, first, limit)) {
                return at + 1;
            }
            strict = is_strict && !strict && noise * 2 < at - from ? at + 1 : strict;
        }
        zeros = bytes[at] ? 0 : zeros + 1;
        noise += tape_count_data(tape, at, at + 1);
        if (noise > (strict ? SHORTEST_LEADER : LEADER_NOISE_LIMIT)) {
            break;
        }
    }
    const bool usual_ends_leader = usual_is_quiet && (bytes[usual - 1] != 0 || bytes[usual] != 0);
    return strict && !usual_ends_leader ? strict : usual < limit ? usual : limit;
}

static void read_data(TapeFile *file, size_t length) {
    const Tape *tape = file->tape;
    tape_file_read_blocks(file, length, tape->bytes.length);
    size_t sound = 0;
    while (sound < file->blocks.count && tape_block_is_usable(&file->blocks.items[sound])) {
        sound++;
    }
    if (sound == file->blocks.count) {
        return;
    }
    // A save that was broken off runs into the next file.
    const size_t from =
        sound ? file->blocks.items[sound].position : file->start + TAPE_HEADER_SIZE + 1;
    const size_t limit = next_sound_file(tape, from, file->end + LEAD_IN_ZEROS);
    if (limit < file->end) {
        file->data_start = file->data_start < limit ? file->data_start : limit;
        tape_file_read_blocks(file, length, limit);
    }
    const size_t measured = tape_measure_blocks(tape, file->data_start, limit);
    file->true_length = measured != length && measured > sound * TAPE_BLOCK_SIZE ? measured : 0;
}

// With no header to trust, the data runs as far as its checksums do, or up to the next file.
static size_t guess_length(const TapeFile *file) {
    const Tape *tape = file->tape;
    const size_t longest = file->data_start + ADDRESS_SPACE;
    size_t limit = next_sound_file(tape, file->data_start, longest);
    const size_t measured = tape_measure_blocks(tape, file->data_start, limit);
    limit = limit < longest ? limit : longest;
    while (limit > file->data_start && !tape_count_data(tape, limit - 1, limit)) {
        limit--;
    }
    const size_t span = limit > file->data_start ? limit - file->data_start : 0;
    return measured ? measured : span - (span + TAPE_BLOCK_SIZE) / (TAPE_BLOCK_SIZE + 1);
}

static void read_program(TapeFile *file) {
    const Tape *tape = file->tape;
    const size_t after = file->start + TAPE_HEADER_SIZE + 1;
    file->header_block = tape_block_at(tape, file->start, TAPE_HEADER_SIZE, tape->bytes.length);
    tape_block_judge(&file->header_block, 1, file->header);
    if (file->header_block.state == BLOCK_MISSING) {
        file->data_start = file->end = tape->bytes.length;
        return;
    }
    const size_t length = word_at(file->header + HEADER_LENGTH);
    const bool foreign =
        tape_file_has_header(file) && file->header[HEADER_MARK] == PROCESSOR_TECHNOLOGY_MARK;
    file->data_start = foreign ? after : find_data(tape, after, length);
    read_data(file, tape_file_has_header(file) ? length : guess_length(file));
}

static void read_command(TapeFile *file, size_t length) {
    TapeBlock block = tape_block_at(file->tape, file->start, length, file->tape->bytes.length);
    tape_block_judge(&block, 1, buffer_extend(&file->data, length));
    LIST_APPEND(&file->blocks, block);
    file->end = file->start + block.held;
}

// Nothing marks an array's end, and its last values may be 0. Before another file, the zeros that
// a leader and a lead-in would account for are not its own.
static size_t find_array_end(const Tape *tape, size_t start) {
    const size_t length = tape->bytes.length;
    const size_t longest = length - start < ADDRESS_SPACE ? length : start + ADDRESS_SPACE;
    for (size_t at = start + 1; at < longest; at++) {
        if (tape_heard(tape, at, HEARD_AFTER_PAUSE) && (at - start) % ARRAY_NUMBER_SIZE == 0) {
            return at;
        }
    }
    TapeFileStart next;
    for (size_t from = start; tape_find_file_start(tape, from, longest, &next);
         from = next.position + 1) {
        if (next.checks ||
            (next.kind == TAPE_FILE_ARRAY && (next.position - start) % ARRAY_NUMBER_SIZE == 0)) {
            size_t end = next.position;
            const size_t leader = next.checks ? LEADER_ZEROS + 1 : 0;
            end = end - next.leader >= leader ? end - leader : next.leader;
            end -= end >= next.leader + LEAD_IN_ZEROS ? LEAD_IN_ZEROS : 0;
            return end + (start - end) % ARRAY_NUMBER_SIZE;
        }
    }
    return longest;
}

static void read_array(TapeFile *file) {
    const Tape *tape = file->tape;
    file->data_start = file->start + ARRAY_MARK_COUNT;
    file->end = find_array_end(tape, file->data_start);
    const size_t length = file->end - file->data_start;
    buffer_append(&file->data, tape->bytes.bytes + file->data_start, length);
    TapeBlock block = {.tape = tape, .position = file->data_start};
    if (length % ARRAY_NUMBER_SIZE || length == 0) {
        block.state = BLOCK_BAD;
    } else if (!tape_bytes_are_sure(tape, file->data_start, file->end)) {
        block.state = BLOCK_DOUBTFUL;
    }
    LIST_APPEND(&file->blocks, block);
}

static TapeFile read_file(const Tape *tape, const TapeFileStart *file_start) {
    TapeFile file = {.kind = file_start->kind,
                     .tape = tape,
                     .start = file_start->position,
                     .data_start = file_start->position,
                     .next_start = tape->bytes.length,
                     .copy_count = 1};
    if (file_start->kind == TAPE_FILE_PROGRAM) {
        read_program(&file);
    } else if (file_start->kind == TAPE_FILE_HEADERLESS) {
        read_data(&file, guess_length(&file));
    } else if (file_start->kind == TAPE_FILE_COMMAND) {
        read_command(&file, file_start->length);
    } else if (tape_file_is_from_cartridge(&file)) {
        tape_text_read(&file);
    } else {
        read_array(&file);
    }
    return file;
}

// After a file, blocks behind a sound leader are for that program's own loader.
static bool is_for_own_loader(const Tape *tape, const TapeFileStart *file_start) {
    bool lost = false;
    for (size_t at = file_start->leader; at < file_start->position; at++) {
        lost |= tape_heard(tape, at, HEARD_LOST);
    }
    return file_start->kind == TAPE_FILE_HEADERLESS &&
           (!tape->evidence.count ||
            (!lost && file_start->position - file_start->leader > WHOLE_LEADER));
}

// Noise comes a few bytes at a time. A short tail that a program saved follows a leader or a pause,
// and was heard clearly.
static bool is_short_trailer(const Tape *tape, size_t start, size_t end) {
    size_t first = start;
    while (first < end && !tape_count_data(tape, first, first + 1)) {
        first++;
    }
    const size_t run = end - first < SHORTEST_LEADER ? end - first : SHORTEST_LEADER;
    return (first - start >= LEADER_ZEROS || tape_heard(tape, first, HEARD_AFTER_PAUSE)) &&
           tape_count_data(tape, first, first + run) >= SHORTEST_LEADER - 2 &&
           tape_bytes_are_sure(tape, first, end);
}

static size_t count_clear_data(const Tape *tape, size_t start, size_t end) {
    size_t count = 0;
    for (size_t at = start; at < end; at++) {
        count += tape_count_data(tape, at, at + 1) && tape_bytes_are_sure(tape, at, at + 1);
    }
    return count;
}

static void keep_trailer(TapeFile *file) {
    const Tape *tape = file->tape;
    size_t start = file->end;
    size_t end = file->next_start;
    if (end <= start || !tape_file_is_whole(file)) {
        return;
    }
    if (tape_count_data(tape, start, end) < SHORTEST_TRAILER &&
        !is_short_trailer(tape, start, end)) {
        file->stray_count = count_clear_data(tape, start, end);
        return;
    }
    // Writing it out adds a lead-in before it, and another before the next file.
    if (end - start > LEAD_IN_ZEROS && !tape_count_data(tape, start, start + LEAD_IN_ZEROS)) {
        start += LEAD_IN_ZEROS;
    }
    buffer_append(&file->trailer, tape->bytes.bytes + start, end - start);
}

bool tape_scan(const Tape *tape, TapeFileList *files) {
    const size_t first = files->count;
    TapeFileStart file_start;
    for (size_t from = 0; tape_find_file_start(tape, from, SIZE_MAX, &file_start);) {
        if (files->count > first && is_for_own_loader(tape, &file_start)) {
            from = file_start.position + TAPE_BLOCK_SIZE;
            continue;
        }
        if (files->count - first == TAPE_FILE_LIMIT) {
            return false;
        }
        if (files->count > first) {
            files->items[files->count - 1].next_start = file_start.leader;
        }
        LIST_APPEND(files, read_file(tape, &file_start));
        const size_t end = files->items[files->count - 1].end;
        from = end > file_start.position ? end : file_start.position + 1;
    }
    TapeFile data;
    if (files->count == first && tape_text_read_data(tape, &data)) {
        LIST_APPEND(files, data);
    }
    for (size_t i = first; i < files->count; i++) {
        keep_trailer(&files->items[i]);
    }
    return true;
}
