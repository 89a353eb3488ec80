// One walk over the fields both packs and unpacks, so the two cannot disagree.
#include "emu/web/bundle.h"

#include "emu/web/shrink.h"

// More than the command line can name.
enum { IMAGE_LIMIT = 4096 };

typedef struct {
    Buffer *out; // NULL while unpacking
    ByteReader in;
} Walk;

// Writes `value` and returns it, or else returns the number that is read.
static uint32_t pass_number(Walk *walk, uint32_t value) {
    if (!walk->out) {
        return shrink_read_number(&walk->in);
    }
    shrink_append_number(walk->out, value);
    return value;
}

#define PASS(walk, field) ((field) = (__typeof__(field))pass_number(walk, (uint32_t)(field)))

static void pass_buffer(Walk *walk, Buffer *buffer) {
    const size_t length = pass_number(walk, (uint32_t)buffer->length);
    const uint8_t *bytes = walk->out ? buffer->bytes : shrink_read_bytes(&walk->in, length);
    if (bytes && length > 0) {
        buffer_append(walk->out ? walk->out : buffer, bytes, length);
    }
}

// For a buffer that is either empty or whole.
static void pass_sized(Walk *walk, Buffer *buffer, size_t size) {
    pass_buffer(walk, buffer);
    walk->in.has_failed |= buffer->length != 0 && buffer->length != size;
}

// Each segment's length, start and bytes; then a length of 0.
static void pass_segments(Walk *walk, Image *image) {
    for (Segment part = {0}; walk->out && image_next_segment(image, &part);) {
        pass_number(walk, part.end - part.start);
        pass_number(walk, part.start);
        buffer_append(walk->out, image->memory + part.start, part.end - part.start);
    }
    for (uint32_t length; (length = pass_number(walk, 0)) > 0;) {
        const uint32_t start = pass_number(walk, 0);
        const uint8_t *bytes = shrink_read_bytes(&walk->in, length);
        if (!bytes || start > ADDRESS_SPACE || length > ADDRESS_SPACE - start) {
            walk->in.has_failed = true;
            return;
        }
        image_put(image, start, bytes, length);
    }
}

static void pass_registers(Walk *walk, Registers *all) {
    uint16_t *const pairs[] = {&all->af,     &all->bc,     &all->de,     &all->hl,
                               &all->ix,     &all->iy,     &all->sp,     &all->pc,
                               &all->af_alt, &all->bc_alt, &all->de_alt, &all->hl_alt};
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        PASS(walk, *pairs[i]);
    }
    PASS(walk, all->i);
    PASS(walk, all->r);
    PASS(walk, all->interrupt_mode);
    PASS(walk, all->iff1);
    PASS(walk, all->iff2);
}

static void pass_image(Walk *walk, Image *image) {
    CompiledProgram *compiled = &image->map.compiled;
    PASS(walk, image->kind);
    PASS(walk, image->has_entry);
    PASS(walk, image->entry);
    PASS(walk, compiled->start);
    PASS(walk, compiled->main);
    PASS(walk, compiled->refusal);
    PASS(walk, compiled->ram_needed);
    pass_registers(walk, &image->registers);
    pass_segments(walk, image);
    pass_buffer(walk, &image->tape.rest);
}

static void pass_images(Walk *walk, ImageList *images) {
    const size_t count = pass_number(walk, (uint32_t)images->count);
    walk->in.has_failed |= count > IMAGE_LIMIT;
    for (size_t i = 0; i < count && !walk->in.has_failed; i++) {
        if (!walk->out) {
            LIST_APPEND(images, image_new(IMAGE_CODE, ""));
        }
        pass_image(walk, images->items[i]);
    }
}

