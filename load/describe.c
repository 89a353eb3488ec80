#include "load/describe.h"

#include "basic/stored/variables.h"
#include "common/stored_basic.h"
#include "common/text/charset.h"
#include "common/text/text.h"
#include "firmware/firmware.h"
#include "load/builder.h"
#include "load/disk/system.h"
#include "pack/audio/plot.h"
#include "pack/describe.h"
#include "pack/disk/describe.h"
#include "pack/read.h"
#include "pack/tape/faults.h"

#include <stdlib.h>
#include <string.h>

static void append_path(Buffer *out, const char *path) {
    for (size_t left = strlen(path); left;) {
        uint32_t character = 0;
        size_t size = utf8_decode(path, left, &character);
        if (character >= 0xA0) {
            buffer_append(out, path, size);
        } else {
            append_code(out, (uint8_t)*path);
            size = 1;
        }
        path += size;
        left -= size;
    }
    buffer_append_text(out, ": ");
}

static void describe_variable(Buffer *out, const uint8_t *memory, const BasicVariable *variable) {
    if (variable->is_function) {
        buffer_printf(out, "  %s is defined\n", variable->name);
        return;
    }
    for (uint32_t i = 0; i < variable->element_count; i++) {
        const BasicValue value = basic_variable_value(memory, variable, i);
        buffer_append_text(out, "  ");
        basic_append_element_name(out, variable, i);
        buffer_append_text(out, " = ");
        basic_append_value(out, &value);
        buffer_append_byte(out, '\n');
    }
}

// BASIC keeps its variables just after the program. If its pointer leads anywhere else, the
// snapshot is not of BASIC, and there are none to show.
static void describe_variables(Buffer *out, const uint8_t *memory) {
    const uint32_t end = stored_basic_end(memory, PAC_START);
    const uint32_t start = word_at(memory + BASIC_VARIABLES_POINTER);
    if (!end || start < end || (start > end + 1 && !stored_basic_is_linked(memory, PAC_START))) {
        return;
    }
    const char *heading = "\nBASIC's variables:\n";
    for (BasicVariable variable = {0}; basic_next_variable(memory, &variable); heading = "") {
        buffer_append_text(out, heading);
        describe_variable(out, memory, &variable);
    }
}

static bool describe_input(Context *context, const LoadRequest *request, const char *path,
                           const PackContents *contents, Buffer *out) {
    LoadBuilder builder = {context, request, request->with};
    ImageList built = {0};
    const bool ok = contents->format || load_build_source(&builder, path, &contents->text, &built);
    load_note_input(request, contents);
    load_set_entries(request, &built, 0);
    needs_meet(request->met, NEEDS_OF_ENTRY);
    const Image *image = built.count ? built.items[0] : contents->image;
    if (ok) {
        append_path(out, path);
    }
    if (ok && image) {
        pack_describe_image(out, image, contents->format);
    } else if (ok) {
        pack_describe_tape(out, contents->tape);
    }
    if (ok && image && image->kind == IMAGE_SNAPSHOT) {
        describe_variables(out, image->memory);
    }
    image_list_free(&built);
    return ok;
}

static void describe_disk(const LoadRequest *request, const char *path,
                          const PackContents *contents, LoadDescription *description) {
    Buffer system = {0};
    load_note_input(request, contents);
    load_describe_disk_system(&system, &contents->disk->sides[0]);
    append_path(&description->text, path);
    char *fault = disk_describe(&description->text, contents->disk, buffer_text(&system));
    if (description->disk_fault) {
        free(fault);
    } else {
        description->disk_fault = fault;
        description->faulty_disk = path;
    }
    buffer_free(&system);
}

// It shows each copy of a file as it was read, so it comes before they are merged.
static bool plot(Context *context, const char *path, const TapeTakes *takes) {
    if (takes->tapes.count != 1 || !takes->tapes.items[0]->trace.count) {
        return report_error(context, in_file(path), "--plot needs one recording to draw");
    }
    return audio_plot_save(context, path, takes->tapes.items[0], &takes->files,
                           firmware_chargen.bytes);
}

bool load_check_undamaged(Context *context, const LoadDescription *description) {
    const TapeFileList *files = &description->takes.files;
    bool whole =
        !description->disk_fault ||
        report_error(context, in_file(description->faulty_disk), "%s", description->disk_fault);
    for (size_t i = 0; whole && i < files->count; i++) {
        TapeFaultList faults = tape_faults_in(&files->items[i]);
        for (size_t j = 0; whole && j < faults.count; j++) {
            Buffer label = {0};
            tape_file_append_label(&label, &files->items[i]);
            whole = !faults.items[j].is_damage ||
                    report_error(context, in_file(faults.items[j].tape->path), "%s: %s",
                                 buffer_text(&label), faults.items[j].text);
            buffer_free(&label);
        }
        tape_faults_free(&faults);
    }
    return whole;
}

bool load_describe(Context *context, const LoadRequest *request, const char *plot_path,
                   LoadDescription *description) {
    PackOptions options = load_pack_options(request);
    // Raw bytes need no address just to be counted.
    options.output = "-.bin";
    options.takes_disks = true;
    *description = (LoadDescription){0};
    TapeTakes *takes = &description->takes;
    bool ok = true;
    for (size_t i = 0; ok && i < request->paths.count; i++) {
        const char *path = request->paths.items[i];
        PackContents contents;
        ok = pack_open(context, path, &options, takes, &contents);
        if (ok && contents.disk) {
            describe_disk(request, path, &contents, description);
        } else if (ok) {
            ok = describe_input(context, request,
                                contents.path_on_disk ? contents.path_on_disk : path, &contents,
                                &description->text);
        }
        pack_contents_free(&contents);
    }
    // A recording that gave no file is the one whose picture is most wanted.
    if (plot_path && (ok || (takes->tapes.count == 1 && takes->tapes.items[0]->trace.count))) {
        ok &= plot(context, plot_path, takes);
    }
    ok = ok && tape_takes_settle(context, takes, &options);
    for (size_t i = 0; ok && i < takes->files.count; i++) {
        pack_describe_file(&description->text, &takes->files.items[i], i + 1);
    }
    return ok;
}

void load_description_free(LoadDescription *description) {
    buffer_free(&description->text);
    tape_takes_free(&description->takes);
    free(description->disk_fault);
}
