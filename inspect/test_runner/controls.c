#include "inspect/test_runner/controls.h"

#include "inspect/test_runner/script_names.h"
#include "inspect/test_runner/script_operands.h"

#include <ctype.h>
#include <strings.h>

static Key key_for(const ScriptOperand *name) {
    return name->codes.length == 1 ? keyboard_main_key((char)tolower(name->codes.bytes[0]))
                                   : keyboard_key_named(name->text);
}

static bool report_no_key(Context *context, const ScriptOperand *name) {
    const Chord chord =
        name->codes.length == 1 ? keyboard_chord_for(name->codes.bytes[0]) : (Chord){MATRIX_NO_KEY};
    const char plain = keyboard_plain_character(chord.key);
    if (chord.modifiers == keyboard_bit_of(MATRIX_SHIFT) && isgraph(plain)) {
        return report_error(context, name->where, "that takes two keys; write \"SHIFT\", \"%s%c\"",
                            plain == '\\' ? "\\" : "", plain);
    }
    return report_error(context, name->where,
                        "no key is named \"%s\"; give one character, \"PAD 4\" or the like, or one "
                        "of " KEYBOARD_NAMES,
                        name->text);
}

bool controls_move_keys(TestRun *test_run, const ScriptOperandList *names, bool down) {
    Keyboard *keyboard = &test_run->session.machine.keyboard;
    if (names->count == 0) {
        *keyboard = (Keyboard){0};
    }
    for (size_t i = 0; i < names->count; i++) {
        const ScriptOperand *name = script_operand_string(test_run, &names->items[i]);
        if (!name) {
            return false;
        }
        if (key_for(name) == MATRIX_NO_KEY) {
            return report_no_key(test_run->context, name);
        }
        keyboard_set(keyboard, key_for(name), down);
    }
    return true;
}

static size_t switch_named(const char *name) {
    static const char *const names[STICK_SWITCHES] = {[STICK_LEFT] = "left",
                                                      [STICK_RIGHT] = "right",
                                                      [STICK_UP] = "up",
                                                      [STICK_DOWN] = "down",
                                                      [STICK_FIRE] = "fire"};
    size_t found = 0;
    while (found < STICK_SWITCHES && strcasecmp(names[found], name) != 0) {
        found++;
    }
    return found;
}

bool controls_work_joystick(TestRun *test_run, const ScriptOperandList *switches) {
    MachineIo *io = &test_run->session.io;
    io->has_joystick = true;
    io->joystick = 0;
    for (size_t i = 0; i < switches->count; i++) {
        const ScriptOperand *column = script_column_value(test_run, switches->items[i].text);
        const ScriptOperand *name =
            column && column->kind == SCRIPT_OPERAND_STRING ? column : &switches->items[i];
        const size_t closed = switch_named(name->text);
        if (closed < STICK_SWITCHES) {
            io->joystick |= test_run->fixture->stick_lines[closed];
        } else if (switches->count > 1 || strcasecmp(name->text, "none") != 0) {
            return report_error(test_run->context, name->where,
                                "the joystick takes left, right, up, down and fire, or none alone");
        }
    }
    return true;
}
