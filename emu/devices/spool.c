#include "emu/devices/spool.h"

bool spool_open(Spool *spool, Context *context, const char *path) {
    spool->is_open = path && output_open(&spool->output, context, path);
    return spool->is_open || !path;
}

bool spool_write(Spool *spool, const Buffer *bytes) {
    if (!spool->is_open) {
        return true;
    }
    const size_t room = SPOOL_LIMIT - spool->length;
    const size_t count = bytes->length < room ? bytes->length : room;
    output_write(&spool->output, bytes->bytes, count);
    spool->length += count;
    if (count < bytes->length) {
        return report_error(spool->output.context, in_file(spool->output.path),
                            "the file has reached the limit of %d MB", SPOOL_LIMIT >> 20);
    }
    return spool->output.first_errno == 0;
}

void spool_close(Spool *spool, bool keep) {
    if (spool->is_open && keep) {
        output_commit(&spool->output);
    } else if (spool->is_open) {
        output_abandon(&spool->output);
    }
    spool->is_open = false;
}
