// The user's sources as modules.
#ifndef LOAD_C_USER_MODULES_H
#define LOAD_C_USER_MODULES_H

#include "load/c/module.h"

// Each fills a zeroed module, which is to be freed either way.
bool c_module_compile(CSources *sources, uint32_t file, CModule *module);
// The second half of that: `assembly` is what SDCC wrote, and the module has its records already.
bool c_module_read_compiled(const CSources *sources, uint32_t file, const char *assembly,
                            CModule *module);
bool c_module_read_assembly(Context *context, const char *path, const AsmOptions *options,
                            CModule *module);

#endif
