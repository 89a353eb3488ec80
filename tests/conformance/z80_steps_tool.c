// Checks single-instruction cases, read from standard input, through z80_step and z80_run.
// A case is: name|registers|memory|registers after|memory after|T-states|port traffic
#include "common/alloc.h"
#include "emu/cpu/z80.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NAME, REGISTERS, MEMORY, REGISTERS_AFTER, MEMORY_AFTER, CYCLES, TRAFFIC, FIELD_COUNT };
enum { TEXT_SIZE = 256, REGISTER_COUNT = 25, SHOWN_FAILURES = 20 };

typedef enum { BY_STEP, BY_SHORT_RUN, BY_RUN_TO_WATCH, METHOD_COUNT } Method;

typedef struct {
    const char *expected;
    char seen[TEXT_SIZE];
} Traffic;

static uint8_t port_in(void *owner, uint16_t port) {
    Traffic *traffic = owner;
    const char *equals = strchr(traffic->expected, '=');
    const uint8_t value = equals ? (uint8_t)strtoul(equals + 1, NULL, 16) : 0;
    snprintf(traffic->seen, TEXT_SIZE, "r%X=%X", port, value);
    return value;
}

static void port_out(void *owner, uint16_t port, uint8_t value) {
    snprintf(((Traffic *)owner)->seen, TEXT_SIZE, "w%X=%X", port, value);
}

static void set_registers(Z80 *cpu, char *text) {
    uint16_t v[REGISTER_COUNT];
    for (size_t index = 0; index < REGISTER_COUNT; index++) {
        v[index] = (uint16_t)strtoul(text, &text, 16);
    }
    cpu->registers = (Registers){.pc = v[0],
                                 .sp = v[1],
                                 .af = (uint16_t)(v[2] << 8 | v[3]),
                                 .bc = (uint16_t)(v[4] << 8 | v[5]),
                                 .de = (uint16_t)(v[6] << 8 | v[7]),
                                 .hl = (uint16_t)(v[8] << 8 | v[9]),
                                 .ix = v[10],
                                 .iy = v[11],
                                 .af_alt = v[12],
                                 .bc_alt = v[13],
                                 .de_alt = v[14],
                                 .hl_alt = v[15],
                                 .i = (uint8_t)v[16],
                                 .r = (uint8_t)v[17],
                                 .interrupt_mode = (uint8_t)v[19],
                                 .iff1 = v[20],
                                 .iff2 = v[21]};
    cpu->wz = v[18];
    cpu->after_ei = v[22];
    cpu->after_air = v[23];
    cpu->q = (uint8_t)v[24];
}

static void show_registers(const Z80 *cpu, char *text) {
    const Registers *r = &cpu->registers;
    const int values[REGISTER_COUNT] = {
        r->pc,       r->sp,      r->af >> 8,    r->af & 255,    r->bc >> 8,
        r->bc & 255, r->de >> 8, r->de & 255,   r->hl >> 8,     r->hl & 255,
        r->ix,       r->iy,      r->af_alt,     r->bc_alt,      r->de_alt,
        r->hl_alt,   r->i,       r->r,          cpu->wz,        r->interrupt_mode,
        r->iff1,     r->iff2,    cpu->after_ei, cpu->after_air, cpu->q};
    for (size_t index = 0; index < REGISTER_COUNT; index++) {
        text += sprintf(text, index ? " %X" : "%X", (unsigned)values[index]);
    }
}

static void set_memory(Z80 *cpu, char *text) {
    while (*text) {
        const uint16_t address = (uint16_t)strtoul(text, &text, 16);
        const uint8_t byte = (uint8_t)strtoul(text + 1, &text, 16);
        z80_load(cpu, address, &byte, 1);
    }
}

static void run_case(Z80 *cpu, char **fields, Method method, Traffic *traffic) {
    const Z80Ports ports = {port_in, port_out, traffic};
    z80_init(cpu);
    set_registers(cpu, fields[REGISTERS]);
    set_memory(cpu, fields[MEMORY]);
    if (method == BY_STEP) {
        Z80Accesses accesses;
        z80_step(cpu, &ports, &accesses);
    } else if (method == BY_SHORT_RUN) {
        z80_run(cpu, &ports, 1);
    } else {
        // Only with time to spare does z80_run use its fast handlers.
        z80_add_trap(cpu, (uint16_t)strtoul(fields[REGISTERS_AFTER], NULL, 16));
        z80_run(cpu, &ports, 1000);
    }
}

// Returns what is wrong, in a new string, or NULL.
static char *check_case(Z80 *cpu, Z80 *expected, char **fields, Method method) {
    Traffic traffic = {.expected = fields[TRAFFIC]};
    run_case(cpu, fields, method, &traffic);
    char registers[TEXT_SIZE];
    show_registers(cpu, registers);
    if (strcmp(registers, fields[REGISTERS_AFTER]) != 0) {
        return format_string("registers\n  %s, not\n  %s", registers, fields[REGISTERS_AFTER]);
    }
    if (memcmp(cpu->memory, expected->memory, Z80_MEMORY_SIZE) != 0) {
        return format_string("memory is not %s", fields[MEMORY_AFTER]);
    }
    if (cpu->cycles != strtoul(fields[CYCLES], NULL, 10)) {
        return format_string("%u T-states, not %s", (unsigned)cpu->cycles, fields[CYCLES]);
    }
    if (strcmp(traffic.seen, fields[TRAFFIC]) != 0) {
        return format_string("port traffic '%s', not '%s'", traffic.seen, fields[TRAFFIC]);
    }
    return NULL;
}

static bool split_fields(char *line, char **fields) {
    line[strcspn(line, "\r\n")] = '\0';
    for (size_t index = 0; index < FIELD_COUNT; index++) {
        fields[index] = strsep(&line, "|");
        if (!fields[index]) {
            return false;
        }
    }
    return true;
}

int main(void) {
    static const char *const method_names[] = {"z80_step", "a short z80_run", "z80_run to a watch"};
    Z80 *cpu = allocate(2, sizeof *cpu);
    Z80 *expected = cpu + 1;
    unsigned cases = 0;
    unsigned failures = 0;
    char line[4 * TEXT_SIZE];
    char *fields[FIELD_COUNT];
    while (fgets(line, sizeof line, stdin) && split_fields(line, fields)) {
        z80_init(expected);
        set_memory(expected, fields[MEMORY_AFTER]);
        char *fault = NULL;
        for (Method method = 0; method < METHOD_COUNT && !fault; method++) {
            fault = check_case(cpu, expected, fields, method);
            if (fault && failures++ < SHOWN_FAILURES) {
                fprintf(stderr, "%s by %s: %s\n", fields[NAME], method_names[method], fault);
            }
        }
        free(fault);
        cases++;
    }
    free(cpu);
    printf("%u of %u Z80 cases pass\n", cases - failures, cases);
    return failures > 0;
}