static void pass_bundle(Walk *walk, Bundle *bundle) {
    pass_sized(walk, &bundle->monitor, MONITOR_SIZE);
    pass_sized(walk, &bundle->chargen, CHARGEN_SIZE);
    pass_sized(walk, &bundle->pac, PAC_SIZE);
    pass_sized(walk, &bundle->boot_rom, CONTROLLER_ROM_SIZE);
    pass_sized(walk, &bundle->cpm, CPM_SYSTEM_SIZE);
    pass_buffer(walk, &bundle->bdos);
    pass_buffer(walk, &bundle->tail);
    PASS(walk, bundle->pac_was_chosen);
    PASS(walk, bundle->disks_are_optional);
    PASS(walk, bundle->ram_size);
    PASS(walk, bundle->disk_base);
    for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
        pass_sized(walk, &bundle->disks[drive].sectors, sizeof(Disk));
        PASS(walk, bundle->disks[drive].is_protected);
    }
    pass_buffer(walk, &bundle->linked_tape);
    pass_images(walk, &bundle->images);
    pass_buffer(walk, &bundle->keys);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        pass_buffer(walk, &bundle->tapes[unit]);
        PASS(walk, bundle->tape_baud[unit]);
    }
    for (size_t i = 0; i < STICK_SWITCHES; i++) {
        PASS(walk, bundle->stick_lines[i]);
    }
    PASS(walk, bundle->speaker_bits);
    PASS(walk, bundle->settings);
}

bool bundle_pack(Bundle *bundle, Buffer *packed) {
    Buffer plain = {0};
    Walk walk = {&plain};
    pass_bundle(&walk, bundle);
    const bool fits = plain.length <= BUNDLE_SIZE_LIMIT && !walk.in.has_failed;
    if (fits) {
        shrink(packed, plain.bytes, plain.length);
    }
    buffer_free(&plain);
    return fits;
}

bool bundle_unpack(Bundle *bundle, const uint8_t *packed, size_t count) {
    Buffer plain = {0};
    bool ok = unshrink(&plain, packed, count, BUNDLE_SIZE_LIMIT) && plain.length > 0;
    if (ok) {
        Walk walk = {.in = {plain.bytes, plain.bytes + plain.length}};
        pass_bundle(&walk, bundle);
        ok = !walk.in.has_failed && walk.in.next == walk.in.end;
    }
    buffer_free(&plain);
    return ok;
}

static const Disk *fetch_disk(void *sectors) {
    return sectors;
}

BootOptions bundle_boot_options(Bundle *bundle) {
    BootOptions options = {.monitor = bundle->monitor.bytes,
                           .chargen = bundle->chargen.bytes,
                           .pac = bundle->pac.bytes,
                           .pac_was_chosen = bundle->pac_was_chosen,
                           .bdos = bundle->bdos.bytes,
                           .bdos_size = bundle->bdos.length,
                           .ram_size = bundle->ram_size,
                           .disks_are_optional = bundle->disks_are_optional,
                           .disk_base = bundle->disk_base,
                           .boot_rom = bundle->boot_rom.bytes,
                           .cpm = bundle->cpm.bytes,
                           .tail = buffer_text(&bundle->tail)};
    for (size_t drive = 0; drive < DRIVE_COUNT && bundle->disks[drive].sectors.length; drive++) {
        BundledDisk *disk = &bundle->disks[drive];
        options.disks[drive] = (DiskSource){fetch_disk, disk->sectors.bytes, disk->is_protected};
    }
    return options;
}

void bundle_free(Bundle *bundle) {
    Buffer *const buffers[] = {&bundle->monitor, &bundle->chargen,  &bundle->pac,
                               &bundle->bdos,    &bundle->boot_rom, &bundle->cpm,
                               &bundle->tail,    &bundle->keys,     &bundle->linked_tape};
    for (size_t i = 0; i < COUNT_OF(buffers); i++) {
        buffer_free(buffers[i]);
    }
    for (size_t drive = 0; drive < DRIVE_COUNT; drive++) {
        buffer_free(&bundle->disks[drive].sectors);
    }
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        buffer_free(&bundle->tapes[unit]);
    }
    image_list_free(&bundle->images);
}
