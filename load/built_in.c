#include "load/built_in.h"

#include "asm/assembler.h"
#include "firmware/firmware.h"

#include <string.h>

const char *load_built_in_text(const char *path) {
    const EmbeddedFile *file = !strcmp(path, "sorcerer.inc")        ? &firmware_include
                               : !strcmp(path, ASM_LIBRARY_INCLUDE) ? &routines_include
                               : !strcmp(path, ASM_LIBRARY_SOURCE)  ? &routines_source
                                                                    : NULL;
    return file ? (const char *)file->bytes : NULL;
}
