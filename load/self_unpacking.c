// A ROM-PAC holds a starter and the packed parts. Any other file loads where the program would:
//
//     mover | parts for video RAM | main part | starter
//
// The mover shifts the rest up, until the main part ends just past where the program will. The
// starter then unpacks each part, the main one over itself, and jumps to the program.
#include "load/self_unpacking.h"

#include "common/compress.h"
#include "common/cpm_layout.h"
#include "common/unpacker_mark.h"
#include "load/builder.h"
#include "pack/placement.h"
#include "pack/program.h"

#include <stdlib.h>
#include <string.h>

enum { PART_LIMIT = 64 };
// A shorter gap costs less to fill than another part does.
enum { SHORTEST_GAP = 16 };
enum { KB = 1024 };

typedef struct {
    const PackOutput *output;
    Image *program;
    bool is_for_rom_pac, is_for_cpm;
    LIST(Segment) parts; // from the highest down
    Buffer packed;
    size_t margin; // of the last part
} Job;

static bool decline(const Job *job, char *reason) {
    report_warning(job->output->context, in_file(job->program->origin), WARNING_NOT_COMPRESSED,
                   "this is left uncompressed: %s", reason);
    free(reason);
    return false;
}

static void warn_of_placement(const Job *job, const Image *image) {
    if (!job->is_for_cpm && job->output->format != &raw_format) {
        pack_warn_of_hazards(job->output->context,
                             job->is_for_rom_pac ? &rom_pac_format : &tape_format, image);
    }
}

// Unpacking reads back what it has written, so every byte must lie in RAM.
static bool lies_in_ram(const Job *job) {
    const Segment roms[] = {{job->is_for_rom_pac ? PAC_START : MONITOR_START, TOP_OF_RAM_WORD + 2},
                            {CHARGEN_START, CHARGEN_START + CHARGEN_SIZE}};
    if (image_is_rom_pac(job->program)) {
        return decline(job, copy_string("it runs in the ROM-PAC slot, and only a program for RAM "
                                        "can be unpacked"));
    }
    for (size_t i = 0; i < COUNT_OF(roms); i++) {
        const Segment hit = pack_image_overlap(job->program, roms[i]);
        if (hit.end) {
            return decline(job, format_string("the bytes at %04X-%04X do not lie in free RAM",
                                              hit.start, hit.end - 1));
        }
    }
    return true;
}

// An earlier file on its tape may load it as data, and then nothing would unpack it.
static bool may_be_data(const Image *program) {
    return !program->has_entry || !image_has(program, program->entry);
}

static bool is_suitable(const Job *job, bool is_later) {
    const Image *program = job->program;
    if (program->kind != IMAGE_CODE && program->kind != IMAGE_CPM) {
        return decline(job, format_string("it is %s, and not machine code%s",
                                          pack_kind_name(program->kind),
                                          program->kind == IMAGE_BASIC ? "; try --crunch" : ""));
    }
    if (unpacker_end(program)) {
        return decline(job, copy_string("it unpacks itself already"));
    }
    if (program->tape.trailer.length) {
        return decline(job, copy_string("it has a loader of its own, and the tape would run on "
                                        "while that was unpacked"));
    }
    if (is_later && may_be_data(program)) {
        return decline(job, copy_string("it names no start within itself, so an earlier file may "
                                        "load it as data"));
    }
    if (memchr(program->tape.bad_blocks, true, sizeof program->tape.bad_blocks)) {
        return decline(job, copy_string("its bad blocks would pass for good ones"));
    }
    if (program->type & TAPE_TYPE_NO_START && job->output->format->holds & HOLDS_TAPE) {
        return decline(
            job, format_string("the Monitor does not start a file of type %02X", program->type));
    }
    if (program->has_entry && program->entry == 0 && !image_has(program, 0)) {
        return decline(job, copy_string("it has no start address; give one with --go"));
    }
    return lies_in_ram(job);
}

// A file in one piece fills the gaps in main memory with zeros, so its main part does too.
static bool find_parts(Job *job) {
    LIST(Segment) ranges = {0};
    for (Segment next = {0}; image_next_segment(job->program, &next);) {
        Segment *last = ranges.count ? &ranges.items[ranges.count - 1] : NULL;
        const bool is_main = !job->is_for_rom_pac && next.start < MONITOR_START;
        if (last && (is_main || next.start - last->end < SHORTEST_GAP)) {
            last->end = next.end;
        } else {
            LIST_APPEND(&ranges, next);
        }
    }
    for (size_t i = ranges.count; i-- > 0;) {
        LIST_APPEND(&job->parts, ranges.items[i]);
    }
    const bool has_main = ranges.count && ranges.items[0].start < MONITOR_START;
    free(ranges.items);
    if (job->parts.count > PART_LIMIT) {
        return decline(job, format_string("it lies in more than %d pieces", PART_LIMIT));
    }
    return has_main || (job->is_for_rom_pac && job->parts.count) ||
           decline(job, copy_string("none of it lies in main memory"));
}

