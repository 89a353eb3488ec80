// The debugger's engine. It runs a session forwards and backwards and answers with data: it prints
// nothing and reads no commands. console/ is the front end that `sorc debug` puts on it.
//
//     Debugger *debugger = debugger_new(context, session, &options, (DebuggerHost){0});
//     const DebugPlace place = {DEBUG_PLACE_NAME, .name = "draw"};
//     DebugBreakpointRequest request = {.condition = "b == 3"};
//     if (debugger_locate(debugger, context, where, place, &request.trigger.location) &&
//         debugger_add_breakpoint(debugger, context, where, &request)) {
//         DebugStop stop = debugger_move(debugger, DEBUG_FORWARD, DEBUG_CONTINUE, 1);
//         // stop.reason says why it stopped, and debugger_position(debugger) says where.
//         debugger_stop_free(&stop);
//     }
//     debugger_free(debugger);
//
// The whole run is kept, so every move can be undone. Keys typed and values set are part of the
// run: going back undoes them, and going forward does them again. Making such a change in the past
// forgets the old future.
//
// A function that takes a Context can fail. It then reports an error at `where`, changes
// nothing, and returns false or NULL. What the program does wrong is not such a failure: it comes
// back in a DebugStop.
#ifndef INSPECT_DEBUGGER_DEBUGGER_H
#define INSPECT_DEBUGGER_DEBUGGER_H

#include "basic/stored/variables.h"
#include "emu/session/session.h"
#include "inspect/analysis/program_info.h"
#include "inspect/c/values.h"

// ---- Starting and ending

typedef struct Debugger Debugger;

// What the engine calls while the machine runs. Either function may be NULL.
typedef struct {
    // Takes what the program has just added to its transcript, which need not be whole lines.
    void (*take_output)(void *owner, const char *text);
    // Called many times a second; returning false pauses the run, with DEBUG_STOP_PAUSED. While
    // `is_live` is true, the host may call debugger_type. It is false during a search of the past.
    bool (*keep_running)(void *owner, bool is_live);
    void *owner;
    bool has_keyboard; // a person can type at the machine, so waiting for a key is not a stop
} DebuggerHost;

typedef struct {
    const ImageList *images;
    const SymbolList *firmware; // the names in sorcerer.inc; may be NULL
    uint8_t checks;             // the run-time checks at whose findings it stops
    uint64_t cycle_limit;       // for each move forward; 0 for none
} DebuggerOptions;

// Takes over a session that has just started. `build` is the context that read the program's
// files. All that it is given must outlive it.
NEVER_NULL Debugger *debugger_new(const Context *build, Session *session,
                                  const DebuggerOptions *options, DebuggerHost host);
void debugger_free(Debugger *debugger);

// ---- Expressions

typedef enum { DEBUG_ASSEMBLY, DEBUG_BASIC } DebugLanguage;

typedef struct DebugExpression DebugExpression;

typedef struct {
    DebugLanguage language;
    int64_t integer;  // for BASIC, the whole part of a number
    BasicValue basic; // set only for BASIC
} DebugValue;

// Fails on bad syntax, and on a name that the assembler's language does not have.
DebugExpression *debugger_parse(const Debugger *debugger, Context *context, Location where,
                                DebugLanguage language, const char *text);
// Never changes the machine. An error is reported at the place that was given for parsing.
bool debugger_evaluate(const Debugger *debugger, Context *context,
                       const DebugExpression *expression, DebugValue *value);
// Parses and evaluates.
bool debugger_evaluate_text(const Debugger *debugger, Context *context, Location where,
                            DebugLanguage language, const char *text, DebugValue *value);
// Evaluates in the assembler's language. A negative address counts down from 65536, as in BASIC.
bool debugger_evaluate_address(const Debugger *debugger, Context *context, Location where,
                               const char *text, uint16_t *address);
const char *debugger_expression_text(const DebugExpression *expression);
// Takes NULL too.
void debugger_expression_free(DebugExpression *expression);

