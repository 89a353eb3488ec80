// library_tool MANUAL [MONITOR]: holds each routine to its model, and to its row in the manual: the
// registers that it changes, its size and its T-states. The routines run from a ROM-PAC.
#include "asm/assembler.h"
#include "common/files/file.h"
#include "firmware/firmware.h"
#include "load/builder.h"
#include "tests/sdk/library_trial.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CELL_LIMIT = 400, VARIABLES_SIZE = 32 };

typedef struct {
    char name[CELL_LIMIT], changes[CELL_LIMIT], bytes[CELL_LIMIT], t_states[CELL_LIMIT];
} Row;
typedef LIST(Row) RowList;

// A routine's row has its name, what it does, and the three cells that are checked.
static RowList rows_of(const char *manual) {
    RowList rows = {0};
    for (const char *at = manual; (at = strstr(at, "\n| `")); at++) {
        char line[2 * CELL_LIMIT] = "";
        Row row = {0};
        sscanf(at + 1, "%799[^\n]", line);
        if (sscanf(line, "| `%399[a-z_]` |%*[^|]|%399[^|]| %399[0-9] | %399[^|]|", row.name,
                   row.changes, row.bytes, row.t_states) == 4) {
            LIST_APPEND(&rows, row);
        }
    }
    return rows;
}

// A program of just these routines, in the ROM-PAC slot.
static Image *assemble(const Row *rows, size_t count) {
    Buffer text = {0};
    buffer_append_text(&text, " include \"library.inc\"\n org PAC_START\n");
    for (size_t i = 0; i < count; i++) {
        buffer_printf(&text, " extern %s\n", rows[i].name);
    }
    Context context = {0};
    const AsmOptions options = load_asm_options(&(LoadRequest){0});
    Image *image = asm_assemble_text(&context, "routines.asm", &text, &options);
    buffer_free(&text);
    context_free(&context);
    return image;
}

static bool has_stated_size(const Row *row) {
    Image *image = assemble(row, 1);
    const Segment extent = image ? image_extent(image) : (Segment){0};
    const uint32_t size = extent.end - extent.start;
    image_free(image);
    const bool is_right = size > 0 && size == strtoul(row->bytes, NULL, 10);
    if (!is_right) {
        printf("%s has %" PRIu32 " bytes, not %s\n", row->name, size, row->bytes);
    }
    return is_right;
}

static void check_registers(LibraryTrial *trial, const char *changes) {
    const Registers *in = &trial->in;
    const Registers *out = &trial->out;
    const struct {
        const char *name;
        int32_t before, after;
    } registers[] = {
        {"B", in->bc >> 8, out->bc >> 8}, {"C", in->bc & 0xFF, out->bc & 0xFF},
        {"DE", in->de, out->de},          {"HL", in->hl, out->hl},
        {"IX", in->ix, out->ix},          {"IY", in->iy, out->iy},
        {"AF'", in->af_alt, out->af_alt}, {"BC'", in->bc_alt, out->bc_alt},
        {"DE'", in->de_alt, out->de_alt}, {"HL'", in->hl_alt, out->hl_alt},
    };
    for (size_t i = 0; i < COUNT_OF(registers); i++) {
        if (!strstr(changes, registers[i].name)) {
            library_expect(trial, registers[i].name, registers[i].after, registers[i].before);
        }
    }
}

static void check_memory(LibraryTrial *trial) {
    const uint8_t *memory = trial->rig->machine.cpu.memory;
    const uint16_t variables = library_symbol(trial, "LIBRARY_VARIABLES");
    memcpy(&trial->expected[variables], &memory[variables], VARIABLES_SIZE);
    memcpy(&trial->expected[RIG_STACK_BOTTOM], &memory[RIG_STACK_BOTTOM],
           RIG_STACK_TOP - RIG_STACK_BOTTOM);
    if (memcmp(memory, trial->expected, ADDRESS_SPACE) == 0) {
        return;
    }
    uint32_t address = 0;
    while (memory[address] == trial->expected[address]) {
        address++;
    }
    char what[sizeof "the byte at FFFFFFFF"];
    snprintf(what, sizeof what, "the byte at %04" PRIX32, address);
    library_expect(trial, what, memory[address], trial->expected[address]);
}

