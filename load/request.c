#include "load/request.h"

#include "firmware/firmware.h"
#include "load/self_unpacking.h"

#include <stdlib.h>
#include <string.h>

static LoadStrings copy_list(const LoadStrings *strings) {
    LoadStrings copy = {0};
    for (size_t i = 0; i < strings->count; i++) {
        LIST_APPEND(&copy, strings->items[i]);
    }
    return copy;
}

LoadRequest load_request_copy(const LoadRequest *request) {
    LoadRequest copy = *request;
    copy.paths = copy_list(&request->paths);
    copy.include_folders = copy_list(&request->include_folders);
    copy.definitions = copy_list(&request->definitions);
    copy.symbol_files = copy_list(&request->symbol_files);
    copy.disks = copy_list(&request->disks);
    copy.words = copy_list(&request->words);
    return copy;
}

void load_request_free(LoadRequest *request) {
    free((void *)request->symbol_files.items);
    free((void *)request->paths.items);
    free((void *)request->include_folders.items);
    free((void *)request->definitions.items);
    free((void *)request->disks.items);
    free((void *)request->words.items);
    *request = (LoadRequest){0};
}

AsmDialect load_dialect_named(const char *name) {
    return asm_dialect_named(name, strlen(name));
}

PackOptions load_pack_options(const LoadRequest *request) {
    return (PackOptions){.format = request->format,
                         .output = request->output,
                         .file = request->file,
                         .has_load = request->load.is_given,
                         .load = request->load.address,
                         .keep_bad = request->keep_bad,
                         .font = firmware_chargen.bytes,
                         .progress = request->progress,
                         .finish = request->compress ? load_make_self_unpacking : NULL,
                         .ram_size = request->ram_size};
}
