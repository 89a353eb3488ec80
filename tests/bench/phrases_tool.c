// Chooses the CPU's phrases from the profiles of programs, and prints emu/cpu/phrase_list.h. For
// each program it also tells how many instructions a handler runs on average, now and with the new
// list.
//
// A phrase is taken if it is common in the sources of many projects. That, and the idioms that
// public programs hold, serve programs that were not profiled. Any other phrase must save a share
// of some program's jumps between handlers. Every program counts alike.
#include "emu/cpu/decoded.h"
#include "tests/bench/idioms.h"
#include "tests/bench/start.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define LEAST_SAVING 0.001   // of one program's instructions
#define COMMON_SCORE 21.0    // this sets how long the list is, and so how long it takes to compile
#define OTHER_JUMP_SHARE 0.3 // of the score of the same phrase with JP for JR, and JR for JP
enum { LOOP_WEIGHT = 8 };    // a place in a short loop counts as so many others
enum { SLOT_COUNT = 1 << 21, SHARES = 3, OP_BITS = 10 };

typedef struct {
    Z80Op ops[PHRASE_LIMIT];
    size_t length;
    uint32_t places;    // in the project that is being read
    double score;       // the sum of each project's root of `places`, so that none rules
    double reach;       // the most that it could save
    uint32_t sightings; // in all the code that is only read
    bool is_common, is_chosen;
} Phrase;

// An instruction that has run. One that falls through is followed by the next in memory.
typedef struct {
    double jumps_in, falls_through;    // a share of the program's instructions; a probability
    Phrase *phrases[PHRASE_LIMIT + 1]; // that begin here, by length
    bool counts;
} Place;

typedef struct {
    Session session;
    uint64_t steps, runs[ADDRESS_SPACE], falls[ADDRESS_SPACE];
    Z80Op ops[ADDRESS_SPACE];
    bool stands_alone[ADDRESS_SPACE];
} Counts;

typedef struct {
    LIST(Place) places;
    Phrase slots[SLOT_COUNT];
    LIST(Phrase *) phrases;
    bool is_reader[Z80_OP_COUNT];
    double *entries;
} Chooser;

#define AS_NAME(name, ...) [Z80_OP_##name] = #name,
static const char *const names[Z80_OP_COUNT] = {Z80_INSTRUCTIONS(AS_NAME)};
#define AS_ELEMENT(name, place) Z80_OP_##name,
#define AS_ROW(...) {EACH_IN_PHRASE(AS_ELEMENT, __VA_ARGS__)},
static const Z80Op present[][PHRASE_LIMIT] = {Z80_PHRASES(AS_ROW)};

// Z80_OP_NONE if no instruction has that name.
static Z80Op op_named(const char *name, size_t size) {
    for (size_t op = Z80_OP_NONE + 1; op < Z80_OP_COUNT; op++) {
        if (strncmp(names[op], name, size) == 0 && !names[op][size]) {
            return (Z80Op)op;
        }
    }
    return Z80_OP_NONE;
}

static bool code_may_join(uint32_t code) {
    const Z80Op op = z80_op_by_code[code];
    return op != Z80_OP_NONE && op != Z80_OP_halt && !z80_code_uses_port(code) &&
           (code & 0xFF0) != PAGE_ED + 0xB0;
}

static bool may_join(const uint8_t *memory, uint32_t pc) {
    return code_may_join(z80_code_at(memory, pc, memory[pc]));
}

static bool may_fall_through(Z80Op op) {
    return z80_may_fall_through(op) && op != Z80_OP_call;
}

static bool count_step(void *owner, const Machine *machine, const Step *step) {
    Counts *counts = owner;
    const uint16_t pc = step->pc;
    const Z80Op op = z80_op_at(machine->cpu.memory, pc);
    if (machine->cpu.registers.pc == pc && op >= Z80_OP_ldi) {
        return true; // the rounds of LDIR are done in bulk
    }
    counts->stands_alone[pc] |= (counts->runs[pc] && counts->ops[pc] != op) ||
                                !may_join(machine->cpu.memory, pc) ||
                                z80_has_trap(&machine->cpu, pc);
    counts->ops[pc] = op;
    counts->steps++;
    counts->runs[pc]++;
    counts->falls[pc] +=
        machine->cpu.registers.pc == pc + z80_op_facts[op].size && may_fall_through(op);
    return true;
}

