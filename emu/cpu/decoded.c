// The decoder: it chooses each address's entry, and drops entries when their code changes.
#include "emu/cpu/decoded.h"

#include "common/alloc.h"

// The most addresses that one call of decoded_fill looks at.
enum { LOOK_AHEAD = 64 };

// A phrase is looked up by its key: one number that holds its Z80Ops side by side.
enum { OP_BITS = 10 };
_Static_assert(Z80_OP_COUNT <= 1 << OP_BITS, "a Z80Op must fit its part of a key");

#define AS_KEY_PART(name, place) | (uint64_t)Z80_OP_##name << OP_BITS * (place)
#define CASE_OF(prefix, ...)                                                                       \
    case 0 EACH_IN_PHRASE(AS_KEY_PART, __VA_ARGS__):                                               \
        return PHRASE_NAME(prefix, __VA_ARGS__);
#define PHRASE_CASE(...) CASE_OF(ENTRY_PHRASE, __VA_ARGS__)
#define SKIP_CASE(...) CASE_OF(ENTRY_SKIP_JR, __VA_ARGS__)

// Each gives a key's entry, or ENTRY_DATA.
#define DEFINE_LOOKUP(name, ...)                                                                   \
    static uint32_t name(uint64_t key) {                                                           \
        switch (key) { __VA_ARGS__ }                                                               \
        return ENTRY_DATA;                                                                         \
    }
DEFINE_LOOKUP(phrase_entry, Z80_PHRASES(PHRASE_CASE))
DEFINE_LOOKUP(skip_entry, SKIP_BODIES(SKIP_CASE))

// Whether the byte at `offset` helps to say which instruction this is, rather than being an
// operand. After DD CB or FD CB, the opcode comes last.
static bool is_opcode_byte(const uint8_t *bytes, Z80Op op, uint32_t offset) {
    return offset < z80_op_facts[op].fetches || (offset == 3 && bytes[1] == 0xCB);
}

static bool has_live_opcode(const Z80 *cpu, uint32_t address, Z80Op op) {
    for (uint32_t offset = 0; offset < z80_op_facts[op].size; offset++) {
        if (cpu->decoded[address + offset] == ENTRY_LIVE &&
            is_opcode_byte(cpu->memory + address, op, offset)) {
            return true;
        }
    }
    return false;
}

static void guard_opcode(Z80 *cpu, uint32_t address, Z80Op op) {
    for (uint32_t offset = 0; offset < z80_op_facts[op].size; offset++) {
        const uint16_t entry = cpu->decoded[address + offset];
        if ((entry == ENTRY_DATA || entry == ENTRY_BLANK) &&
            is_opcode_byte(cpu->memory + address, op, offset)) {
            cpu->decoded[address + offset] = ENTRY_GUARDED;
        }
    }
}

// The instruction at `address`, or Z80_OP_NONE if no handler may run it.
static Z80Op threadable_op(const Z80 *cpu, uint32_t address) {
    if (decoded_is_stop(cpu, (uint16_t)address) || decoded_is_device(cpu, address, 1)) {
        return Z80_OP_NONE;
    }
    return decoded_single_entry(cpu, address) - ENTRY_SINGLES;
}

// The entry for an instruction that is part of no phrase.
static uint32_t lone_entry(Z80Op op) {
    switch (op) {
    case Z80_OP_ldir:
        return ENTRY_BULK_LDIR;
    case Z80_OP_lddr:
        return ENTRY_BULK_LDDR;
    case Z80_OP_cpir:
        return ENTRY_BULK_CPIR;
    case Z80_OP_cpdr:
        return ENTRY_BULK_CPDR;
    default:
        return ENTRY_SINGLES + op;
    }
}

// A skip is the longest: a jump, and a phrase's worth of body.
enum { RUN_LIMIT = 1 + PHRASE_LIMIT };

