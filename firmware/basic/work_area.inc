; The parts of the work area that sorcerer.inc does not name, and the sizes of things.

RND_COUNT               EQU 0117h
RND_ADDEND_INDEX        EQU 0118h
RND_MULTIPLIER_INDEX    EQU 0119h
RND_MULTIPLIERS         EQU 011Ah
RND_LAST                EQU 013Ah

; A tape may load anything over the rest, so each is set before a statement relies on it.
TEMPORARY_POINTER       EQU 0194h       ; word: the first free descriptor of TEMPORARIES
TEMPORARIES             EQU 0196h       ; descriptors of strings that no variable holds
TEMPORARIES_END         EQU 01A2h
ITEM_POINTER            EQU 01A8h       ; word: how far INPUT or READ has got
DATA_LINE               EQU 01AAh       ; word: the line that READ is in
CHARACTERS_LEFT         EQU 01ACh       ; while a number is read
FRACTION_DIGITS         EQU 01ADh       ; likewise
PAST_POINT              EQU 01AEh       ; likewise
DECLARING               EQU 01AEh       ; not 0 while DIM makes an array
NUMBER_TEXT             EQU 01C4h       ; 16 bytes: a number as it prints
TURN_FRACTION           EQU 01C4h       ; an angle while it is reduced

DIRECT_MODE             EQU 0FFFFh      ; as the current line
LAST_LINE_NUMBER        EQU 65529
LINE_LENGTH             EQU 64          ; characters that can be typed
ZONE_WIDTH              EQU 14
VALUE_SIZE              EQU 4           ; a number, or a string's descriptor: length, 00, address
VARIABLE_SIZE           EQU 2+VALUE_SIZE
PAUSE_T_STATES          EQU 117         ; for each count of `dawdle`

; Kept free under the stack, for what arithmetic and the Monitor's drivers push without a check.
STACK_MARGIN            EQU 48

CHAR_CTRL_O             EQU 0Fh
CHAR_CTRL_U             EQU 15h
CHAR_QUOTE              EQU 22h
