; BASIC: an 8 KB ROM-PAC that runs programs written for Exidy Standard BASIC.
;
; Programs call into the middle of this ROM, so some routines are pinned to an address. The build
; fits the others into the gaps between those: see placing.inc.
;
; Each routine's comment is its contract. A routine may change AF, BC, DE, HL and the alternate
; set, except for what it "keeps". IX is the text pointer: the next character of the program that
; has not been read. IY is left to the Monitor, and nothing stays in a register while foreign code
; runs. An error never returns. "X" and "Y" are numbers held in registers: see numbers.asm.

        INCLUDE "sorcerer.inc"
        INCLUDE "work_area.inc"
        INCLUDE "tokens.inc"
        INCLUDE "placing.inc"
        INCLUDE "macros.inc"

        INCLUDE "start.asm"
        INCLUDE "keywords.asm"
        INCLUDE "tokenizer.asm"
        INCLUDE "list.asm"
        INCLUDE "errors.asm"
        INCLUDE "editor.asm"
        INCLUDE "memory.asm"
        INCLUDE "console.asm"
        INCLUDE "scanner.asm"
        INCLUDE "interpreter.asm"
        INCLUDE "arguments.asm"
        INCLUDE "jumps.asm"
        INCLUDE "print.asm"
        INCLUDE "loops.asm"
        INCLUDE "input.asm"
        INCLUDE "expressions.asm"
        INCLUDE "operators.asm"
        INCLUDE "functions.asm"
        INCLUDE "machine.asm"
        INCLUDE "strings.asm"
        INCLUDE "string_space.asm"
        INCLUDE "string_functions.asm"
        INCLUDE "variables.asm"
        INCLUDE "arrays.asm"
        INCLUDE "user_functions.asm"
        INCLUDE "numbers.asm"
        INCLUDE "number_output.asm"
        INCLUDE "number_input.asm"
        INCLUDE "arithmetic.asm"
        INCLUDE "random.asm"
        INCLUDE "series.asm"
        INCLUDE "powers.asm"
        INCLUDE "trigonometry.asm"
        INCLUDE "cassette.asm"
        INCLUDE "adapters.asm"
        INCLUDE "number_entries.asm"
        INCLUDE "text_entries.asm"
        INCLUDE "statement_entries.asm"

        PIN PAC_WARM_START
        jp warm_start
        ASSERT $ == PAC_COLD_START
        jp cold_start
        ASSERT $ == PAC_START+PAC_SIZE

        END PAC_COLD_START
