// The directives that write no bytes: assignments, messages, the entry, the tape and the dialect.
#ifndef ASM_DIRECTIVES_CONTROLS_H
#define ASM_DIRECTIVES_CONTROLS_H

#include "asm/state.h"

void set_dialect(Assembler *as, Dialect dialect);

enum { MESSAGE_ERROR, MESSAGE_WARNING, MESSAGE_REMARK };
Handler do_assign, do_set, do_end, do_ent, do_assert, do_message, do_tape_name, do_tape_type,
    do_dialect, do_processor, do_radix, do_comment, do_title, do_nothing;

#endif
