#include "emu/web/player.h"

#include "common/clock.h"
#include "common/text/charset.h"
#include "common/unpacker_mark.h"
#include "emu/host/host_keys.h"
#include "emu/host/live_keys.h"
#include "emu/host/pace.h"
#include "emu/host/scaler.h"
#include "emu/host/tape_deck.h"
#include "emu/session/keys.h"
#include "emu/session/session.h"
#include "emu/web/bundle.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

// A longer turn would keep the browser from drawing and from taking keys.
#define LONGEST_TURN_SECONDS 0.04
#define OPAQUE 0xFF000000U

enum { OPENING_CYCLES = CPU_HZ / 4, LONGEST_START_CYCLES = 5 * CPU_HZ, LONGEST_KEY_FRAMES = 60 };

struct Player {
    Bundle bundle;
    Session session;
    Display display; // for its settings, modifiers and pad
    LiveKeys keys;
    TapeDeck deck;
    Recorder recorders[CASSETTE_UNITS];
    Pace pace;
    bool is_hurried;
    bool is_starting; // a disk is booting or the program is unpacking, and nothing shows yet
    uint8_t first_screen[SCREEN_ROWS * SCREEN_COLUMNS];
    Speaker speaker;
    SpeakerSamples samples;
    Buffer screen_text;

    ScalerSurface surface;
    ScalerPalette palette;
    ScanLine drawn[VIDEO_HEIGHT], wanted[VIDEO_HEIGHT];
    uint32_t next_line; // where the search for changes goes on
};

Player *player_open(const uint8_t *packed, size_t count) {
    Player *player = allocate(1, sizeof *player);
    Bundle *bundle = &player->bundle;
    MachineIo *io = &player->session.io;
    const bool is_whole = bundle_unpack(bundle, packed, count);
    buffer_append(&io->keys, buffer_text(&bundle->keys), bundle->keys.length);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        buffer_append(&io->tapes[unit], buffer_text(&bundle->tapes[unit]),
                      bundle->tapes[unit].length);
        io->tape_baud[unit] = bundle->tape_baud[unit];
    }
    io->has_speaker = true;
    speaker_init(&player->speaker, bundle->speaker_bits);
    live_keys_init(&player->keys, io);
    player_set(player, bundle->settings);
    player->palette = screen_palette();
    for (size_t i = 0; i < SCALER_SHADES; i++) {
        player->palette.shades[i] |= OPAQUE;
    }
    if (!is_whole || !player_restart(player)) {
        player_close(player);
        return NULL;
    }
    return player;
}

void player_close(Player *player) {
    session_free(&player->session);
    bundle_free(&player->bundle);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        buffer_free(&player->recorders[unit].tape);
    }
    free(player->samples.items);
    buffer_free(&player->screen_text);
    free(player->surface.pixels);
    free(player);
}

bool player_restart(Player *player) {
    Session *session = &player->session;
    Machine *machine = &session->machine;
    const BootOptions options = bundle_boot_options(&player->bundle);
    Context quiet = {0};
    live_keys_restart(&player->keys, machine, &session->io);
    const bool ok = session_start(&quiet, session, &options, &player->bundle.images);
    speaker_connect(&player->speaker, machine->cpu.cycles, machine->parallel.output);
    player_rewind(player);
    player_wake(player);
    memcpy(player->first_screen, machine->cpu.memory + SCREEN_START, sizeof player->first_screen);
    player->is_starting =
        session->program ? unpacker_end(session->program) != 0 : boot_has_disks(&options);
    player->is_hurried = player->is_starting;
    return ok;
}

void player_reset(Player *player, bool warm) {
    live_keys_clear(&player->keys, &player->session.machine, &player->session.io);
    machine_reset(&player->session.machine, warm);
}

void player_rewind(Player *player) {
    tape_deck_rewind(&player->deck, &player->session.machine, &player->session.io,
                     player->recorders);
}

uint8_t player_settings(const Player *player) {
    return player->bundle.settings;
}

void player_set(Player *player, uint8_t settings) {
    player->bundle.settings = settings;
    player->display.positional = settings & PLAY_POSITIONAL;
    player->display.stick_keys = settings & PLAY_STICK_KEYS;
}

static void take_outputs(Player *player) {
    MachineIo *io = &player->session.io;
    speaker_listen(&player->speaker, io->parallel_writes.items, io->parallel_writes.count,
                   player->session.machine.cpu.cycles, &player->samples);
    io->parallel_writes.count = 0;
    buffer_truncate(&io->serial_out, 0);
    for (size_t unit = 0; unit < CASSETTE_UNITS; unit++) {
        Buffer *tape = &player->recorders[unit].tape;
        if (io->recorded[unit].length > 0 && tape->length < BUNDLE_SIZE_LIMIT) {
            buffer_append(tape, io->recorded[unit].bytes, io->recorded[unit].length);
        }
        buffer_truncate(&io->recorded[unit], 0);
    }
}

