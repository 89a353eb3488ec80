#include "pack/describe.h"

#include "common/stored_basic.h"
#include "common/text/charset.h"
#include "pack/formats/rom_pac.h"
#include "pack/program.h"
#include "pack/stored_text.h"
#include "pack/tape/faults.h"
#include "pack/tape/text_file.h"

#include <math.h>

static const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

static void describe_signal(Buffer *out, const Tape *tape) {
    double speed = 0;
    double level = 0;
    double confidence = 0;
    size_t count = 0;
    for (size_t i = 0; i < tape->trace.count; i++) {
        const SignalPoint *point = &tape->trace.items[i];
        if (point->speed > 0) {
            speed += point->speed;
            level += point->level;
            confidence += point->confidence;
            count++;
        }
    }
    if (count) {
        buffer_printf(out, "  signal: level %.0f dB, speed %.1f%%, %.0f dB above the noise\n",
                      20 * log10(level / (double)count + 1e-12), 100 * speed / (double)count,
                      confidence / (double)count);
    }
}

void pack_describe_tape(Buffer *out, const Tape *tape) {
    if (!tape->sample_rate) {
        buffer_printf(out, "a tape, %zu bytes\n", tape->bytes.length);
        return;
    }
    buffer_append_text(out, "a recording, ");
    tape_append_time(out, tape->seconds);
    buffer_printf(out, " long, %u Hz, %u channel%s\n", tape->sample_rate, tape->channel_count,
                  plural(tape->channel_count));
    describe_signal(out, tape);
}

static void describe_basic(Buffer *out, const Image *image, uint32_t limit) {
    StoredLine line = {0};
    size_t count = 0;
    uint16_t first = 0;
    while (stored_basic_next_line(image->memory, limit, &line)) {
        first = count++ ? first : line.number;
    }
    buffer_printf(out, "  BASIC: %zu line%s", count, plural(count));
    if (count) {
        buffer_printf(out, ", %u to %u", first, line.number);
    }
    const uint32_t end = stored_basic_end(image->memory, limit);
    if (image->kind == IMAGE_BASIC && end && end < limit) {
        buffer_printf(out, ", then %u byte%s of data", limit - end, plural(limit - end));
    }
    if (image->kind == IMAGE_BASIC && image->has_entry) {
        buffer_append_text(out, image->entry == BASIC_WORK_AREA ? "; opens at READY"
                                                                : "; starts itself");
    }
    buffer_append_byte(out, '\n');
}

static void describe_commands(Buffer *out, const Image *image) {
    const uint32_t end = image_extent(image).end;
    for (uint32_t at = 0; at < end; at++) {
        buffer_append_text(out,
                           at == 0 || image->memory[at - 1] == BATCH_COMMAND_END ? "  > " : "");
        if (image->memory[at] != BATCH_COMMAND_END) {
            append_code(out, image->memory[at]);
        }
        buffer_append_text(out,
                           image->memory[at] == BATCH_COMMAND_END || at + 1 == end ? "\n" : "");
    }
}

static void describe_text(Buffer *out, const Image *image) {
    const uint32_t size = image_extent(image).end;
    size_t lines = size && image->memory[size - 1] != '\r' && image->memory[size - 1] != '\n';
    for (uint32_t at = 0; at < size; at++) {
        lines += image->memory[at] == '\r';
    }
    buffer_printf(out, "%zu line%s, %u byte%s\n", lines, plural(lines), size, plural(size));
}

static void describe_contents(Buffer *out, const Image *image) {
    Image *document = pack_document_in_memory(image);
    if (document) {
        buffer_printf(out, "  %s: ", pack_kind_name(document->kind));
        describe_text(out, document);
        image_free(document);
    } else if (PACK_KIND(image->kind) & TEXT_KINDS) {
        buffer_append_text(out, "  text: ");
        describe_text(out, image);
    } else if (image->kind == IMAGE_BASIC) {
        describe_basic(out, image, stored_basic_limit(image));
    } else if (image->kind == IMAGE_BATCH) {
        describe_commands(out, image);
    } else if (image->kind == IMAGE_ARRAY) {
        const size_t count = image_extent(image).end / ARRAY_NUMBER_SIZE;
        buffer_printf(out, "  %zu number%s\n", count, plural(count));
    }
}

static void describe_header(Buffer *out, const TapeFile *file) {
    const uint8_t *header = file->header;
    const uint16_t length = word_at(header + HEADER_LENGTH);
    const uint16_t load = word_at(header + HEADER_LOAD);
    buffer_printf(out, "  type %02X, length %04X (%u byte%s), load %04X", header[HEADER_TYPE],
                  length, length, plural(length), load);
    if (length) {
        buffer_printf(out, "-%04X", load + length - 1);
    }
    buffer_printf(out, ", go %04X%s\n", word_at(header + HEADER_GO),
                  header[HEADER_MARK] == PROCESSOR_TECHNOLOGY_MARK ? ", Processor Technology" : "");
}