// The phrase, or else the empty slot where it belongs.
static Phrase *slot_of(Chooser *chooser, const Z80Op *ops, size_t length) {
    uint64_t key = 0;
    for (size_t i = 0; i < length; i++) {
        key = key << OP_BITS | ops[i];
    }
    for (size_t at = (size_t)(key * UINT64_C(0x9E3779B97F4A7C15) >> 40);; at++) {
        Phrase *phrase = &chooser->slots[at % SLOT_COUNT];
        if (phrase->length == 0 ||
            (phrase->length == length && memcmp(phrase->ops, ops, length * sizeof *ops) == 0)) {
            return phrase;
        }
    }
}

static Phrase *phrase_of(Chooser *chooser, const Z80Op *ops, size_t length) {
    Phrase *phrase = slot_of(chooser, ops, length);
    if (phrase->length == 0) {
        if (chooser->phrases.count == SLOT_COUNT / 2) {
            fputs("phrases_tool: there is more code than SLOT_COUNT allows for\n", stderr);
            exit(1);
        }
        memcpy(phrase->ops, ops, length * sizeof *ops);
        phrase->length = length;
        LIST_APPEND(&chooser->phrases, phrase);
    }
    return phrase;
}

// A skip has a handler of its own, for the jump and all that it passes over.
static void find_skips(Counts *counts) {
    Z80 *cpu = &counts->session.machine.cpu;
    for (uint32_t pc = 0; pc < ADDRESS_SPACE; pc++) {
        if (counts->runs[pc]) {
            decoded_fill(cpu, pc);
            const uint32_t end =
                decoded_is_skip(cpu->decoded[pc]) ? z80_branch_target(cpu->memory, pc) : pc;
            for (uint32_t at = pc; at < end; at++) {
                counts->stands_alone[at] = true;
            }
        }
    }
}

static void add_place(Chooser *chooser, const Counts *counts, uint32_t start, uint64_t falls_in,
                      bool is_counted) {
    const double runs = (double)counts->runs[start], steps = (double)counts->steps;
    Place place = {(runs - (double)falls_in) / steps, (double)counts->falls[start] / runs,
                   .counts = is_counted};
    Z80Op ops[PHRASE_LIMIT];
    for (uint32_t pc = start, length = 1; length <= PHRASE_LIMIT && !counts->stands_alone[pc];
         length++) {
        const Z80Op op = ops[length - 1] = counts->ops[pc];
        if (length > 1 && (op == Z80_OP_scf || op == Z80_OP_ccf)) {
            break;
        }
        if (length > 1) {
            Phrase *phrase = place.phrases[length] = phrase_of(chooser, ops, length);
            phrase->reach += is_counted * runs / steps * (length - 1);
        }
        if (!counts->falls[pc]) {
            break;
        }
        pc += z80_op_facts[op].size;
    }
    LIST_APPEND(&chooser->places, place);
}

static void add_places(Chooser *chooser, Counts *counts, bool is_counted) {
    bool *is_added = allocate(ADDRESS_SPACE, sizeof *is_added);
    find_skips(counts);
    for (uint32_t start = 0; start < ADDRESS_SPACE; start++) {
        uint64_t falls_in = 0;
        for (uint32_t pc = start; counts->runs[pc] && !is_added[pc];) {
            is_added[pc] = true;
            add_place(chooser, counts, pc, falls_in, is_counted);
            falls_in = counts->falls[pc];
            pc += falls_in ? z80_op_facts[counts->ops[pc]].size : 0;
        }
        if (falls_in) { // into the middle of another run, as after DB 3Eh
            chooser->places.items[chooser->places.count - 1].falls_through = 0;
        }
    }
    free(is_added);
}

static bool looks_like_data(const uint8_t *bytes) {
    enum { REACH = 6 };
    size_t text = 0, zeros = 0;
    for (size_t i = 0; i < REACH; i++) {
        text += bytes[i] >= ' ' && bytes[i] <= 'z';
        zeros += bytes[i] == 0 || bytes[i] == UINT8_MAX;
    }
    return text == REACH || zeros >= REACH - 2 || bytes[0] == 0 || bytes[0] == UINT8_MAX;
}

// The last few instructions that were read. Z80_OP_NONE parts those that no phrase may join.
typedef struct {
    Z80Op ops[PHRASE_LIMIT];
    size_t in_loop; // how many of them, from the last back, lie in a loop
    bool counts_places;
} Window;

