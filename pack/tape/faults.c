#include "pack/tape/faults.h"

#include "pack/program.h"
#include "pack/stored_text.h"
#include "pack/tape/text_file.h"

#include <stdlib.h>

void tape_file_append_label(Buffer *out, const TapeFile *file) {
    const size_t room = tape_file_name_room(file);
    if (room && file->header_block.held > room) {
        pack_append_tape_name(out, file->header, room);
    } else if (file->kind == TAPE_FILE_PAC_TEXT || file->kind == TAPE_FILE_DATA) {
        buffer_append_text(out, pack_kind_name(tape_text_kind(file)));
    } else {
        buffer_append_text(out, file->kind == TAPE_FILE_COMMAND ? "a batch command"
                                : file->kind == TAPE_FILE_ARRAY ? "an array"
                                                                : "a file with no name");
    }
}

static void add(TapeFaultList *faults, bool is_damage, const Tape *tape, Buffer *text) {
    LIST_APPEND(faults, (TapeFault){is_damage, tape, copy_string(buffer_text(text))});
    buffer_free(text);
}

static size_t count_lost(const TapeBlock *block) {
    size_t lost = 0;
    for (size_t i = 0; i < block->held; i++) {
        lost += tape_heard(block->tape, block->position + i, HEARD_LOST);
    }
    return lost;
}

static void append_verdict(Buffer *text, const TapeFile *file, const TapeBlock *block) {
    if (block->state == BLOCK_REPAIRED && block->copies_used > 1) {
        buffer_printf(text, "repaired on the evidence of %u copies", block->copies_used);
    } else if (block->state == BLOCK_REPAIRED) {
        buffer_printf(text, "repaired, %u bit%s changed", block->changed_bits,
                      block->changed_bits == 1 ? "" : "s");
    } else if (block->state == BLOCK_MISSING) {
        buffer_append_text(text, "bad, the tape is truncated inside it");
    } else if (count_lost(block)) {
        buffer_printf(text, "bad, a dropout took %zu bytes", count_lost(block));
    } else if (block->state == BLOCK_DOUBTFUL) {
        buffer_append_text(text, tape_file_is_unchecked(file)
                                     ? "bad, too noisy to trust with no checksum"
                                     : "bad, too noisy to trust though its checksum fits");
    } else if (file->kind == TAPE_FILE_ARRAY) {
        buffer_append_text(text, "bad, truncated inside a number");
    } else if (block->slip) {
        buffer_printf(text, "bad checksum, with %d bytes too %s", abs(block->slip),
                      block->slip < 0 ? "few" : "many");
    } else {
        buffer_append_text(text, "bad checksum");
    }
}

// `index` -1 is the header.
static void add_block(TapeFaultList *faults, const TapeFile *file, ptrdiff_t index) {
    const TapeBlock *block = index < 0 ? &file->header_block : &file->blocks.items[index];
    if (block->state == BLOCK_GOOD) {
        return;
    }
    Buffer text = {0};
    if (index < 0) {
        buffer_append_text(&text, "header ");
    } else {
        buffer_printf(&text, "block %td ", index + 1);
    }
    if (index >= 0 && tape_file_has_header(file)) {
        const size_t address =
            word_at(file->header + HEADER_LOAD) + (size_t)index * TAPE_BLOCK_SIZE;
        buffer_printf(&text, "(%04zX-%04zX) ", address, address + block->length - 1);
    }
    tape_append_place(&text, block->tape, block->position);
    buffer_append_text(&text, ": ");
    append_verdict(&text, file, block);
    add(faults, !tape_block_is_usable(block), block->tape, &text);
}

static void add_wrong_size(TapeFaultList *faults, const TapeFile *file) {
    Buffer text = {0};
    buffer_append_text(&text, "bad header ");
    tape_append_place(&text, file->tape, file->start);
    buffer_printf(&text,
                  ": it gives a length of %zu bytes, but the data ends with a good checksum "
                  "after %zu, so %sthe header's size is wrong",
                  file->data.length, file->true_length,
                  file->true_length < file->data.length ? "the file is truncated or " : "");
    add(faults, true, file->tape, &text);
}

static void add_truncation(TapeFaultList *faults, const TapeFile *file, size_t first_missing) {
    Buffer text = {0};
    buffer_append_text(&text, "truncated ");
    tape_append_place(&text, file->tape, file->end);
    buffer_printf(&text,
                  ": the header gives a length of %zu bytes, but the data ends after %zu, in "
                  "block %zu of %zu; the file is cut short, or the header's size is wrong",
                  file->data.length, tape_file_length_held(file), first_missing + 1,
                  file->blocks.count);
    add(faults, true, file->tape, &text);
}

