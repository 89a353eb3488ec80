// load/ turns a request into images. It finds out what each input is, and has it assembled,
// tokenized or unpacked. Files come through the context's provider, so unsaved text builds too.
//
//     LoadRequest request = {.crunch = true};
//     LIST_APPEND(&request.paths, "game.bas");
//     ImageList images = {0};
//     if (load_program(context, &request, &images)) { ... }
//     image_list_free(&images);
//     load_request_free(&request);
//
// After an error, which goes to the context, these return false or NULL. Free `images` even then.
// Beside this header: reload.h builds a running program again, roms.h and firmware_symbols.h give
// the firmware, and describe.h and source_text.h show what a file holds.
#ifndef LOAD_LOAD_H
#define LOAD_LOAD_H

#include "load/request.h"

// What to run: the first file of each path. A .bas beside one other path carries that as its code.
bool load_program(Context *context, const LoadRequest *request, ImageList *images);
// The same, for a caller that goes on to boot a machine with the images.
bool load_program_to_run(Context *context, const LoadRequest *request, ImageList *images);
// True if the image, as a ROM-PAC, says for itself where it starts.
bool load_has_start_vector(const Image *image);
// What booting the images meets of the firmware options' needs. `ram_size` is the request's.
Needs load_needs_met_by_boot(const ImageList *images, uint32_t ram_size);
// What to convert: every file of every path, with several takes of one tape merged.
bool load_every_file(Context *context, const LoadRequest *request, ImageList *images);
// The files of the request's one path, which must hold BASIC. Stored programs are built again, so
// that they are checked as a source is.
bool load_basic(Context *context, const LoadRequest *request, ImageList *images);
// The request's paths as the modules of one program. The image lies where the source put
// it, and may be empty. `listing`, if not NULL, receives one.
Image *load_assembly(Context *context, const LoadRequest *request, Buffer *listing);
// Moves assembled code to the request's load address. It fails if the code is empty or does not
// fit.
bool load_place_code(Context *context, const LoadRequest *request, Image *code);

#endif