// ---- Places in the program

typedef enum {
    DEBUG_PLACE_HERE,        // the BASIC line or the instruction that is running
    DEBUG_PLACE_ADDRESS,     // `number`
    DEBUG_PLACE_NAME,        // `name`: a label, or else an expression that gives an address
    DEBUG_PLACE_SOURCE_LINE, // line `number` of `file`, or the next line that has code
    DEBUG_PLACE_BASIC_LINE,  // the line that BASIC knows as `number`
} DebugPlaceKind;

// A place as a person gives it.
typedef struct {
    DebugPlaceKind kind;
    uint32_t number;
    uint32_t file; // from debugger_find_file
    const char *name;
} DebugPlace;

typedef struct {
    uint16_t value;         // an address, or a BASIC line's number
    const SourceSpan *span; // if not NULL, the address counts only while this overlay is there
} DebugTarget;

// The code at a place. There may be several targets: a macro's line has one in each use of the
// macro, and many routines may have a local label of the same name.
typedef struct {
    bool is_basic;
    LIST(DebugTarget) targets;
} DebugLocation;

// Finds the source map's number for a file, from any path to it or from the end of its path.
bool debugger_find_file(const Debugger *debugger, Context *context, Location where,
                        const char *name, uint32_t *file);
// On success there is at least one target, and the caller frees `location->targets.items`.
bool debugger_locate(const Debugger *debugger, Context *context, Location where, DebugPlace place,
                     DebugLocation *location);
// Where the target was written, or NULL.
const SourcePlace *debugger_source_of(const Debugger *debugger, bool is_basic, DebugTarget target);

// ---- Breakpoints and watchpoints

enum { DEBUG_BREAKPOINT_LIMIT = 1000 };

typedef enum { DEBUG_FORWARD, DEBUG_BACKWARD } DebugDirection;

typedef enum {
    DEBUG_BREAK_AT_CODE,
    DEBUG_WATCH_MEMORY,
    DEBUG_WATCH_PORT,
    DEBUG_WATCH_VALUE, // stops after a BASIC statement that changes an expression's value
} DebugTriggerKind;

// What sets a breakpoint off. The fields of the other kinds are left zero.
typedef struct {
    DebugTriggerKind kind;
    DebugLocation location; // for code
    bool on_read, on_write; // for memory and ports, as are the next two
    uint16_t start;
    uint32_t length;
    DebugExpression *value; // for a value; in BASIC
} DebugTrigger;

// Has the last word at each hit whose condition holds: false lets the run go on. It may evaluate
// expressions. Going back, it is also asked about hits that the search then passes over.
typedef struct {
    bool (*stops)(void *owner, DebugDirection direction); // may be NULL
    void *owner;
} DebugHitFilter;

typedef struct {
    DebugTrigger trigger;
    const char *condition;   // in the language of the code that it stops; or NULL
    const char *description; // the caller's own words, of which a copy is kept; or NULL
    bool is_temporary;       // it is deleted when it has stopped the program once
    DebugHitFilter filter;
} DebugBreakpointRequest;

// Watchpoints are breakpoints too, and are numbered with them.
typedef struct {
    uint32_t number; // from 1, and never used again
    DebugTrigger trigger;
    DebugExpression *condition; // or NULL
    char *description;
    bool is_disabled, is_temporary;
    uint64_t hits, hits_to_ignore; // only going forward counts
    DebugHitFilter filter;
} DebugBreakpoint;

typedef LIST(DebugBreakpoint) DebugBreakpointList;

// Takes over the request's trigger, even if it fails. A pointer to a breakpoint lasts until the
// next move, or until a breakpoint is added or deleted.
const DebugBreakpoint *debugger_add_breakpoint(Debugger *debugger, Context *context, Location where,
                                               DebugBreakpointRequest *request);