static void pack_parts(Job *job) {
    for (size_t i = 0; i < job->parts.count; i++) {
        const Segment part = job->parts.items[i];
        job->margin =
            compress_append(&job->packed, job->program->memory + part.start, part.end - part.start);
    }
}

// Appends the bytes of a source that may call the library. Frees the source.
static bool assemble(const Job *job, Buffer *source, uint32_t origin, Buffer *bytes) {
    AsmOptions options = load_asm_options(&(LoadRequest){0});
    options.origin = (uint16_t)origin;
    options.library.needs_no_include = true;
    Context apart = context_apart(job->output->context, job->output->context->sink);
    Image *code = asm_assemble_text(&apart, "the unpacker", source, &options);
    job->output->context->error_count += apart.error_count;
    if (code) {
        pack_flatten_image(code, bytes);
    }
    image_free(code);
    context_free(&apart);
    buffer_free(source);
    return code != NULL;
}

// Where the program's bytes in main memory end; 1 if it has none there, as 0 is no mark.
static uint32_t main_end(const Job *job) {
    for (size_t i = 0; i < job->parts.count; i++) {
        if (job->parts.items[i].start < MONITOR_START) {
            return job->parts.items[i].end;
        }
    }
    return 1;
}

static void write_mark(Buffer *source, uint32_t end) {
    buffer_printf(source, " ld bc,%d\n ld bc,%u\n", UNPACKER_MARK, end);
}

// The packed parts lie one after another from `data`.
static bool append_starter(const Job *job, uint32_t origin, uint32_t data, Buffer *bytes) {
    Buffer source = {0};
    if (job->is_for_rom_pac) {
        write_mark(&source, main_end(job));
    }
    buffer_printf(&source, " ld hl,%u\n", data);
    for (size_t i = 0; i < job->parts.count; i++) {
        buffer_printf(&source, " ld de,%u\n call unpack\n", job->parts.items[i].start);
    }
    // A ROM-PAC has no caller for a RET to reach.
    buffer_printf(&source, " %s %u\n", job->is_for_rom_pac ? "call" : "jp",
                  pack_start_address(job->program));
    if (job->is_for_rom_pac) {
        buffer_printf(&source, " jp %u\n", MONITOR_WARM_START);
    }
    return assemble(job, &source, origin, bytes);
}

static bool saves_bytes(const Job *job, size_t size) {
    const Segment extent = image_extent(job->program);
    size_t old_size = extent.end - extent.start;
    if (job->output->format->holds & HOLDS_GAPS || job->is_for_rom_pac) {
        old_size = 0;
        for (Segment next = {0}; image_next_segment(job->program, &next);) {
            old_size += next.end - next.start;
        }
    }
    return size < old_size ||
           decline(job, format_string("nothing would be saved, as its %zu bytes become %zu with "
                                      "the unpacker",
                                      old_size, size));
}

static bool lacks_room(const Job *job, uint32_t reach, const char *what, uint32_t limit) {
    return decline(job, format_string("there is no room to unpack it, which needs RAM up to %04X, "
                                      "where %s begins at %04X",
                                      reach - 1, what, limit));
}

// The command processor has the stack, and the program may return to it.
static bool has_room_under_cpm(const Job *job, uint32_t reach) {
    const uint32_t ram_size = job->output->options->ram_size;
    const bool is_for_48k = ram_size ? ram_size <= 48 * KB
                                     : main_end(job) <= cpm_page_with(48 * KB) - CPM_COMMANDS_SIZE;
    const uint32_t limit = cpm_page_with(is_for_48k ? 48 * KB : 56 * KB) - CPM_COMMANDS_SIZE;
    return reach <= limit || lacks_room(job, reach, "CP/M", limit);
}

// Unpacking needs RAM up to `reach`, on each machine that would have held the program.
static bool has_room(const Job *job, uint32_t reach) {
    static const uint32_t tops[] = {8 * KB, 16 * KB, 32 * KB, 47 * KB, 48 * KB, 56 * KB};
    if (job->is_for_cpm) {
        return has_room_under_cpm(job, reach);
    }
    const uint32_t end = main_end(job);
    const uint32_t ram_size = job->output->options->ram_size;
    const uint32_t largest = job->is_for_rom_pac || end <= PAC_START ? 48 * KB : 56 * KB;
    for (size_t i = 0; i < COUNT_OF(tops); i++) {
        const uint32_t top = tops[i];
        const uint32_t limit = top - UNPACKER_MONITOR_ROOM;
        // Unless told otherwise, a program that enters the stack's page is for a larger machine.
        const bool holds_it = end <= (top >= 32 * KB ? limit : top - MONITOR_RAM_SIZE);
        const bool is_meant = ram_size ? top == ram_size : holds_it || top == largest;
        if ((is_meant || (job->is_for_rom_pac && top == largest)) && reach > limit) {
            return lacks_room(job, reach, "the Monitor's stack", limit);
        }
    }
    return true;
}

