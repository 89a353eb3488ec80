// The disassembler: machine code back to source.
//
// disassemble_instruction gives the text, timing and flow of one instruction, for a debugger or a
// listing. disassemble_image gives a whole source, which assembles to the same bytes. To have
// names in an instruction's text, make an AddressNames once and pass it each time:
//
//     AddressNames *names = address_names_new(&image->symbols, NULL);
//     Disassembly line = disassemble_instruction(bytes, address, names);
//
// decode.h is for callers that want an instruction's operands as data, and not as text.
#ifndef ASM_DISASSEMBLER_DISASSEMBLER_H
#define ASM_DISASSEMBLER_DISASSEMBLER_H

#include "common/diagnostics/report.h"
#include "common/image.h"

typedef enum {
    FLOW_NEXT,     // goes on to the next instruction
    FLOW_JUMP,     // JP, JR or DJNZ to `target`
    FLOW_CALL,     // CALL or RST to `target`
    FLOW_RETURN,   // RET, RETI or RETN
    FLOW_INDIRECT, // JP (HL), (IX) or (IY)
    FLOW_REPEAT,   // LDIR and its kin
    FLOW_HALT,
} Flow;

enum { INSTRUCTION_LENGTH_LIMIT = 4, INSTRUCTION_TEXT_SIZE = 96 };

typedef struct {
    char text[INSTRUCTION_TEXT_SIZE]; // as "ld a,(ix+5)"
    uint8_t length;
    uint8_t t_states;       // when a condition fails, or on a block instruction's last round
    uint8_t t_states_taken; // otherwise; the same if there is only one figure
    Flow flow;
    bool conditional;
    uint16_t target;
} Disassembly;

// Finds names by address. It borrows them from the lists, and may be shared among threads.
typedef struct AddressNames AddressNames;

// The labels of `program`, then the values in `firmware` from C000 up. Either may be NULL.
NEVER_NULL AddressNames *address_names_new(const SymbolList *program, const SymbolList *firmware);
// NULL if the address has no name, or `names` is NULL.
const char *address_name(const AddressNames *names, uint16_t address);
void address_names_free(AddressNames *names);

// `bytes` are the INSTRUCTION_LENGTH_LIMIT bytes from `address` on. `names` may be NULL.
Disassembly disassemble_instruction(const uint8_t *bytes, uint16_t address,
                                    const AddressNames *names);

// Appends source that assembles to the image's bytes, entry, tape name and type. `firmware`, the
// symbols of sorcerer.inc, may be NULL.
void disassemble_image(const Image *image, const SymbolList *firmware, Buffer *source);

// What the user knows of a program, and the bytes do not show. A zeroed guide knows nothing.
typedef struct {
    LIST(uint16_t) entries;    // more places where code begins
    LIST(Segment) data;        // never shown as code
    const SymbolList *symbols; // may be NULL
} DisassemblyGuide;

// Like disassemble_image. A symbol is left out if a source could not have its name. Warns of each
// entry at which no instruction can begin; with no entries, `context` may be NULL.
void disassemble_guided(Context *context, const Image *image, const SymbolList *firmware,
                        const DisassemblyGuide *guide, Buffer *source);

#endif