static void describe_blocks(Buffer *out, const TapeFile *file) {
    size_t good = 0;
    for (size_t i = 0; i < file->blocks.count; i++) {
        good += file->blocks.items[i].state == BLOCK_GOOD;
    }
    if (file->kind != TAPE_FILE_COMMAND && !tape_file_is_unchecked(file)) {
        buffer_printf(out, "  %zu of %zu block%s good", good, file->blocks.count,
                      plural(file->blocks.count));
        if (file->copy_count > 1) {
            buffer_printf(out, ", merged from %u copies", file->copy_count);
        }
        buffer_append_byte(out, '\n');
    }
    TapeFaultList faults = tape_faults_in(file);
    for (size_t i = 0; i < faults.count; i++) {
        buffer_printf(out, "  %s\n", faults.items[i].text);
    }
    tape_faults_free(&faults);
}

void pack_describe_file(Buffer *out, const TapeFile *file, size_t number) {
    Image *image = tape_file_image(file);
    buffer_printf(out, "\nfile %zu: ", number);
    tape_file_append_label(out, file);
    if (tape_file_name_room(file)) {
        buffer_printf(out, ", %s", pack_kind_name(image->kind));
    }
    buffer_append_text(out, ", ");
    tape_append_place(out, file->tape, file->start);
    if (file->tape->sample_rate) {
        buffer_printf(out, ", %s baud",
                      tape_heard(file->tape, file->start, HEARD_SLOW) ? "300" : "1200");
    }
    buffer_append_byte(out, '\n');
    if (file->kind == TAPE_FILE_PROGRAM && file->header_block.state != BLOCK_MISSING) {
        describe_header(out, file);
    }
    describe_contents(out, image);
    describe_blocks(out, file);
    if (file->kind == TAPE_FILE_DOCUMENT && !tape_text_is_closed(file)) {
        buffer_append_text(out, "  not closed, so its end may be missing\n");
    }
    if (file->stray_count) {
        buffer_printf(out, "  then %zu stray byte%s, taken for noise\n", file->stray_count,
                      plural(file->stray_count));
    }
    if (file->trailer.length) {
        buffer_printf(out, "  then %zu bytes with no header, perhaps for a loader of its own\n",
                      file->trailer.length);
    }
    image_free(image);
}

static void describe_snapshot(Buffer *out, const Image *image) {
    const Registers *cpu = &image->registers;
    buffer_printf(out, "  PC=%04X SP=%04X IX=%04X IY=%04X I=%02X R=%02X IM=%u IFF1=%d IFF2=%d\n",
                  cpu->pc, cpu->sp, cpu->ix, cpu->iy, cpu->i, cpu->r, cpu->interrupt_mode,
                  cpu->iff1, cpu->iff2);
    buffer_printf(out, "  AF=%04X BC=%04X DE=%04X HL=%04X\n", cpu->af, cpu->bc, cpu->de, cpu->hl);
    buffer_printf(out, "  AF'=%04X BC'=%04X DE'=%04X HL'=%04X\n", cpu->af_alt, cpu->bc_alt,
                  cpu->de_alt, cpu->hl_alt);
    buffer_printf(out, "  top of RAM %04X, %s ROM-PAC\n", word_at(image->memory + TOP_OF_RAM_WORD),
                  rom_pac_has_vectors(image->memory + PAC_START + PAC_SIZE) ? "with a" : "no");
    if (stored_basic_is_linked(image->memory, PAC_START)) {
        describe_basic(out, image, PAC_START);
    }
}

static void describe_memory(Buffer *out, const Image *image, bool has_address) {
    for (Segment segment = {0}; image_next_segment(image, &segment);) {
        const uint32_t length = segment.end - segment.start;
        buffer_printf(out, "  length %04X (%u byte%s)", length, length, plural(length));
        if (has_address) {
            buffer_printf(out, ", load %04X-%04X", segment.start, segment.end - 1);
        }
        buffer_append_byte(out, '\n');
    }
    if (image_is_rom_pac(image) && rom_pac_has_vectors(image->memory + PAC_START + PAC_SIZE)) {
        buffer_printf(out, "  cold start %04X, warm start %04X\n",
                      word_at(image->memory + PAC_COLD_START + 1),
                      word_at(image->memory + PAC_WARM_START + 1));
    } else if (image->has_entry && has_address) {
        buffer_printf(out, "  go %04X\n", image->entry);
    }
}

void pack_describe_image(Buffer *out, const Image *image, const PackFormat *format) {
    buffer_printf(out, "%s\n", format ? format->title : "a source");
    if (image->kind == IMAGE_SNAPSHOT) {
        describe_snapshot(out, image);
        return;
    }
    if (image->kind != IMAGE_BATCH && !(PACK_KIND(image->kind) & TEXT_KINDS)) {
        if (image->has_name || !format) {
            buffer_append_text(out, "  name ");
            pack_append_image_name(out, image);
            buffer_printf(out, ", %s\n", pack_kind_name(image->kind));
        }
        describe_memory(out, image, format != &raw_format || image_extent(image).start);
    }
    describe_contents(out, image);
}
