// Choosing the machine for a program: its RAM, its ROM-PAC and its disk controller.
#ifndef EMU_SESSION_MODEL_H
#define EMU_SESSION_MODEL_H

#include "emu/session/boot.h"

// False if the images cannot run on what the options ask for. `cartridge` is room for a ROM-PAC
// made from one of them.
bool model_choose(Context *context, const BootOptions *options, const ImageList *images,
                  uint8_t *cartridge, MachineModel *model);
// True if the image goes into the slot as a ROM-PAC, and so is not stored in RAM.
bool model_takes_as_cartridge(const Image *image, uint32_t ram_size);
uint16_t model_entry_of(const Image *image);

#endif
