// Many lines of a source are such as `inc hl` or `ld a,(ix+2)`: they name no symbol, and have
// been seen before. Their bytes are remembered by their text, so that they need not be read again.
#include "asm/statements/statements.h"

#include "asm/output/output.h"

enum { KNOWN_COUNT = 1024 };

// A later instruction with the same hash takes its place.
typedef struct AsmKnownInstruction {
    char text[CHUNK_SIZE]; // up to the comment or the line's end
    const AsmName *mnemonic;
    uint8_t code[ASM_LONGEST_CODE];
    uint32_t length : 3;
    uint32_t era : 29;
} AsmKnownInstruction;

typedef struct {
    Chunk text;
    char *end; // NULL if more than blanks lie between the chunk and the comment
    AsmKnownInstruction *place;
} Key;

static inline Key key_at(const Assembler *as, char *start) {
    const Chunk all = chunk_at(start);
    const uint32_t length = chunk_first((Chunk)((all == ';') | (all == '\n')));
    const Chunk text = chunk_cut(all, length);
    char *end = start + length;
    while (*end == ' ' || *end == '\t') {
        end++;
    }
    return (Key){text, *end == ';' || *end == '\n' ? end : NULL,
                 &as->known.instructions[chunk_hash(text) % KNOWN_COUNT]};
}

// Whether an instruction at `start` can mean nothing but what its text and the spelling rules say.
static inline bool is_plain_place(const Assembler *as, const char *start) {
    const AsmPass *pass = &as->pass;
    return start != as->parser.line && !pass->structure && !pass->dialect.instruction &&
           !pass->must_repeat;
}

static inline bool is_spelled_as_before(const Assembler *as) {
    // NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): other padding only costs a new era.
    return memcmp(&as->known.spelling, &as->parser.spelling, sizeof as->known.spelling) == 0;
}

void asm_forget_instructions(Assembler *as) {
    if (!as->known.instructions) {
        as->known.instructions = allocate(KNOWN_COUNT, sizeof(AsmKnownInstruction));
    }
    as->known.era++;
    memcpy(&as->known.spelling, &as->parser.spelling, sizeof as->known.spelling);
}

bool asm_repeat_known_instruction(Assembler *as, char *start) {
    if (!is_plain_place(as, start)) {
        return false;
    }
    const Key key = key_at(as, start);
    const AsmKnownInstruction *known = key.place;
    if (!chunks_are_equal(chunk_at(known->text), key.text) || !key.end ||
        known->era != as->known.era || !is_spelled_as_before(as) || known->mnemonic->macro ||
        known->mnemonic->case_leader->macro) {
        return false;
    }
    as->parser.cursor = key.end;
    as->pass.statement_column = asm_column_of(&as->parser, start);
    asm_emit_code(as, known->code, known->length);
    return true;
}

void asm_remember_instruction(Assembler *as, char *start, const AsmName *mnemonic) {
    const AsmPass *pass = &as->pass;
    const Key key = key_at(as, start);
    // After an error or a patch, the image may not hold what the line made.
    if (key.end != as->parser.cursor || !is_plain_place(as, start) || pass->error_count > 0 ||
        pass->patches.count > 0) {
        return;
    }
    if (!is_spelled_as_before(as)) {
        asm_forget_instructions(as);
    }
    const SourceSpan *span = &pass->image->map.spans.items[pass->image->map.spans.count - 1];
    *key.place = (AsmKnownInstruction){
        .mnemonic = mnemonic, .length = span->length & 7, .era = as->known.era & 0x1FFFFFFF};
    memcpy(key.place->text, &key.text, CHUNK_SIZE);
    for (uint32_t i = 0; i < span->length; i++) {
        key.place->code[i] = pass->image->memory[(uint16_t)(span->load_address + i)];
    }
}