static void replace_program(const Job *job, uint32_t start, const Buffer *bytes, uint32_t entry) {
    Image *program = job->program;
    // The file will no longer show where the program goes, and either of them may reach further.
    Image *both = image_copy(program, (Segment){0, main_end(job)});
    image_put(both, start, bytes->bytes, job->is_for_rom_pac ? 0 : bytes->length);
    warn_of_placement(job, both);
    image_free(both);
    image_remove(program, (Segment){0, ADDRESS_SPACE});
    image_put(program, start, bytes->bytes, bytes->length);
    program->has_entry = true;
    program->entry = (uint16_t)entry;
}

static bool make_rom_pac(const Job *job, Buffer *bytes) {
    const size_t room = PAC_WARM_START - PAC_START;
    const uint32_t starter =
        PAC_START + (uint32_t)(job->packed.length < room ? job->packed.length : 0);
    buffer_append(bytes, job->packed.bytes, job->packed.length);
    if (!append_starter(job, starter, PAC_START, bytes)) {
        return false;
    }
    if (!saves_bytes(job, bytes->length) || !has_room(job, main_end(job))) {
        return true;
    }
    if (bytes->length > room) {
        return report_error(job->output->context, in_file(job->program->origin),
                            "this does not fit in a ROM-PAC: even compressed, it is %zu bytes too "
                            "long",
                            bytes->length - room);
    }
    job->program->kind = IMAGE_CODE;
    replace_program(job, PAC_START, bytes, starter);
    return true;
}

// CP/M refuses to load a program that is too large, but it cannot see how large this one is. The
// check is passed over where there is no CP/M, as when the file has been copied to a tape.
static const char cpm_check[] = " ld a,(5)\n cp 0C3h\n jr nz,fits\n"
                                " ld hl,(6)\n sbc hl,bc\n jr nc,fits\n"
                                " ld de,text\n ld c,9\n jp 5\n"
                                "text: db 'Not enough memory$'\n"
                                "fits:\n";

// What follows the mover is `count` bytes, and is moved so as to end at `reach`.
static bool append_mover(const Job *job, uint32_t origin, uint32_t count, uint32_t reach,
                         uint32_t starter, Buffer *bytes) {
    Buffer source = {0};
    write_mark(&source, reach + (job->is_for_cpm ? CPM_COMMANDS_SIZE : 0));
    buffer_printf(&source, "%s ld hl,rest+%u\n ld de,%u\n ld bc,%u\n lddr\n jp %u\nrest:\n",
                  job->is_for_cpm ? cpm_check : "", count - 1, reach - 1, count, starter);
    return assemble(job, &source, origin, bytes);
}

static bool make_file(const Job *job, Buffer *bytes) {
    const Segment main_part = job->parts.items[job->parts.count - 1];
    // The mover's size does not depend on its numbers.
    bool ok = append_mover(job, 0, 1, 1, 0, bytes);
    const uint32_t mover_size = (uint32_t)bytes->length;
    bytes->length = 0;
    const uint32_t size = (uint32_t)job->packed.length;
    const uint32_t loaded_end = main_part.start + mover_size + size;
    const uint32_t least_end = main_part.end + (uint32_t)job->margin;
    const uint32_t starter = least_end > loaded_end ? least_end : loaded_end;
    Buffer rest = {0};
    buffer_append(&rest, job->packed.bytes, size);
    ok = ok && append_starter(job, starter, starter - size, &rest);
    const uint32_t count = (uint32_t)rest.length;
    const uint32_t reach = starter - size + count;
    if (ok && saves_bytes(job, mover_size + count) && has_room(job, reach) &&
        (ok = append_mover(job, main_part.start, count, reach, starter, bytes))) {
        buffer_append(bytes, rest.bytes, count);
        replace_program(job, main_part.start, bytes, main_part.start);
    }
    buffer_free(&rest);
    return ok;
}

bool load_make_self_unpacking(const PackOutput *output, Image *program, bool is_later) {
    Job job = {output, program,
               output->format == &rom_pac_format || output->format == &chips_format,
               output->format == &cpm_format};
    Buffer bytes = {0};
    bool ok = true;
    if (unpacker_end(program) && !job.is_for_rom_pac) {
        warn_of_placement(&job, program);
    }
    if (is_suitable(&job, is_later) && find_parts(&job)) {
        pack_parts(&job);
        ok = (job.is_for_rom_pac ? make_rom_pac : make_file)(&job, &bytes);
    }
    buffer_free(&bytes);
    buffer_free(&job.packed);
    free(job.parts.items);
    return ok;
}