// The screen, the glyphs and the library's variables hold anything at all, as at power-on.
static void scramble(LibraryTrial *trial) {
    const uint16_t first = library_symbol(trial, "LIBRARY_VARIABLES");
    uint8_t bytes[INC_GLYPHS_START - INC_TOP_OF_RAM];
    random_fill(&trial->random, bytes, sizeof bytes);
    monitor_rig_put(trial->rig, first, bytes, (size_t)(INC_GLYPHS_START - first));
    monitor_rig_put(trial->rig, INC_GRAPHIC_GLYPHS, bytes, ADDRESS_SPACE - INC_GRAPHIC_GLYPHS);
}

static bool passes(LibraryTrial *trial, const LibraryModel *model, const Row *row) {
    enum { TRIALS_PER_SCRAMBLE = 16 };
    trial->name = model->name;
    trial->variant = model->variant;
    trial->random = (Random){1978};
    trial->has_failed = false;
    uint64_t longest = 0;
    for (uint32_t i = 0; i < model->count && !trial->has_failed; i++) {
        if (i % TRIALS_PER_SCRAMBLE == 0) {
            scramble(trial);
        }
        memcpy(trial->expected, trial->rig->machine.cpu.memory, ADDRESS_SPACE);
        trial->is_timed = i % 4 == 3;
        trial->in = monitor_rig_registers(&trial->random);
        trial->in.iy = (uint16_t)random_next(&trial->random);
        model->model(trial);
        check_registers(trial, row->changes);
        check_memory(trial);
        longest = trial->is_timed && trial->cycles > longest ? trial->cycles : longest;
    }
    const bool takes_time_asked = strcmp(row->t_states, "as asked ") == 0;
    if (!trial->has_failed && !takes_time_asked && longest != strtoull(row->t_states, NULL, 10)) {
        printf("%s takes %" PRIu64 " T-states, not %s\n", row->name, longest, row->t_states);
        return false;
    }
    return !trial->has_failed;
}

static const Row *row_named(const RowList *rows, const char *name) {
    for (size_t i = 0; i < rows->count; i++) {
        if (strcmp(rows->items[i].name, name) == 0) {
            return &rows->items[i];
        }
    }
    printf("the manual has no row for %s\n", name);
    return NULL;
}

static bool all_pass(const RowList *rows, const Image *library, const uint8_t *monitor) {
    const LibraryModel *const tables[] = {library_drawing_models, library_number_models,
                                          library_device_models};
    LibraryTrial *trial = allocate(1, sizeof *trial);
    trial->library = library;
    trial->rig = monitor_rig_new(monitor, &library->memory[PAC_START], RIG_RAM_SIZE);
    bool ok = monitor_rig_run_to(trial->rig, trial->rig->machine.scan_entry);
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        for (const LibraryModel *model = tables[i]; model->name; model++) {
            const Row *row = row_named(rows, model->name);
            if (row && passes(trial, model, row)) {
                printf("ok %s\n", model->name);
            } else {
                ok = false;
            }
        }
    }
    monitor_rig_free(trial->rig);
    free(trial);
    return ok;
}

int main(int count, char **arguments) {
    Context context = {0};
    Buffer manual = {0};
    Buffer monitor = {0};
    bool ok = count > 1 && file_read(&context, arguments[1], &manual);
    if (ok && count > 2) {
        ok = file_read(&context, arguments[2], &monitor) && monitor.length == MONITOR_SIZE;
    }
    const RowList rows = rows_of(buffer_text(&manual));
    Image *library = ok ? assemble(rows.items, rows.count) : NULL;
    ok = library &&
         all_pass(&rows, library, monitor.length ? monitor.bytes : firmware_monitor.bytes);
    for (size_t i = 0; i < rows.count; i++) {
        ok &= has_stated_size(&rows.items[i]);
    }
    image_free(library);
    free(rows.items);
    buffer_free(&manual);
    buffer_free(&monitor);
    context_free(&context);
    return !ok;
}
