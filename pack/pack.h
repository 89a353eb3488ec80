// pack/ reads images from the files that Sorcerer programs are kept in, and writes them to those:
// tapes, recordings, ROM-PACs, snapshots and the rest of docs/formats.md. Most callers need only
// this header. To convert a file:
//
//     if (pack_read(context, "old.wav", &options, &images, &text) == PACK_READ) {
//         pack_write(context, "new.tape", &options, &images);
//     }
//
// formats/ has a file for each format, tape/ finds the files among a tape's bytes, and audio/ turns
// sound into those bytes and back. read.h is for callers that want to see a tape's blocks.
#ifndef PACK_PACK_H
#define PACK_PACK_H

#include "common/image.h"

// Told how much of a long job on `path` is done, from 0 to 1; 1 comes last, however it ends.
typedef void PackProgress(const char *path, double fraction);

struct PackOutput;
// Changes an image that has been fitted to the output, before it is written. False after an error.
// `is_later` says that another file comes before it on the same tape.
typedef bool PackFinisher(const struct PackOutput *output, Image *image, bool is_later);

// A zeroed PackOptions is the default.
typedef struct {
    const char *format; // of the output; NULL to follow its extension
    const char *output; // its path, if known: a format with a fixed address places raw bytes
    const char *file;   // the one file to take, by name or by number; NULL for all
    bool has_load;      // where raw bytes go, and where other code is moved to
    uint16_t load;
    uint16_t baud;       // of audio that is written: 300, or else 1200
    bool keep_bad;       // take what could be read of a damaged file
    bool is_synced;      // audio that is written waits for the disk (common/files/output.h)
    bool takes_disks;    // pack_open gives a whole disk, instead of asking for `file`
    const uint8_t *font; // with a character ROM, a .png is a program that shows it
    PackProgress *progress;
    PackFinisher *finish; // may be NULL
    uint32_t ram_size;    // of the machine that `finish` is to suit; 0 if not known
    Buffer *tape;         // if not NULL, a tape's bytes go here, and no file is written
} PackOptions;

typedef enum {
    PACK_READ,
    PACK_FAILED, // and reported
    PACK_TEXT,   // none of our formats, but text, so perhaps a source
} PackResult;

// Finds the format from the content, and appends each file that it holds to `images`. With
// PACK_TEXT, the empty buffer `text` has received the decoded text.
PackResult pack_read(Context *context, const char *path, const PackOptions *options,
                     ImageList *images, Buffer *text);
// A path that ends in a slash is a folder, and gets a file for each image.
bool pack_write(Context *context, const char *path, const PackOptions *options,
                const ImageList *images);

// The bytes that would reach the UART if the file, a tape or audio, were played. `baud`, unless it
// is NULL, gets the rate of audio that has just one, and otherwise 0.
bool pack_read_cassette(Context *context, const char *path, Buffer *bytes, uint16_t *baud);
// Saves what the UART sent, as a tape or, if the extension says so, as audio at `baud`. Each file
// gets the lead-in that a real Monitor needs. The file is synced, since it cannot be made again.
bool pack_write_cassette(Context *context, const char *path, const Buffer *bytes, uint16_t baud);
// The PAC_SIZE bytes of a ROM-PAC that holds the image, with its start vectors.
bool pack_rom_pac(Context *context, const Image *image, uint8_t *rom);

#endif
