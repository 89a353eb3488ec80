#include "tests/firmware/basic_rig.h"

#include "firmware/firmware.h"
#include "tests/support/unit.h"

#include <math.h>

enum { RUN_ON = 0xC689, VARIABLE_SIZE = 6, SIGN_BIT = 0x800000, EXPONENT_BIAS = 0x80 };

MonitorRig *basic_rig_start(const char *lines) {
    MonitorRig *rig = monitor_rig_new(firmware_monitor.bytes, firmware_basic.bytes, RIG_RAM_SIZE);
    assert_true(monitor_rig_run_to(rig, rig->machine.scan_entry));
    monitor_rig_type(rig, lines);
    return rig;
}

const char *basic_rig_run(MonitorRig *rig) {
    Registers *registers = &rig->machine.cpu.registers;
    buffer_truncate(&rig->io.transcript, 0);
    registers->sp = (uint16_t)(machine_word(&rig->machine, BASIC_STACK_TOP) - 2);
    registers->hl = BASIC_PROGRAM_START - 1;
    registers->pc = RUN_ON;
    assert_true(monitor_rig_run_to(rig, BASIC_READY));
    monitor_rig_poke(rig, BASIC_COLUMN, 0);
    return buffer_text(&rig->io.transcript);
}

uint16_t basic_rig_variable(const MonitorRig *rig, uint16_t index) {
    return (uint16_t)(machine_word(&rig->machine, BASIC_VARIABLES_POINTER) + VARIABLE_SIZE * index +
                      2);
}

StoredNumber basic_rig_number_at(const MonitorRig *rig, uint16_t address) {
    return machine_word(&rig->machine, address) |
           (StoredNumber)machine_word(&rig->machine, (uint16_t)(address + 2)) << 16;
}

void basic_rig_put_number(MonitorRig *rig, uint16_t address, StoredNumber number) {
    machine_set_word(&rig->machine, address, (uint16_t)number);
    machine_set_word(&rig->machine, (uint16_t)(address + 2), (uint16_t)(number >> 16));
}

double value_of_stored(StoredNumber number) {
    const int exponent = (int)(number >> 24);
    const double size = ldexp((number & 0xFFFFFF) | SIGN_BIT, exponent - EXPONENT_BIAS - 24);
    return exponent == 0 ? 0 : number & SIGN_BIT ? -size : size;
}

StoredNumber stored_nearest(double value) {
    int exponent;
    uint32_t mantissa = (uint32_t)round(ldexp(frexp(fabs(value), &exponent), 24));
    if (mantissa >> 24) {
        mantissa >>= 1;
        exponent++;
    }
    if (mantissa == 0 || exponent <= -EXPONENT_BIAS) {
        return 0;
    }
    assert_true(exponent < EXPONENT_BIAS);
    return (uint32_t)(exponent + EXPONENT_BIAS) << 24 | (mantissa ^ (value < 0 ? 0 : SIGN_BIT));
}