static bool is_unclosed(const TapeFile *file) {
    return tape_file_is_from_cartridge(file) && tape_file_is_whole(file) &&
           !tape_text_is_closed(file);
}

// The Word Processor leaves a file open until told to close it, but the Development Pac does not.
static void add_text_faults(TapeFaultList *faults, const TapeFile *file) {
    Buffer text = {0};
    if (file->data.length > STORED_TEXT_LIMIT &&
        (file->kind == TAPE_FILE_DATA || is_unclosed(file))) {
        buffer_printf(&text, "the text is longer than the limit of %d bytes", STORED_TEXT_LIMIT);
        add(faults, true, file->tape, &text);
    } else if (file->kind == TAPE_FILE_PAC_TEXT && is_unclosed(file)) {
        buffer_append_text(&text, "truncated ");
        tape_append_place(&text, file->tape, file->end);
        buffer_printf(&text, ": the text does not end in block %zu, and no other follows",
                      file->blocks.count);
        add(faults, true, file->tape, &text);
    }
}

TapeFaultList tape_faults_in(const TapeFile *file) {
    TapeFaultList faults = {0};
    if (tape_file_name_room(file)) {
        add_block(&faults, file, -1);
    } else if (file->kind == TAPE_FILE_HEADERLESS) {
        Buffer text = {0};
        buffer_append_text(&text, "bad or missing header before the blocks ");
        tape_append_place(&text, file->tape, file->start);
        add(&faults, true, file->tape, &text);
    }
    if (file->true_length && tape_file_has_header(file)) {
        add_wrong_size(&faults, file);
        return faults;
    }
    for (size_t i = 0; i < file->blocks.count; i++) {
        if (file->blocks.items[i].state == BLOCK_MISSING && tape_file_has_header(file) &&
            tape_file_length_held(file) <= (i + 1) * TAPE_BLOCK_SIZE) {
            add_truncation(&faults, file, i);
            break;
        }
        add_block(&faults, file, (ptrdiff_t)i);
    }
    add_text_faults(&faults, file);
    return faults;
}

void tape_faults_free(TapeFaultList *faults) {
    for (size_t i = 0; i < faults->count; i++) {
        free(faults->items[i].text);
    }
    free(faults->items);
    *faults = (TapeFaultList){0};
}

static void report_damage(Context *context, const PackOptions *options, const char *path,
                          const char *label, const char *text) {
    if (options->keep_bad) {
        report_warning(context, in_file(path), WARNING_DAMAGED, "%s: %s", label, text);
    } else {
        emit_error(context, in_file(path), "%s: %s", label, text);
    }
}

void tape_faults_report(Context *context, const TapeFile *file, const PackOptions *options) {
    Buffer label = {0};
    tape_file_append_label(&label, file);
    const char *name = buffer_text(&label);
    const Location where = in_file(file->tape->path);
    TapeFaultList faults = tape_faults_in(file);
    for (size_t i = 0; i < faults.count; i++) {
        const TapeFault *fault = &faults.items[i];
        if (fault->is_damage) {
            report_damage(context, options, fault->tape->path, name, fault->text);
        } else {
            report_warning(context, in_file(fault->tape->path), WARNING_REPAIRED, "%s: %s", name,
                           fault->text);
        }
    }
    if (!faults.count && file->kind == TAPE_FILE_PROGRAM &&
        word_at(file->header + HEADER_LOAD) + file->data.length > ADDRESS_SPACE) {
        report_damage(context, options, where.file, name,
                      "the header's load address and length run past FFFF");
    }
    if (file->kind == TAPE_FILE_DOCUMENT && is_unclosed(file)) {
        report_warning(context, where, WARNING_UNCLOSED,
                       "%s: the text stops with no end mark after %zu bytes, so its end may be "
                       "missing; the Word Processor writes its last block only at the command C2",
                       name, file->data.length);
    }
    if (file->copy_count > 1) {
        report_remark(context, where, "%s: merged from %u copies", name, file->copy_count);
    }
    if (file->trailer.length && !tape_bytes_are_sure(file->tape, file->end, file->next_start)) {
        report_warning(context, where, WARNING_DAMAGED,
                       "%s: the %zu bytes after it have no header, and some were not heard clearly",
                       name, file->trailer.length);
    }
    tape_faults_free(&faults);
    buffer_free(&label);
}