// A few instructions in a row, and the entry that runs them once one is chosen.
typedef struct {
    size_t count;
    Z80Op ops[RUN_LIMIT];
    uint32_t starts[RUN_LIMIT + 1];
    uint32_t entry;
} Run;

// It stops short at a live opcode, and at whatever is left to z80_step.
static Run read_run(const Z80 *cpu, uint32_t address) {
    Run run = {.starts = {address}};
    while (run.count < RUN_LIMIT && address < Z80_MEMORY_SIZE) {
        const Z80Op op = threadable_op(cpu, address);
        if (op == Z80_OP_NONE || has_live_opcode(cpu, address, op)) {
            break;
        }
        address += z80_op_facts[op].size;
        run.ops[run.count++] = op;
        run.starts[run.count] = address;
    }
    return run;
}

static uint64_t key_of(const Z80Op *ops, size_t count) {
    uint64_t key = 0;
    for (size_t place = 0; place < count; place++) {
        key |= (uint64_t)ops[place] << OP_BITS * place;
    }
    return key;
}

static bool may_begin_skip(Z80Op op) {
    return op == Z80_OP_jr_nc || op == Z80_OP_jp_nc;
}

// If the run begins with a skip, cuts it down to that and sets its entry.
static bool match_skip(const Z80 *cpu, Run *run) {
    if (run->count == 0 || !may_begin_skip(run->ops[0])) {
        return false;
    }
    const uint32_t landing = z80_branch_target(cpu->memory, run->starts[0]);
    size_t count = run->count;
    while (count > 1 && run->starts[count] != landing) {
        count--;
    }
    const uint32_t entry = skip_entry(key_of(run->ops + 1, count - 1));
    if (entry == ENTRY_DATA) {
        return false;
    }
    run->count = count;
    run->entry = entry + (run->ops[0] == Z80_OP_jp_nc); // a body's two entries are neighbours
    return true;
}

static bool begins_skip(const Z80 *cpu, uint32_t address) {
    Run run = read_run(cpu, address);
    return match_skip(cpu, &run);
}

// Likewise for the longest phrase that stops short of any skip, or else one instruction.
static void match_phrase(const Z80 *cpu, Run *run) {
    size_t count = 1;
    while (count < run->count && count < PHRASE_LIMIT &&
           !(may_begin_skip(run->ops[count]) && begins_skip(cpu, run->starts[count]))) {
        count++;
    }
    uint32_t entry = phrase_entry(key_of(run->ops, count));
    while (entry == ENTRY_DATA && count > 1) {
        entry = phrase_entry(key_of(run->ops, --count));
    }
    if (entry > ENTRY_BEFORE_READING && !cpu->device_pages) {
        entry += ENTRY_BEFORE_DIRECT - ENTRY_BEFORE_READING;
    }
    run->count = count;
    run->entry = entry == ENTRY_DATA ? lone_entry(run->ops[0]) : entry;
}

static void install(Z80 *cpu, const Run *run) {
    cpu->decoded[run->starts[0]] = (uint16_t)run->entry;
    for (size_t place = 0; place < run->count; place++) {
        guard_opcode(cpu, run->starts[place], run->ops[place]);
    }
}

typedef struct {
    size_t count;
    uint32_t items[LOOK_AHEAD];
} Queue;

static void enqueue(Queue *queue, uint32_t address) {
    if (queue->count < LOOK_AHEAD) {
        queue->items[queue->count++] = address;
    }
}

static void fill_one(Z80 *cpu, uint32_t address, Queue *successors) {
    Run run = read_run(cpu, address);
    if (run.count == 0) {
        cpu->decoded[address] = threadable_op(cpu, address) ? ENTRY_GUARDED_LIVE : ENTRY_STEP;
        return;
    }
    if (!match_skip(cpu, &run)) {
        match_phrase(cpu, &run);
    }
    install(cpu, &run);
    if (z80_may_fall_through(run.ops[run.count - 1])) {
        enqueue(successors, run.starts[run.count]);
    }
    for (size_t place = 0; place < run.count; place++) {
        const uint32_t target = z80_branch_target(cpu->memory, run.starts[place]);
        if (target != Z80_NO_TARGET) {
            enqueue(successors, target);
        }
    }
}

