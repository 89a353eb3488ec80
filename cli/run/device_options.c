#include "cli/run/device_options.h"

#include "emu/devices/joystick.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

const Option device_options[] = {
    {OPTION_RECORD, 0, "FILE", .help = "record unit 1 to a tape or to audio", .writes = "tape wav"},
    {OPTION_RECORD2, 0, "FILE", .help = "likewise unit 2", .writes = "tape wav"},
    {OPTION_PRINTER, 0, "FILE", .help = "attach the printer, and save its paper as text"},
    {OPTION_PRINTER_RAW, .help = "save the printer's bytes just as they were sent",
     .goes_with = OPTION_PRINTER},
    {OPTION_AUDIO, 0, "WAV", .help = "save the parallel port's sound", .writes = "wav"},
    {OPTION_SPEAKER, 0, SPEAKER_CHOICES, .help = "what makes the sound: a DAC, or one bit",
     .one_of = true, .needs = NEED_SOUND},
    {OPTION_MUTE, .help = "play no sound in the window", .needs = NEED_WINDOW},
    {OPTION_SERIAL, 0, "pty|FILE",
     .help = "the RS-232 line: a pseudo-terminal, a device or a file"},
    {OPTION_SERIAL_IN, 0, "FILE", .help = "send this file down the line"},
    {OPTION_SERIAL_OUT, 0, "FILE", .help = "save what the Sorcerer sends"},
    {OPTION_SERIAL_TEXT, .help = "send the file as text, with CR after each line",
     .needs = NEED_SERIAL_FILE},
    {OPTION_SERIAL_FORMAT, 0, "FORMAT", .help = "the far end's words, as 7E1; else the UART's own",
     .needs = NEED_SERIAL_LINE},
    {OPTION_SERIAL_OVERRUNS, .help = "the far end does not wait for the program",
     .needs = NEED_SERIAL_SENDER},
    {OPTION_JOYSTICK, .help = "the arrows and the space bar work the joystick",
     .needs = NEED_SCREEN},
    {OPTION_JOYSTICK_LINES, 0, "L,R,U,D,F", .help = "the input bits of its switches; 1,2,4,8,16",
     .needs = NEED_SCREEN},
    {0},
};

static uint8_t speaker_bits(const char *choice) {
    if (!choice || strcasecmp(choice, "auto") == 0) {
        return 0;
    }
    return (uint8_t)(strcasecmp(choice, "dac") == 0 ? UINT8_MAX : 1U << (choice[0] - '0'));
}

DeviceOptions device_options_from(const Arguments *arguments) {
    return (DeviceOptions){.printer = option_text(arguments, OPTION_PRINTER),
                           .printer_is_raw = option_given(arguments, OPTION_PRINTER_RAW),
                           .audio = option_text(arguments, OPTION_AUDIO),
                           .speaker_bits = speaker_bits(option_text(arguments, OPTION_SPEAKER)),
                           .serial = {option_text(arguments, OPTION_SERIAL),
                                      option_text(arguments, OPTION_SERIAL_IN),
                                      option_text(arguments, OPTION_SERIAL_OUT),
                                      option_given(arguments, OPTION_SERIAL_TEXT)},
                           .recordings = {option_text(arguments, OPTION_RECORD),
                                          option_text(arguments, OPTION_RECORD2)}};
}

// The printer shares the parallel port with the speaker, where its bytes would sound as noise.
bool device_options_mute_window(const Arguments *arguments) {
    return option_given(arguments, OPTION_MUTE) ||
           (option_given(arguments, OPTION_PRINTER) && !option_given(arguments, OPTION_SPEAKER));
}

Needs device_needs_met(const Devices *devices) {
    const SerialLine *line = &devices->serial;
    const bool has_sender = line->sends_file || line->port.name;
    return (line->sends_file ? NEED_SERIAL_FILE : 0) | (has_sender ? NEED_SERIAL_SENDER : 0) |
           (has_sender || line->log.is_open ? NEED_SERIAL_LINE : 0);
}

bool device_options_read_serial(Context *context, const Arguments *arguments, MachineIo *io) {
    static const char parities[] = {[PARITY_NONE] = 'N', [PARITY_ODD] = 'O', [PARITY_EVEN] = 'E'};
    const char *text = option_text(arguments, OPTION_SERIAL_FORMAT);
    io->serial_overruns = option_given(arguments, OPTION_SERIAL_OVERRUNS);
    if (!text) {
        return true;
    }
    const char *parity =
        strlen(text) == 3 ? memchr(parities, toupper((uint8_t)text[1]), sizeof parities) : NULL;
    if (!parity || text[0] < '5' || text[0] > '8' || text[2] < '1' || text[2] > '2') {
        command_usage_error(
            context, arguments,
            "--serial-format takes 5 to 8 data bits, the parity N, E or O, and 1 or 2 stop "
            "bits, as in 7E1; not '%s'",
            text);
        return false;
    }
    io->serial_format = (WordFormat){(uint8_t)(text[0] - '0'), (Parity)(parity - parities),
                                     (uint8_t)(text[2] - '0')};
    return true;
}

bool device_options_read_joystick(Context *context, const Arguments *arguments, uint8_t *lines) {
    const char *given = option_text(arguments, OPTION_JOYSTICK_LINES);
    if (!joystick_read_lines(given ? given : JOYSTICK_USUAL_LINES, lines)) {
        command_usage_error(context, arguments, JOYSTICK_LINES_RULE "; not '%s'", given);
        return false;
    }
    return true;
}
