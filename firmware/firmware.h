// The built-in firmware, which the build assembles and embeds.
#ifndef FIRMWARE_FIRMWARE_H
#define FIRMWARE_FIRMWARE_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    const uint8_t *bytes; // followed by a NUL that `size` does not count
    size_t size;
} EmbeddedFile;

extern const EmbeddedFile firmware_monitor;
extern const EmbeddedFile firmware_basic;
extern const EmbeddedFile firmware_chargen;
extern const EmbeddedFile firmware_boot;    // the disk controller's ROM
extern const EmbeddedFile firmware_cpm;     // the reserved tracks' data; see common/cpm_layout.h
extern const EmbeddedFile firmware_bdos;    // CP/M's console alone, for a machine with no disks
extern const EmbeddedFile firmware_include; // the text of sorcerer.inc

extern const EmbeddedFile routines_include; // the text of library.inc
extern const EmbeddedFile routines_source;  // the routines of sdk/library/, as one text

// Where the build has placed the label `peek_read` of BASIC.
extern const uint16_t firmware_basic_peek;

#endif