// The host predicts a jump best while it has only ever had one target, so it pays to decode code
// before a handler first jumps to it. Decoding what turns out to be data does no harm.
void decoded_fill(Z80 *cpu, uint32_t address) {
    Queue queue = {1, {address}};
    for (size_t index = 0; index < queue.count; index++) {
        const uint16_t entry = cpu->decoded[queue.items[index]];
        if (entry == ENTRY_DATA || entry == ENTRY_GUARDED) {
            fill_one(cpu, queue.items[index], &queue);
        }
    }
}

// The loop over a whole group is in a form that the compiler does many entries at a time.
static void set_entries(uint16_t *entries, size_t count, uint16_t entry) {
    for (; count >= Z80_BLANK_BITS; count -= Z80_BLANK_BITS, entries += Z80_BLANK_BITS) {
        for (size_t index = 0; index < Z80_BLANK_BITS; index++) {
            entries[index] = entry;
        }
    }
    while (count > 0) {
        entries[--count] = entry;
    }
}

// The range lies within one page of RAM.
static void forget_ram(Z80 *cpu, uint32_t start, uint32_t end) {
    while (start < end) {
        const uint64_t blank = cpu->blank[start / Z80_BLANK_BITS];
        const uint32_t word_end = (start / Z80_BLANK_BITS + 1) * Z80_BLANK_BITS;
        const uint32_t stop = blank && ~blank ? start + 1 : end < word_end ? end : word_end;
        set_entries(cpu->decoded + start, stop - start,
                    z80_is_blank(cpu, (uint16_t)start) ? ENTRY_BLANK : ENTRY_DATA);
        start = stop;
    }
}

void decoded_forget(Z80 *cpu, uint32_t start, uint32_t end) {
    // An entry just before may reach into the range. Others may still depend on its own byte.
    const uint32_t reach = RUN_LIMIT * Z80_SIZE_LIMIT - 1;
    for (uint32_t address = start < reach ? 0 : start - reach; address < start; address++) {
        if (decoded_is_guarded(cpu, address) && cpu->decoded[address] != ENTRY_BLANK &&
            !decoded_is_device(cpu, address, 1)) {
            cpu->decoded[address] = ENTRY_GUARDED;
        }
    }
    while (start < end) {
        const uint32_t page_end = (start / Z80_PAGE_SIZE + 1) * Z80_PAGE_SIZE;
        const uint32_t stop = end < page_end ? end : page_end;
        if (z80_is_writable(cpu, (uint16_t)start)) {
            forget_ram(cpu, start, stop);
        } else {
            set_entries(cpu->decoded + start, stop - start,
                        z80_is_device(cpu, (uint16_t)start) ? ENTRY_DEVICE : ENTRY_GUARDED);
        }
        start = stop;
    }
}

// `rewritten` remembers the last few opcodes that were overwritten, and one that is still there at
// its next overwrite becomes live. Loading a new program over an old one overwrites so many that
// none is remembered for long enough.
void decoded_overwrite(Z80 *cpu, uint32_t address) {
    if (decoded_unguard_blank(cpu, address)) {
        return;
    }
    if (z80_is_blank(cpu, (uint16_t)address)) {
        z80_clear_blank(cpu, address, address + 1);
        return;
    }
    decoded_forget(cpu, address, address + 1);
    uint16_t *recent = &cpu->rewritten[address % COUNT_OF(cpu->rewritten)];
    if (*recent == address && !z80_has_trap(cpu, (uint16_t)address)) {
        cpu->decoded[address] = ENTRY_LIVE;
    }
    *recent = (uint16_t)address;
}
