// #picture: the picture travels as machine code, and two lines of BASIC call that.
#ifndef BASIC_SOURCE_PICTURES_H
#define BASIC_SOURCE_PICTURES_H

#include "basic/compile.h"
#include "basic/program.h"

typedef struct {
    const PictureResult *result;
    uint16_t address;
} BasicCarriedPicture;

// The pictures of one source. Zeroed at first.
typedef struct {
    PictureCache own_cache; // unless the options have one
    LIST(BasicCarriedPicture) carried;
} BasicPictures;

typedef struct {
    Context *context;
    const BasicOptions *options;
    BasicProgram *program;
    const BasicLine *line; // its body begins with the file's name
    const char *path;      // where that file was found
    const char *rest;      // of the line, after the name
} BasicPictureDirective;

// Appends to `text` the lines that show the picture, each ended by a newline; or reports an error.
void basic_carry_picture(BasicPictures *pictures, const BasicPictureDirective *directive,
                         Buffer *text);
void basic_pictures_free(BasicPictures *pictures);

#endif
