// The types of variables, from the records that SDCC writes for its own debugger.
#ifndef LOAD_C_RECORDS_H
#define LOAD_C_RECORDS_H

#include "common/compiled.h"

#define C_NO_TYPE UINT32_MAX

// Adds the type of the variable whose record is named `record`, such as G$score$0_0$0, and returns
// its index. C_NO_TYPE if there is no such record, or it is a function's or a port's.
uint32_t c_records_add_type(const char *records, const char *record, CompiledProgram *program);
// The size of that variable in bytes, or 0 if it has no record.
uint64_t c_records_size(const char *records, const char *record);
// True if the records have a main that returns a value.
bool c_records_main_has_result(const char *records);

#endif