// Notes each phrase that ends with `op`.
static void read_op(Chooser *chooser, Window *window, Z80Op op) {
    Z80Op *const ops = window->ops, *const last = &ops[PHRASE_LIMIT - 1];
    if (!may_fall_through(*last) || op == Z80_OP_scf || op == Z80_OP_ccf) {
        *last = Z80_OP_NONE;
    }
    memmove(ops, ops + 1, sizeof window->ops - sizeof *ops);
    *last = op;
    for (size_t length = 2; op && length <= PHRASE_LIMIT && ops[PHRASE_LIMIT - length]; length++) {
        Phrase *phrase = phrase_of(chooser, &ops[PHRASE_LIMIT - length], length);
        phrase->sightings++;
        if (window->counts_places) {
            phrase->places += length <= window->in_loop ? LOOP_WEIGHT : 1;
        }
    }
}

// Goes through the first 32 KB of a binary file, as a disassembler would. Much of what that finds
// is data, so it adds to no score, and serves only to sight idioms.
static bool read_binary(Chooser *chooser, const char *path) {
    uint8_t *memory = allocate(ADDRESS_SPACE, 1);
    FILE *file = fopen(path, "rb");
    const size_t size = file ? fread(memory, 1, ADDRESS_SPACE / 2, file) : 0;
    Window window = {0};
    for (uint32_t pc = 0; pc < size;) {
        const Z80Op op = may_join(memory, pc) && !looks_like_data(memory + pc)
                             ? z80_op_at(memory, pc)
                             : Z80_OP_NONE;
        read_op(chooser, &window, op);
        pc += op ? z80_op_facts[op].size : 1;
    }
    free(memory);
    return file && fclose(file) == 0;
}

// Reads what read_sources.awk made of one project.
static bool read_project(Chooser *chooser, const char *path) {
    bool joins[Z80_OP_COUNT] = {0};
    for (uint32_t code = 0; code < Z80_CODE_COUNT; code++) {
        joins[z80_op_by_code[code]] |= code_may_join(code);
    }
    FILE *file = fopen(path, "r");
    Window window = {.counts_places = true};
    size_t count = 0;
    for (char line[BUFSIZ]; file && fgets(line, sizeof line, file);) {
        const Z80Op op = op_named(line, strcspn(line, " \n"));
        window.in_loop = strstr(line, " loop") ? window.in_loop + 1 : 0;
        read_op(chooser, &window, joins[op] ? op : Z80_OP_NONE);
        count += joins[op];
    }
    fprintf(stderr, "%7zu instructions in %s\n", count, path);
    for (size_t i = 0; i < chooser->phrases.count; i++) {
        Phrase *phrase = chooser->phrases.items[i];
        phrase->score += sqrt(phrase->places);
        phrase->places = 0;
    }
    return file && fclose(file) == 0 && count > 0;
}

// How many handlers run, by the decoder's rule that the longest phrase wins.
static double handlers_run(const Chooser *chooser, size_t first, size_t end, bool counts_all) {
    const Place *places = chooser->places.items;
    double total = 0;
    for (size_t i = first; i < end; i++) {
        double entries = chooser->entries[i] + places[i].jumps_in;
        chooser->entries[i] = 0;
        if (entries > 1e-9 && (places[i].counts || counts_all)) {
            size_t length = PHRASE_LIMIT;
            while (length > 1 &&
                   !(places[i].phrases[length] && places[i].phrases[length]->is_chosen)) {
                length--;
            }
            total += entries;
            for (size_t j = i; j < i + length; j++) {
                entries *= places[j].falls_through;
            }
            chooser->entries[i + length] += entries;
        }
    }
    return total;
}

// Takes or drops each phrase that is worth trying, and keeps the change if it pays.
static void improve(Chooser *chooser, double saving) {
    double best = handlers_run(chooser, 0, chooser->places.count, false);
    for (size_t length = PHRASE_LIMIT; length > 1; length--) {
        for (size_t i = 0; i < chooser->phrases.count; i++) {
            Phrase *phrase = chooser->phrases.items[i];
            if (phrase->length == length && !phrase->is_common && phrase->reach >= saving) {
                phrase->is_chosen = !phrase->is_chosen;
                const double total = handlers_run(chooser, 0, chooser->places.count, false);
                const bool pays = total < best + (phrase->is_chosen ? -saving : LEAST_SAVING);
                best = pays ? total : best;
                phrase->is_chosen ^= !pays;
            }
        }
    }
}

// Lists every spelling of what is left of an idiom, after the `length` that are in `ops`. Those
// that have been sighted become common, and this returns how often they were.
static uint32_t add_idiom(Chooser *chooser, const char *rest, Z80Op *ops, size_t length) {
    if (!*rest) {
        Phrase *phrase = phrase_of(chooser, ops, length);
        phrase->is_common = phrase->sightings > 0;
        return phrase->sightings;
    }
    uint32_t sightings = 0;
    const char *end = rest + strcspn(rest, " ");
    for (const char *word = rest; word < end; word += strcspn(word, "| ") + 1) {
        ops[length] = op_named(word, strcspn(word, "| "));
        if (ops[length] == Z80_OP_NONE) {
            abort();
        }
        sightings += add_idiom(chooser, end + (*end == ' '), ops, length + 1);
    }
    return sightings;
}

