// What the adapter's own files share.
#ifndef EDITOR_DAP_STATE_H
#define EDITOR_DAP_STATE_H

#include "editor/dap/adapter.h"
#include "emu/host/display.h"
#include "inspect/debugger/console/state.h"

enum { DAP_THREAD = 1, DAP_TEXT_LIMIT = 4096, DAP_LOOK_AHEAD = 16 };

typedef enum {
    DAP_NOT_STARTED, // there is no program, or the editor is still giving its breakpoints
    DAP_STOPPED,
    DAP_RUNNING,
    DAP_WAITING, // running, to the editor; but nothing can happen without a key
} DapState;

typedef enum {
    DAP_MOTION_MOVE,
    DAP_MOTION_FROM_START, // a breakpoint on the first instruction stops it too
    DAP_MOTION_TO_ENTRY,   // from the start of BASIC to its first line
    DAP_MOTION_LAST_WRITE,
} DapMotionKind;

typedef struct {
    DapMotionKind kind;
    DebugDirection direction;
    DebugMove move;
    DebugTrigger written; // for DAP_MOTION_LAST_WRITE
    bool has_begun;       // so it is to be taken up where a request interrupted it
    bool has_told_of_waiting;
} DapMotion;

// A message that has been read and not yet answered.
typedef struct {
    json_t *message;
    char *fault; // if there is no message
    bool is_cancelled;
} DapRequest;

typedef struct DapBreakpoint DapBreakpoint;

typedef struct {
    Channel *channel;
    const Json *json;
    DapLauncher launcher;
    char *home; // the folder in which it was started; NULL if that is gone
    DapRequest waiting[DAP_LOOK_AHEAD];
    size_t waiting_count;
    uint32_t last_sent;
    json_t *held_events; // while a request is answered: those that must follow its response
    Context context;     // its sink is `messages`
    DiagnosticList messages;
    const char *short_error; // the protocol's own word for the failure, or NULL

    // The editor.
    bool is_initialized, is_configured, has_left;
    uint8_t first_line, first_column;
    bool takes_invalidated;
    json_t *launch; // the arguments of the last launch that worked, or NULL
    LIST(DapBreakpoint *) breakpoints;
    uint32_t last_breakpoint;
    bool stops_at_end;

    // The program. Without one, these are zero.
    DapProgram *program;
    Console *console;
    Debugger *debugger;
    LIST(char *) paths; // one for each file of the source map
    Buffer *answer;     // if not NULL, takes what the console writes
    bool only_runs;     // nothing but the end stops it
    bool has_failed;
    bool is_at_end; // it can only go back, or end

    DapState state;
    DapMotion motion;
    bool wants_pause, wants_end;
    uint64_t steps_in; // a bit for each recent step forward, the last lowest: it went into calls
    Display *window;   // or NULL
} DapAdapter;

// Answers one request by filling in the object `body`. False after reporting an error in the
// adapter's context.
typedef bool DapHandler(DapAdapter *adapter, const json_t *arguments, json_t *body);

#define dap_error(adapter, ...) report_error(&(adapter)->context, in_file(NULL), __VA_ARGS__)

// adapter.c

// Answers the requests that can be answered in the middle of a run. False if the run must pause.
bool dap_answer_in_passing(DapAdapter *adapter);
// Fails, with the protocol's word for it, unless the program is stopped.
bool dap_need_stopped(DapAdapter *adapter);

// arguments.c: each fails if the member is there and is wrong, or is needed and is absent.

bool dap_read_text(DapAdapter *adapter, const json_t *object, const char *name, const char **text);
// `*text` is NULL if it is absent or blank.
bool dap_read_optional_text(DapAdapter *adapter, const json_t *object, const char *name,
                            const char **text);
bool dap_read_number(DapAdapter *adapter, const json_t *object, const char *name, int64_t lowest,
                     int64_t highest, int64_t *number);
// `*number` is left alone if it is absent.
bool dap_read_optional_number(DapAdapter *adapter, const json_t *object, const char *name,
                              int64_t lowest, int64_t highest, int64_t *number);
// Adds `offset` to the reference in the member `name`. The sum may lie outside the memory.
bool dap_read_address(DapAdapter *adapter, const json_t *object, const char *name,
                      int64_t *address);

// replies.c

// Takes over `body`, and sends the held events after it.
void dap_respond(DapAdapter *adapter, const json_t *request, bool success, json_t *body);
// `body` may be NULL.
void dap_send_event(DapAdapter *adapter, const char *name, json_t *body);
void dap_send_output(DapAdapter *adapter, const char *category, const char *text);
// Shows each in the debug console, with a link to its line.
void dap_show_diagnostics(DapAdapter *adapter, const DiagnosticList *diagnostics);
// The first error among the messages, or else the first of them, as one line; or NULL.
json_t *dap_first_message(const DapAdapter *adapter);
void dap_forget_messages(DapAdapter *adapter);
// Tells the editor that what it shows of the machine is out of date.
void dap_note_change(DapAdapter *adapter);
json_t *dap_address(const DapAdapter *adapter, int64_t address);
void dap_put_number(const DapAdapter *adapter, json_t *object, const char *name, int64_t number);
// Frees the text.
void dap_put_text(const DapAdapter *adapter, json_t *object, const char *name, Buffer *text);
// Puts an empty array in `object`, and lends it.
json_t *dap_put_list(const DapAdapter *adapter, json_t *object, const char *name);