const DebugBreakpointList *debugger_breakpoints(const Debugger *debugger);
// NULL if none has that number. The next three then do nothing, and the fourth fails.
const DebugBreakpoint *debugger_find_breakpoint(const Debugger *debugger, uint32_t number);
void debugger_delete_breakpoint(Debugger *debugger, uint32_t number);
void debugger_enable_breakpoint(Debugger *debugger, uint32_t number, bool is_enabled);
void debugger_ignore_hits(Debugger *debugger, uint32_t number, uint64_t count);
// NULL removes the condition.
bool debugger_set_condition(Debugger *debugger, Context *context, Location where, uint32_t number,
                            const char *condition);
void debugger_trigger_free(DebugTrigger *trigger);

// ---- Running and stepping

typedef enum {
    DEBUG_CONTINUE, // until something stops it
    DEBUG_STEP_INSTRUCTION,
    DEBUG_NEXT_INSTRUCTION, // a whole call, or all the rounds of LDIR, counts as one
    DEBUG_STEP_LINE,
    DEBUG_NEXT_LINE, // does not stop inside a call or a GOSUB
    DEBUG_STEP_OUT,  // of the routine: forward to after its call, or back to before it
} DebugMove;

typedef enum {
    DEBUG_STOP_STEPPED, // the move is complete
    DEBUG_STOP_HIT,     // a breakpoint or a watchpoint
    DEBUG_STOP_FINDING, // of a run-time check
    DEBUG_STOP_RUNAWAY, // PC has come to memory that nothing has loaded or written
    DEBUG_STOP_WAITING, // nothing more can happen without a key
    DEBUG_STOP_HALTED,
    DEBUG_STOP_ENDED,
    DEBUG_STOP_BASIC_ERROR,
    DEBUG_STOP_UNSUPPORTED_CALL, // a CP/M program has asked for what the BDOS lacks
    DEBUG_STOP_START_OF_HISTORY,
    DEBUG_STOP_PAUSED,
    DEBUG_STOP_CYCLE_LIMIT,
    DEBUG_STOP_NO_CALLER, // there was no routine to step out of, so nothing has moved
    DEBUG_STOP_NOT_FOUND, // debugger_go_back_to found nothing, so nothing has moved
} DebugStopReason;

typedef struct {
    uint32_t number; // of the breakpoint; 0 for the goal of debugger_run_to or debugger_go_back_to
    DebugTriggerKind kind;
    char *failed_condition; // the condition, if it stopped because that had no value; else NULL
    uint16_t cause_pc;      // the instruction that touched the memory or the port
    uint16_t cause_line;    // the BASIC line that set a watchpoint off

    // For memory and ports. A watched word is given whole, and anything else a byte at a time.
    bool is_write;
    uint16_t address;
    uint8_t size;
    uint16_t old_word, new_word;

    // For a value.
    char *expression;
    BasicValue old_value, new_value;
} DebugHit;

typedef struct {
    DebugStopReason reason;
    DebugDirection direction;
    DebugHit hit;            // for DEBUG_STOP_HIT
    DiagnosticList findings; // those of the checks, mishaps, BASIC's error, the unsupported call
} DebugStop;

// Makes the move `count` times, unless something stops it sooner. A watchpoint stops the machine
// just after the change when it goes forward, and just before the change when it goes back.
DebugStop debugger_move(Debugger *debugger, DebugDirection direction, DebugMove move,
                        uint64_t count);
// Goes on with the last debugger_move forward, which was paused or came to wait for keys. Only
// breakpoints may have changed since, and keys been typed.
DebugStop debugger_resume(Debugger *debugger);
// Continues, as if there were also a breakpoint at `goal`.
DebugStop debugger_run_to(Debugger *debugger, const DebugLocation *goal);
// Goes back to the last time that `trigger` would have been set off, passing all breakpoints.
DebugStop debugger_go_back_to(Debugger *debugger, const DebugTrigger *trigger);
// Goes to the program's start, and forgets what was typed or set after it. Breakpoints stay.
void debugger_restart(Debugger *debugger);
// Restarts and continues. A breakpoint on the very first instruction stops it too.
DebugStop debugger_run_from_start(Debugger *debugger);
void debugger_stop_free(DebugStop *stop);

