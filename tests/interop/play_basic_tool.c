// play_basic_tool MONITOR BASIC CHARGEN PROGRAM SEED STATEMENTS: runs a BASIC program for so many
// statements, and prints its transcript and then its screen; the T-states go to standard error.
// The replies come from the seed and from what the program asks for, never from the time, so any
// two firmwares get the same ones.
#include "common/diagnostics/diagnostic_text.h"
#include "common/files/file.h"
#include "common/stored_basic.h"
#include "emu/session/session.h"
#include "pack/pack.h"
#include "tests/support/random.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    WAIT_KEY = 0xC5B4,
    BREAK_CHECK = 0xE015, // called once a statement
    STATEMENT_POINTER = 0x01AF,
    DIRECT_MODE = 0xFFFF,
    TOKEN_INPUT = 0x85,
    TOKEN_IF = 0x8B,
    TOKEN_EQUAL = 0xAD,
    LONGEST_WORD = 10,
    SCANS_PER_KEY = 25,
    PATIENCE = 20 * CPU_HZ, // for machine code that neither scans nor returns
    SCAN_LIMIT = 20000,
};

typedef struct {
    Session session;
    Random random;
    LIST(char *) words;
    uint32_t statements;
    uint32_t scans;
} Player;

static bool is_typable(const uint8_t *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (!isalnum(text[i]) && text[i] != ' ') {
            return false;
        }
    }
    return length > 0 && length <= LONGEST_WORD;
}

// The strings that a program compares with are the replies that take it somewhere.
static void collect_words(Player *player) {
    static const char *const common[] = {"YES", "NO", "Y", "N"};
    for (size_t i = 0; i < COUNT_OF(common); i++) {
        LIST_APPEND(&player->words, copy_string(common[i]));
    }
    const uint8_t *memory = player->session.machine.cpu.memory;
    for (StoredLine line = {0}; stored_basic_next_line(memory, PAC_START, &line);) {
        const uint8_t *at = memchr(line.text, TOKEN_IF, line.length);
        for (; at && *at; at++) {
            const size_t length =
                at[0] == TOKEN_EQUAL && at[1] == '"' ? strcspn((const char *)at + 2, "\"") : 0;
            if (is_typable(at + 2, length)) {
                LIST_APPEND(&player->words, copy_substring((const char *)at + 2, length));
            }
        }
    }
}

static const char *any_word(Player *player) {
    return player->words.items[random_below(&player->random, (uint32_t)player->words.count)];
}

static void type_number(Player *player) {
    static const uint32_t limits[] = {2, 3, 4, 6, 8, 10, 30, 200};
    const uint32_t limit = limits[random_below(&player->random, COUNT_OF(limits))];
    const uint32_t least = random_below(&player->random, 8) ? 1 : 0;
    buffer_printf(&player->session.io.keys, "%u", least + random_below(&player->random, limit));
}

static void type_key(Player *player) {
    static const char keys[] = "123456789 \r";
    const uint32_t choice = random_below(&player->random, 2 * sizeof keys);
    buffer_append_byte(&player->session.io.keys,
                       (uint8_t)(choice < strlen(keys) ? keys[choice] : any_word(player)[0]));
}

// Answers each variable of the current statement's INPUT. False if it has none.
static bool type_reply(Player *player) {
    const Machine *machine = &player->session.machine;
    const uint8_t *at = machine->cpu.memory + machine_word(machine, STATEMENT_POINTER);
    bool in_input = false;
    bool quoted = false;
    bool is_string = false;
    int depth = 0;
    for (at += *at ? 1 : 1 + STORED_LINE_HEAD;; at++) {
        const bool ends = !*at || (*at == ':' && !quoted);
        quoted ^= *at == '"';
        if (in_input && (ends || (!quoted && *at == ',' && depth == 0))) {
            if (is_string) {
                buffer_append_text(&player->session.io.keys, any_word(player));
            } else {
                type_number(player);
            }
            buffer_append_byte(&player->session.io.keys, ends ? '\r' : ',');
            is_string = false;
        } else if (!quoted) {
            in_input |= *at == TOKEN_INPUT;
            depth += (*at == '(') - (*at == ')');
            depth = in_input ? depth : 0;
            is_string |= in_input && depth == 0 && *at == '$';
        }
        if (ends) {
            return in_input;
        }
    }
}