// lifetime.c

DapHandler dap_initialize, dap_launch, dap_attach, dap_configuration_done, dap_restart,
    dap_terminate, dap_disconnect;
// Ends the program, if there is one, and tells the editor.
void dap_end_program(DapAdapter *adapter);

// running.c

DapHandler dap_continue, dap_next, dap_step_in, dap_step_out, dap_step_back, dap_reverse_continue,
    dap_pause, dap_set_exception_breakpoints;
// Sets off a program that has just been launched.
void dap_begin(DapAdapter *adapter);
// The move is made after the present request has been answered.
void dap_set_off(DapAdapter *adapter, DapMotion motion);
// Runs until the motion ends, or a request interrupts it.
void dap_run(DapAdapter *adapter);
// A DebuggerHost's keep_running.
bool dap_keep_running(void *adapter, bool is_live);
// Takes the window's events and draws it.
void dap_serve_window(DapAdapter *adapter, bool is_live);

// breakpoints.c

DapHandler dap_set_breakpoints, dap_set_function_breakpoints, dap_set_instruction_breakpoints,
    dap_set_data_breakpoints;
// Gives them all to a new program's engine, and tells the editor how each fared.
void dap_place_breakpoints(DapAdapter *adapter);
// Adds to a stopped event which breakpoint the engine's `number` is. Returns the event's reason.
const char *dap_describe_breakpoint(const DapAdapter *adapter, uint32_t number, json_t *event);
void dap_free_breakpoints(DapAdapter *adapter);

// watched.c

DapHandler dap_data_breakpoint_info;
bool dap_read_watched(DapAdapter *adapter, const json_t *breakpoint, DebugTrigger *trigger);

// sources.c

// The listing of a BASIC program that has no source goes by this reference.
enum { DAP_LISTING = 1 };

DapHandler dap_source, dap_loaded_sources;
void dap_find_paths(DapAdapter *adapter);
void dap_free_paths(DapAdapter *adapter);
// Adds the source as the member `name`, and the `line`.
void dap_put_place(const DapAdapter *adapter, json_t *object, const char *name, SourcePlace place);
// Likewise for a BASIC line in the listing, if it is there.
void dap_put_listed_line(const DapAdapter *adapter, json_t *object, uint16_t number);
// A Source for a path as the build knew it.
json_t *dap_source_at(const DapAdapter *adapter, const char *path);
// `line` counts from 1.
bool dap_read_source_line(DapAdapter *adapter, const json_t *source, uint32_t line,
                          DebugPlace *place);

// stack.c

DapHandler dap_threads, dap_stack_trace;
// That of the request's frame, or without one of the code that is running.
bool dap_read_language(DapAdapter *adapter, const json_t *arguments, DebugLanguage *language);
// The full name of what `word` means in the source of that frame: a local label, or a private name
// that another module has too. Otherwise `word` itself.
const char *dap_name_in_frame(const DapAdapter *adapter, const json_t *arguments, const char *word);

// values.c

typedef enum {
    DAP_VALUE_REGISTER, // or a flag
    DAP_VALUE_CYCLES,
    DAP_VALUE_MEMORY,
    DAP_VALUE_CONSTANT,
    DAP_VALUE_BASIC,
    DAP_VALUE_BASIC_ARRAY,
    DAP_VALUE_SCREEN_ROW,
    DAP_VALUE_C,
} DapValueKind;

// One row of the editor's variables.
typedef struct {
    DapValueKind kind;
    const char *name;
    int64_t number;                // a constant, an address, an element's index or a row
    uint32_t length;               // of memory
    const BasicVariable *variable; // for BASIC
    bool is_symbol;
    CValue c_value;
} DapValue;

// The references of the scopes, and the bases to which data's address or an array's position is
// added.
enum {
    DAP_REGISTERS = 1,
    DAP_FLAGS,
    DAP_SYMBOLS,
    DAP_BASIC_VARIABLES,
    DAP_SCREEN,
    DAP_C_GLOBALS,
    DAP_BYTE_ARRAYS = ADDRESS_SPACE,
    DAP_BASIC_ARRAYS = 2 * ADDRESS_SPACE,
    DAP_C_PARTS = 3 * ADDRESS_SPACE, // with ADDRESS_SPACE more for each type
};

// The data at a label, or else the symbol's own value.
DapValue dap_symbol_value(const DapAdapter *adapter, const Symbol *symbol);
// Adds the value as the member `name`, and how to reach its parts and its memory.
void dap_put_value(const DapAdapter *adapter, json_t *object, const char *name,
                   const DapValue *value, bool in_hex);
bool dap_change_value(DapAdapter *adapter, const DapValue *value, const char *text);

// variables.c

// Returning false ends the walk.
typedef bool DapVisitor(DapAdapter *adapter, const DapValue *value, void *owner);

DapHandler dap_scopes, dap_variables, dap_set_variable;
// Gives `visit` the row that the request's variablesReference and name mean, and is false if it is.
bool dap_with_variable(DapAdapter *adapter, const json_t *arguments, DapVisitor *visit,
                       void *owner);

// evaluating.c

DapHandler dap_evaluate, dap_set_expression, dap_completions;

// memory.c

DapHandler dap_read_memory, dap_write_memory, dap_disassemble;

#endif