static Z80Op other_jump(Z80Op op) {
    static const Z80Op twins[][2] = {{Z80_OP_jr, Z80_OP_jp},
                                     {Z80_OP_jr_nz, Z80_OP_jp_nz},
                                     {Z80_OP_jr_z, Z80_OP_jp_z},
                                     {Z80_OP_jr_nc, Z80_OP_jp_nc},
                                     {Z80_OP_jr_c, Z80_OP_jp_c}};
    for (size_t i = 0; i < COUNT_OF(twins); i++) {
        if (op == twins[i][0] || op == twins[i][1]) {
            return twins[i][op == twins[i][0]];
        }
    }
    return op;
}

// Code of the period was often written for the 8080, which has no JR. Public sources favour JR.
static void find_common(Chooser *chooser) {
    for (size_t i = 0; i < chooser->phrases.count; i++) {
        Phrase *phrase = chooser->phrases.items[i];
        Z80Op ops[PHRASE_LIMIT];
        for (size_t place = 0; place < phrase->length; place++) {
            ops[place] = other_jump(phrase->ops[place]);
        }
        // A twin that is new joins the end of the list, and has its turn later.
        const Phrase *twin = phrase_of(chooser, ops, phrase->length);
        const double lent = twin == phrase ? 0 : OTHER_JUMP_SHARE * twin->score;
        phrase->is_common |= phrase->score + lent >= COMMON_SCORE;
        phrase->is_chosen = phrase->is_common;
    }
}

static void choose(Chooser *chooser) {
    for (size_t i = 0; i < COUNT_OF(idioms); i++) {
        fprintf(stderr, "%5u  %s\n", add_idiom(chooser, idioms[i], (Z80Op[PHRASE_LIMIT]){0}, 0),
                idioms[i]);
    }
    find_common(chooser);
    for (int factor = 64; factor > 0; factor /= 4) {
        improve(chooser, LEAST_SAVING * factor);
    }
    improve(chooser, LEAST_SAVING);
}

static int by_names(const void *left, const void *right) {
    const Phrase *a = *(Phrase *const *)left, *b = *(Phrase *const *)right;
    for (size_t i = 0; i < a->length && i < b->length; i++) {
        if (a->ops[i] != b->ops[i]) {
            return strcmp(names[a->ops[i]], names[b->ops[i]]);
        }
    }
    return (int)a->length - (int)b->length;
}

// True if the instruction reads one byte of data, and does not write it back. Running it tells.
static bool reads_a_byte(Z80 *cpu, uint32_t code) {
    static const uint8_t prefixes[] = {0, 0xCB, 0xED, 0xDD, 0xFD, 0xDD, 0xFD};
    const uint8_t page = (uint8_t)(code >> 8), opcode = (uint8_t)code;
    const uint8_t bytes[] = {page ? prefixes[page] : opcode, code >= PAGE_CB_ix ? 0xCB : opcode, 0,
                             opcode};
    z80_load(cpu, 0, bytes, sizeof bytes);
    if (!may_join(cpu->memory, 0)) {
        return false;
    }
    cpu->registers = (Registers){.hl = 1};
    Z80Accesses made;
    z80_step(cpu, NULL, &made);
    return made.count > 0 && made.items[0].kind == Z80_READ &&
           (made.count == 1 ||
            (made.items[1].kind == Z80_WRITE && made.items[1].address != made.items[0].address));
}

// Each such instruction is also a phrase by itself, so that it has a direct handler.
static void find_readers(Chooser *chooser) {
    Z80 *cpu = allocate(1, sizeof *cpu);
    z80_init(cpu);
    for (uint32_t code = 0; code < Z80_CODE_COUNT; code++) {
        const Z80Op op = z80_op_by_code[code];
        if (op != Z80_OP_NONE && reads_a_byte(cpu, code)) {
            chooser->is_reader[op] = true;
            phrase_of(chooser, &op, 1)->is_chosen = true;
        }
    }
    free(cpu);
}

static bool has_reader(const Chooser *chooser, const Phrase *phrase) {
    bool found = false;
    for (size_t i = 0; i < phrase->length; i++) {
        found |= chooser->is_reader[phrase->ops[i]];
    }
    return found;
}