static void play(Player *player, uint32_t statement_limit) {
    Session *session = &player->session;
    Machine *machine = &session->machine;
    machine_add_trap(machine, WAIT_KEY);
    machine_add_trap(machine, BREAK_CHECK);
    machine_add_trap(machine, machine->scan_entry);
    while (player->statements < statement_limit && player->scans < SCAN_LIMIT &&
           session_run(session, PATIENCE) == SESSION_TRAPPED) {
        const uint16_t pc = machine->cpu.registers.pc;
        const bool all_typed = machine->typist.typed == session->io.keys.length;
        if (pc == WAIT_KEY && machine_word(machine, BASIC_CURRENT_LINE) == DIRECT_MODE) {
            return;
        }
        if (pc == BREAK_CHECK) {
            player->statements++;
        } else if (pc == WAIT_KEY) {
            if (all_typed && !type_reply(player)) {
                type_key(player);
            }
        } else if (all_typed && ++player->scans % SCANS_PER_KEY == 0) {
            type_key(player);
        }
    }
}

static void print_results(const Player *player) {
    puts(buffer_text(&player->session.io.transcript));
    const uint8_t *cell = player->session.machine.cpu.memory + SCREEN_START;
    for (int row = 0; row < SCREEN_ROWS; row++) {
        for (int column = 0; column < SCREEN_COLUMNS; column++, cell++) {
            printf(isprint(*cell) ? "%c" : "{$%02X}", *cell);
        }
        putchar('\n');
    }
    printf("%u statements\n", player->statements);
    fprintf(stderr, "%" PRIu64 " T-states\n", session_cycles(&player->session));
}

static bool read_rom(Context *context, const char *path, size_t size, Buffer *rom) {
    return file_read(context, path, rom) &&
           (rom->length >= size || report_error(context, in_file(path), "too short for this ROM"));
}

int main(int argc, char **argv) {
    if (argc != 7) {
        fputs("usage: play_basic_tool MONITOR BASIC CHARGEN PROGRAM SEED STATEMENTS\n", stderr);
        return 2;
    }
    Context context = {.sink = sink_into_stream(stderr)};
    Buffer monitor = {0};
    Buffer basic = {0};
    Buffer chargen = {0};
    Buffer text = {0};
    ImageList images = {0};
    Player *player = allocate(1, sizeof *player);
    const bool ok =
        read_rom(&context, argv[1], MONITOR_SIZE, &monitor) &&
        read_rom(&context, argv[2], PAC_SIZE, &basic) &&
        read_rom(&context, argv[3], CHARGEN_SIZE, &chargen) &&
        pack_read(&context, argv[4], &(PackOptions){0}, &images, &text) == PACK_READ &&
        session_start(
            &context, &player->session,
            &(BootOptions){.monitor = monitor.bytes, .chargen = chargen.bytes, .pac = basic.bytes},
            &images);
    if (ok) {
        player->random.state = strtoull(argv[5], NULL, 10);
        collect_words(player);
        play(player, (uint32_t)strtoul(argv[6], NULL, 10));
        print_results(player);
    }
    for (size_t i = 0; i < player->words.count; i++) {
        free(player->words.items[i]);
    }
    free((void *)player->words.items);
    session_free(&player->session);
    free(player);
    image_list_free(&images);
    buffer_free(&text);
    buffer_free(&chargen);
    buffer_free(&basic);
    buffer_free(&monitor);
    context_free(&context);
    return !ok;
}
