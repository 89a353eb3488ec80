#include "cli/program_options.h"
#include "common/library.h"

#ifdef SORC_JANSSON
#include "editor/lsp/server.h"

static ExitStatus run(Context *context, const Arguments *arguments) {
    Channel channel;
    Buffer why_not = {0};
    if (!channel_open_standard(&channel, &why_not)) {
        emit_error(context, in_file(NULL), "%s", buffer_text(&why_not));
        buffer_free(&why_not);
        return EXIT_FAILED;
    }
    LoadRequest defaults = options_to_request(arguments);
    needs_meet(defaults.met, NEED_SOURCE | NEED_ASSEMBLY);
    const bool was_shut_down = lsp_serve(&channel, context, &defaults);
    load_request_free(&defaults);
    channel_close(&channel);
    return was_shut_down ? EXIT_DONE : EXIT_FAILED;
}
#else
static ExitStatus run(Context *context, const Arguments *arguments) {
    (void)arguments;
    emit_error(context, in_file(NULL), LIBRARY_LEFT_OUT("jansson"));
    return EXIT_FAILED;
}
#endif

static const Option lsp_options[] = {
    {OPTION_STDIO, .help = "change nothing; some editors pass it to every server"},
    {0},
};

const Command lsp_command = {
    .name = "lsp",
    .usage = "",
    .summary = "serve an editor with errors, names and T-states",
    .description =
        "Speaks the Language Server Protocol on standard input and output, for assembly,\n"
        "BASIC and test scripts. An editor starts it. A program's options come from its\n"
        "Makefile, or from a test script's program line. Those given here are for sources\n"
        "that have neither.\n",
    .examples = "sorc lsp\n"
                "sorc lsp -I lib --dialect m80\n",
    .options = {assembly_options, lsp_options},
    .run = run,
};
