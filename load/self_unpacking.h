// --compress: turns a program into a shorter one that unpacks and starts it.
#ifndef LOAD_SELF_UNPACKING_H
#define LOAD_SELF_UNPACKING_H

#include "pack/format.h"

// A PackFinisher. Changes the program, or warns why it stays as it is. False after an error.
bool load_make_self_unpacking(const PackOutput *output, Image *program, bool is_later);

#endif