static void print_phrase(const Phrase *phrase) {
    for (size_t i = 0; i < phrase->length; i++) {
        printf("%s%s", i ? ", " : " \\\n    X(", names[phrase->ops[i]]);
    }
    printf(")");
}

static void print_list(Chooser *chooser) {
    Phrase **phrases = chooser->phrases.items;
    size_t count = 0, shared = 0;
    for (size_t i = 0; i < chooser->phrases.count; i++) {
        phrases[count] = phrases[i];
        count += phrases[i]->is_chosen;
        shared += phrases[i]->is_chosen && !has_reader(chooser, phrases[i]);
    }
    qsort(phrases, count, sizeof(Phrase *), by_names);
    printf("// The phrases (phrases.h), in shares that compile side by side. "
           "tests/bench/choose_phrases.sh\n"
           "// writes this file.\n"
           "#ifndef EMU_CPU_PHRASE_LIST_H\n#define EMU_CPU_PHRASE_LIST_H\n\n// clang-format off");
    for (size_t i = 0, printed = 0, share = 0; i < count; i++) {
        if (!has_reader(chooser, phrases[i])) {
            if (printed++ == share * shared / SHARES) {
                printf("\n\n#define PHRASE_SHARE_%zu(X)", ++share);
            }
            print_phrase(phrases[i]);
        }
    }
    printf("\n\n#define READING_PHRASES(X)");
    for (size_t i = 0; i < count; i++) {
        if (has_reader(chooser, phrases[i])) {
            print_phrase(phrases[i]);
        }
    }
    printf("\n\n// clang-format on\n\n#endif\n");
    fprintf(stderr, "%zu phrases, where there were %zu\n", count, COUNT_OF(present));
}

// A program whose name begins with - is measured, but left out of the choosing.
static bool add_program(Chooser *chooser, char **words) {
    if (strcmp(words[2], "source") == 0) {
        return read_project(chooser, words[0]);
    }
    if (strcmp(words[2], "binary") == 0) {
        return read_binary(chooser, words[0]);
    }
    const bool is_counted = words[0][0] != '-';
    Counts *counts = allocate(1, sizeof *counts);
    Session *session = &counts->session;
    Context context = {0};
    ImageList images = {0};
    DiskSet *disks = NULL;
    const bool started =
        start_program(&context, session, words[0] + !is_counted, words[1], &images, &disks);
    if (started) {
        session->io.observer = count_step;
        session->io.observer_owner = counts;
        session->finds_waiting = true;
        session_run(session, strtoull(words[2], NULL, 10));
        add_places(chooser, counts, is_counted);
    }
    session_free(session);
    free(counts);
    disk_set_free(disks);
    image_list_free(&images);
    context_free(&context);
    return started;
}

int main(int argc, char **argv) {
    const size_t programs = (size_t)(argc - 1) / 3;
    if (programs == 0 || (argc - 1) % 3) {
        fputs("usage: phrases_tool PROGRAM KEYS CYCLES ... LIST - source ... FILE - binary ...\n",
              stderr);
        return 2;
    }
    Chooser *chooser = allocate(1, sizeof *chooser);
    size_t *firsts = allocate(programs + 1, sizeof *firsts);
    double *before = allocate(programs, sizeof *before);
    for (size_t i = 0; i < programs; i++) {
        if (!add_program(chooser, argv + 1 + 3 * i)) {
            fprintf(stderr, "phrases_tool: cannot use %s\n", argv[1 + 3 * i]);
            exit(1);
        }
        firsts[i + 1] = chooser->places.count;
    }
    chooser->entries = allocate(chooser->places.count + PHRASE_LIMIT, sizeof(double));
    for (size_t i = 0; i < COUNT_OF(present); i++) {
        size_t length = 1;
        while (length < PHRASE_LIMIT && present[i][length]) {
            length++;
        }
        phrase_of(chooser, present[i], length)->is_chosen = true;
    }
    for (size_t i = 0; i < programs; i++) {
        before[i] = handlers_run(chooser, firsts[i], firsts[i + 1], true);
    }
    choose(chooser);
    for (size_t i = 0; i < programs && before[i] > 0; i++) {
        fprintf(stderr, "%5.2f %5.2f  %s\n", 1 / before[i],
                1 / handlers_run(chooser, firsts[i], firsts[i + 1], true), argv[1 + 3 * i]);
    }
    find_readers(chooser);
    print_list(chooser);
    free(chooser->entries);
    free(chooser->places.items);
    free(chooser->phrases.items);
    free(chooser);
    free(firsts);
    free(before);
    return 0;
}