static bool has_shown_nothing(const Player *player) {
    const Session *session = &player->session;
    return session_cycles(session) < LONGEST_START_CYCLES && !session->io.parallel_writes.count &&
           memcmp(player->first_screen, session->machine.cpu.memory + SCREEN_START,
                  sizeof player->first_screen) == 0;
}

// Returns the T-states that it ran.
static uint64_t run_frame(Player *player) {
    Machine *machine = &player->session.machine;
    MachineIo *io = &player->session.io;
    const Display *display = &player->display;
    live_keys_update(&player->keys, machine, io, display->modifiers);
    io->has_joystick = display->stick_keys || display->has_pad;
    io->joystick =
        joystick_pulled_lines(player->bundle.stick_lines, player->keys.stick | display->pad);
    const uint64_t start = machine->cpu.cycles;
    session_run(&player->session, FRAME_CYCLES - start % FRAME_CYCLES);
    player->is_starting = player->is_starting && has_shown_nothing(player);
    take_outputs(player);
    player->is_hurried = player->is_starting ||
                         tape_deck_is_busy(&player->deck, machine, player->recorders) ||
                         live_keys_want_full_speed(&player->keys, machine, io) ||
                         controller_is_working(&machine->controller, machine->cpu.cycles);
    return machine->cpu.cycles - start;
}

static void race_frame(Player *player) {
    pace_skip(&player->pace, run_frame(player));
    player->samples.count = 0;
}

static bool is_racing(const Player *player) {
    return player->is_hurried || player->bundle.settings & PLAY_FULL_SPEED;
}

void player_run_opening(Player *player) {
    uint64_t end = OPENING_CYCLES;
    while (session_cycles(&player->session) < least(end, LONGEST_START_CYCLES)) {
        race_frame(player);
        end = player->is_hurried ? session_cycles(&player->session) + OPENING_CYCLES : end;
    }
}

double player_take_turn(Player *player) {
    const double start = clock_now();
    player->samples.count = 0;
    buffer_truncate(&player->session.io.transcript, 0);
    while (!is_racing(player) && player->pace.due <= start) {
        pace_advance(&player->pace, run_frame(player));
    }
    while (is_racing(player) && clock_now() < start + LONGEST_TURN_SECONDS) {
        race_frame(player);
    }
    return player->pace.due - clock_now();
}

void player_wake(Player *player) {
    pace_skip(&player->pace, 0);
}

void player_run_to(Player *player, double cycles) {
    Session *session = &player->session;
    session->cycle_limit = cycles >= 1 && cycles < (double)INT64_MAX ? (uint64_t)cycles : 0;
    while (session_cycles(session) < session->cycle_limit) {
        race_frame(player);
        buffer_truncate(&session->io.transcript, 0);
    }
    session->cycle_limit = 0;
}

double player_cycles(const Player *player) {
    return (double)session_cycles(&player->session);
}

static void take_stroke(Player *player, DisplayEventKind kind, KeyStroke stroke) {
    const DisplayEvent event = {kind, key_stroke_for_stick(&player->display, stroke)};
    live_keys_take(&player->keys, &event, &player->session.machine, &player->session.io);
}

bool player_press(Player *player, uint32_t place, uint32_t label, uint8_t held, uint32_t character,
                  bool repeats) {
    KeyStroke stroke;
    uint8_t code = 0;
    if (!host_key_stroke(&player->display, (HostKey){place, label, held}, &stroke)) {
        if (player->display.positional || !character || !code_for_character(character, &code)) {
            return false;
        }
        stroke = key_stroke_for_code(place, code);
    }
    take_stroke(player, repeats ? EVENT_REPEAT : EVENT_PRESS, stroke);
    return true;
}