// ---- Where the program stands

typedef struct {
    DebugLanguage language;   // BASIC in a BASIC program, unless its own machine code is running
    uint16_t address;         // of the instruction that runs next, or of the HALT that it is in
    uint16_t basic_line;      // above BASIC_LAST_LINE when no line is running
    uint32_t statement;       // in BASIC, its position in that line, from 1; or 0
    Routine routine;          // ROUTINE_BASIC_MAIN if the address has no source
    const SourcePlace *place; // or NULL
} DebugPosition;

// A routine or GOSUB that is under way. All that a call into the firmware does is one frame.
typedef struct {
    Routine routine;
    DebugLanguage language;
    uint16_t address;         // where it stands: in an outer frame, at the call
    uint16_t basic_line;      // likewise
    const SourcePlace *place; // or NULL
    uint16_t called_from;     // the instruction that entered it
    bool left_by_jump;        // it jumped to the frame inside it, which will return for both
} DebugFrame;

DebugPosition debugger_position(const Debugger *debugger);
// At least 1. These two may replay some of the past, which leaves the machine as it was.
size_t debugger_frame_count(Debugger *debugger);
// `index` is below the count; 0 is the innermost frame.
DebugFrame debugger_frame(Debugger *debugger, size_t index);
// T-states since the program's start.
uint64_t debugger_cycles(const Debugger *debugger);
// The memory that the past takes, in bytes.
size_t debugger_history_size(const Debugger *debugger);

// ---- Looking and changing

// The program's source map, and the names of its addresses and routines.
const ProgramInfo *debugger_program(const Debugger *debugger);
// The program's own symbols. Never NULL, though it may be empty.
const SymbolList *debugger_symbols(const Debugger *debugger);
// The length of the DB, DW or DS that begins at `address`; else 0.
uint32_t debugger_data_length(const Debugger *debugger, uint16_t address);

const Registers *debugger_registers(const Debugger *debugger);
// Sets a register or a flag, by a name that expressions know it by.
bool debugger_set_register(Debugger *debugger, Context *context, Location where, const char *name,
                           int64_t value);
// All 64 KB, the screen included.
const uint8_t *debugger_memory(const Debugger *debugger);
// Past FFFF it goes on at 0000. `count` is at most ADDRESS_SPACE.
void debugger_write_memory(Debugger *debugger, uint16_t address, const uint8_t *bytes,
                           size_t count);
Disassembly debugger_disassemble(const Debugger *debugger, uint16_t address);
// The variable of C, or the part of one, that the name means. If there is none, it has no type.
CValue debugger_c_value(const Debugger *debugger, const char *name);
// False after a message.
bool debugger_set_c_value(Debugger *debugger, Context *context, Location where, CValue variable,
                          const char *expression);

// Steps `*variable`, at first zeroed, through BASIC's plain variables and then its arrays.
bool debugger_next_variable(const Debugger *debugger, BasicVariable *variable);
// `index` counts an array's elements with the first subscript fastest; it is 0 for a plain one.
BasicValue debugger_variable_value(const Debugger *debugger, const BasicVariable *variable,
                                   uint32_t index);
// Gives the value of a BASIC expression to a variable, or to an element of an array that exists.
// Only between statements can it set a string or make a variable.
bool debugger_set_variable(Debugger *debugger, Context *context, Location where, const char *name,
                           const char *expression);

// All that the program has printed, up to the present moment.
const Buffer *debugger_transcript(const Debugger *debugger);
// Queues keys, as the codes that keys_from_text makes.
void debugger_type(Debugger *debugger, const Buffer *codes);

// The @labels of a BASIC source, each with its line's number. Other programs have none.
NEVER_NULL const SymbolList *debugger_basic_labels(const Debugger *debugger);

#endif
