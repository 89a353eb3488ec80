#include "emu/devices/serial_line.h"

#include "common/files/file.h"
#include "common/files/output.h"
#include "common/text/text.h"
#include "emu/session/keys.h"

#include <string.h>

static bool read_input(Context *context, const char *path, bool is_text, Buffer *bytes) {
    if (!path || !is_text) {
        return !path || file_read(context, path, bytes);
    }
    Buffer text = {0};
    const bool ok = text_read(context, path, &text) &&
                    codes_from_text(context, (Location){path, 1}, buffer_text(&text), bytes);
    buffer_free(&text);
    return ok;
}

// The file must not count among the command's inputs, since it may turn out to be an output.
static bool read_either_way(SerialLine *line, Context *context, const SerialOptions *options,
                            MachineIo *io) {
    Context apart = context_apart(context, context->sink);
    const bool ok = read_input(&apart, options->line, options->input_is_text, &io->serial_in);
    context->error_count += apart.error_count;
    context_free(&apart);
    line->either_way = options->line;
    line->sends_file = true;
    return ok;
}

bool serial_line_open(SerialLine *line, Context *context, const SerialOptions *options,
                      MachineIo *io) {
    const char *input = options->input;
    const char *output = options->output;
    bool ok = true;
    if (options->line && strcmp(options->line, "pty") == 0) {
        ok = serial_port_open_pty(&line->port, context);
    } else if (options->line && serial_port_is_device(options->line)) {
        ok = serial_port_open_device(&line->port, context, options->line, io->serial_format);
    } else if (options->line && input && output) {
        return report_error(context, in_file(options->line),
                            "--serial-in and --serial-out leave this file nothing to do");
    } else if (options->line && output) {
        input = options->line;
    } else if (options->line && !input && file_exists(options->line) &&
               !output_is_stream(options->line)) {
        return read_either_way(line, context, options, io);
    } else if (options->line) {
        output = options->line;
        line->was_absent = !input && !output_is_stream(output);
    }
    line->sends_file = input != NULL;
    return ok && read_input(context, input, options->input_is_text, &io->serial_in) &&
           spool_open(&line->log, context, output);
}

// A byte that still waits in the UART does not count: it arrives whether or not the program reads.
static bool has_read_line(const Uart *uart) {
    return uart->serial_position > (uart->receive_status & UART_AVAILABLE ? 1U : 0U);
}

static void drop_received(Uart *uart, Buffer *incoming) {
    if (uart->serial_position > 0) {
        const size_t rest = incoming->length - uart->serial_position;
        memmove(incoming->bytes, incoming->bytes + uart->serial_position, rest);
        buffer_truncate(incoming, rest);
        uart->serial_position = 0;
    }
}

static bool withhold(SerialLine *line, Context *context, const Buffer *sent) {
    if (line->withheld.length + sent->length <= FILE_SIZE_LIMIT) {
        buffer_append(&line->withheld, buffer_text(sent), sent->length);
        return true;
    }
    return line->was_read ||
           report_error(context, in_file(line->either_way),
                        "the file has reached the limit of %d MB; --serial-out takes more",
                        FILE_SIZE_LIMIT >> 20);
}

bool serial_line_exchange(SerialLine *line, Context *context, Machine *machine, MachineIo *io) {
    line->was_read = line->was_read || has_read_line(&machine->uart);
    const bool ok = line->either_way ? withhold(line, context, &io->serial_out)
                                     : spool_write(&line->log, &io->serial_out);
    if (line->port.name) {
        drop_received(&machine->uart, &io->serial_in);
        serial_port_exchange(&line->port, &io->serial_out, &io->serial_in);
    }
    buffer_truncate(&io->serial_out, 0);
    return ok;
}

void serial_line_close(SerialLine *line, Context *context, bool keep) {
    if (keep && line->withheld.length > 0 && line->was_read) {
        report_remark(context, in_file(line->either_way),
                      "the program read this file, so it is unchanged; --serial-out would keep the "
                      "%zu byte%s that it sent",
                      line->withheld.length, line->withheld.length == 1 ? "" : "s");
    } else if (keep && line->withheld.length > 0) {
        output_save(context, line->either_way, line->withheld.bytes, line->withheld.length);
    }
    if (keep && line->was_absent && line->log.length == 0) {
        report_warning(context, in_file(line->log.output.path), WARNING_EMPTY_SERIAL,
                       "there was no such file to send, and the program sent nothing to fill it");
    }
    buffer_free(&line->withheld);
    spool_close(&line->log, keep);
    serial_port_close(&line->port, keep);
}