// A stroke that has its code is never lost, however busy the program is.
static KeyStroke stroke_for_cap(uint32_t id, const char *name, uint8_t modifiers) {
    const Key key = strlen(name) == 1 ? keyboard_main_key((char)tolower((uint8_t)*name))
                                      : keyboard_key_named(name);
    const uint8_t lock = keyboard_bit_of(MATRIX_SHIFT_LOCK);
    const Chord chord = {key, (uint8_t)(modifiers & ~lock)};
    const char plain = keyboard_plain_character(chord.key);
    if (modifiers == lock && plain >= 'a' && plain <= 'z') {
        return (KeyStroke){id, {chord.key, lock}, true, (uint8_t)(plain - 'a' + 'A')};
    }
    if (!chord.modifiers && chord.key == MATRIX_RUN_STOP) {
        return (KeyStroke){id, chord, true, CODE_ESC};
    }
    if (!chord.modifiers && strncmp(name, PAD_PREFIX, strlen(PAD_PREFIX)) == 0) {
        return (KeyStroke){id, chord, true, (uint8_t)name[strlen(PAD_PREFIX)]};
    }
    for (uint32_t code = 0; code <= UINT8_MAX; code++) {
        const KeyStroke stroke = key_stroke_for_code(id, (uint8_t)code);
        if (stroke.chord.key == chord.key && stroke.chord.modifiers == chord.modifiers) {
            return stroke;
        }
    }
    return (KeyStroke){id, chord};
}

void player_touch(Player *player, uint32_t id, const char *name, uint8_t modifiers) {
    take_stroke(player, EVENT_PRESS, stroke_for_cap(id, name, modifiers));
}

void player_release(Player *player, uint32_t id) {
    take_stroke(player, EVENT_RELEASE, (KeyStroke){id});
}

void player_hold(Player *player, uint8_t held, uint8_t modifiers) {
    player->display.modifiers = host_key_modifiers(&player->display, held) | modifiers;
}

void player_set_pad(Player *player, bool has_pad, uint8_t switches) {
    player->display.has_pad = has_pad;
    player->display.pad = switches;
}

// Text goes straight to the typist, and must not overtake the keys that were pressed before it.
static void finish_presses(Player *player) {
    for (uint32_t frame = 0; player->keys.waiting.count > 0 && frame < LONGEST_KEY_FRAMES;
         frame++) {
        race_frame(player);
    }
}

size_t player_paste(Player *player, const char *text) {
    finish_presses(player);
    return live_keys_paste(&player->keys, text, &player->session.io);
}

bool player_type(Player *player, const char *text) {
    finish_presses(player);
    Buffer *keys = &player->session.io.keys;
    const size_t before = keys->length;
    Context quiet = {0};
    const bool ok = keys_from_text(&quiet, in_file(NULL), text, keys) &&
                    keys->length - player->keys.script_length <= TYPE_AHEAD_LIMIT;
    if (!ok) {
        buffer_truncate(keys, before);
    }
    return ok;
}

const uint32_t *player_resize(Player *player, uint32_t width, uint32_t height) {
    free(player->surface.pixels);
    player->surface =
        (ScalerSurface){allocate((size_t)width * height, sizeof(uint32_t)), width, width, height};
    // No line is drawn yet, so each must count as changed.
    screen_dots(player_memory(player), player->drawn);
    for (size_t line = 0; line < VIDEO_HEIGHT; line++) {
        player->drawn[line][0] ^= 1;
    }
    player->next_line = 0;
    return player->surface.pixels;
}

static bool has_changed(const Player *player, uint32_t line) {
    return memcmp(player->drawn[line], player->wanted[line], sizeof(ScanLine)) != 0;
}

uint32_t player_draw_band(Player *player) {
    if (player->next_line == 0) {
        screen_dots(player_memory(player), player->wanted);
    }
    ScalerBand lines = {player->next_line};
    while (lines.first < VIDEO_HEIGHT && !has_changed(player, lines.first)) {
        lines.first++;
    }
    if (lines.first == VIDEO_HEIGHT) {
        player->next_line = 0;
        return 0;
    }
    for (lines.end = lines.first; lines.end < VIDEO_HEIGHT && has_changed(player, lines.end);
         lines.end++) {
        memcpy(player->drawn[lines.end], player->wanted[lines.end], sizeof(ScanLine));
    }
    player->next_line = lines.end;
    const ScalerRaster raster = {(const uint8_t *)player->wanted, VIDEO_HEIGHT, &player->palette};
    const ScalerBand rows = scaler_draw_lines(&raster, lines, &player->surface);
    return rows.first << 16 | rows.end;
}

const SpeakerSamples *player_sound(const Player *player) {
    return &player->samples;
}

const Buffer *player_transcript(const Player *player) {
    return &player->session.io.transcript;
}

const Buffer *player_screen_text(Player *player) {
    buffer_truncate(&player->screen_text, 0);
    video_append_text(&player->screen_text, player_memory(player));
    return &player->screen_text;
}

const Buffer *player_linked_tape(const Player *player) {
    return &player->bundle.linked_tape;
}

const uint8_t *player_memory(const Player *player) {
    return player->session.machine.cpu.memory;
}
