; The code of each key: five keys to a row of the matrix, in one table for each kind of shift.
; The tables are pinned because the Word Processor Pac scans the keys itself and reads them.

NO_CODE         EQU 0

; With GRAPHIC. A key with no code here ignores it.
        PIN MON_KEY_TABLES
graphic_codes:
        DB NO_CODE,     NO_CODE,     NO_CODE,     NO_CODE,     NO_CODE
        DB 8Ch,         NO_CODE,     NO_CODE,     8Dh,         NO_CODE
        DB 0A8h,        0A7h,        9Ah,         8Eh,         80h
        DB 0A9h,        9Ch,         9Bh,         8Fh,         81h
        DB 9Dh,         91h,         90h,         83h,         82h
        DB 0ABh,        0AAh,        9Eh,         92h,         84h
        DB 0ADh,        0ACh,        9Fh,         93h,         85h
        DB 0A1h,        95h,         0A0h,        94h,         86h
        DB 0AEh,        0A2h,        96h,         88h,         87h
        DB 0B0h,        0AFh,        0A3h,        97h,         89h
        DB 0A5h,        0A4h,        99h,         98h,         8Ah
        DB 0A6h,        NO_CODE,     NO_CODE,     8Ch,         8Bh
        DB 0BCh,        0B8h,        0B5h,        0B1h,        NO_CODE
        DB 0BDh,        0B9h,        0B6h,        0B3h,        0B2h
        DB 0BEh,        0BAh,        NO_CODE,     0B7h,        0B4h
        DB NO_CODE,     NO_CODE,     NO_CODE,     0BFh,        0BBh

; With CTRL.
        PIN 0ECBEh
control_codes:
        DB CHAR_CTRL_C, NO_CODE,     NO_CODE,     NO_CODE,     NO_CODE
        DB CHAR_CLEAR,  NO_CODE,     ' ',         CHAR_SKIP,   CHAR_ESC
        DB 'X'-40h,     'Z'-40h,     'A'-40h,     'Q'-40h,     '1'
        DB 'C'-40h,     'D'-40h,     'S'-40h,     'W'-40h,     '2'
        DB 'F'-40h,     'R'-40h,     'E'-40h,     '4',         '3'
        DB 'B'-40h,     'V'-40h,     'G'-40h,     'T'-40h,     '5'
        DB 'M'-40h,     'N'-40h,     'H'-40h,     'Y'-40h,     '6'
        DB 'K'-40h,     'I'-40h,     'J'-40h,     'U'-40h,     '7'
        DB ',',         'L'-40h,     'O'-40h,     '9',         '8'
        DB '/',         '.',         ';',         'P'-40h,     '0'
        DB 5Ch-40h,     '@'-40h,     ']'-40h,     '['-40h,     ':'
        DB '_'-40h,     CHAR_CR,     CHAR_LF,     '^'-40h,     '-'
        DB '+',         '*',         '/',         '-',         NO_CODE
        DB '0',         '1',         CHAR_LEFT,   CHAR_UP,     '7'
        DB '.',         CHAR_DOWN,   CHAR_HOME,   CHAR_RIGHT,  '9'
        DB NO_CODE,     NO_CODE,     NO_CODE,     '=',         '3'

; With SHIFT.
        PIN 0ED0Eh
shifted_codes:
        DB CHAR_CTRL_C, NO_CODE,     NO_CODE,     NO_CODE,     NO_CODE
        DB CHAR_CLEAR,  NO_CODE,     ' ',         CHAR_TAB,    CHAR_ESC
        DB 'X',         'Z',         'A',         'Q',         '!'
        DB 'C',         'D',         'S',         'W',         '"'
        DB 'F',         'R',         'E',         '$',         '#'
        DB 'B',         'V',         'G',         'T',         '%'
        DB 'M',         'N',         'H',         'Y',         '&'
        DB 'K',         'I',         'J',         'U',         27h
        DB '<',         'L',         'O',         ')',         '('
        DB '?',         '>',         '+',         'P',         '0'
        DB '|',         '`',         '}',         '{',         '*'
        DB CHAR_RUB,    CHAR_CR,     CHAR_LF,     '~',         '='
        DB '+',         '*',         '/',         '-',         NO_CODE
        DB '0',         '1',         CHAR_LEFT,   CHAR_UP,     '7'
        DB '.',         CHAR_DOWN,   CHAR_HOME,   CHAR_RIGHT,  '9'
        DB NO_CODE,     NO_CODE,     NO_CODE,     '=',         '3'

; With SHIFT LOCK.
        PIN 0ED5Eh
locked_codes:
        DB CHAR_ESC,    NO_CODE,     NO_CODE,     NO_CODE,     NO_CODE
        DB CHAR_CLEAR,  NO_CODE,     ' ',         CHAR_SKIP,   CHAR_ESC
        DB 'X',         'Z',         'A',         'Q',         '1'
        DB 'C',         'D',         'S',         'W',         '2'
        DB 'F',         'R',         'E',         '4',         '3'
        DB 'B',         'V',         'G',         'T',         '5'
        DB 'M',         'N',         'H',         'Y',         '6'
        DB 'K',         'I',         'J',         'U',         '7'
        DB ',',         'L',         'O',         '9',         '8'
        DB '/',         '.',         ';',         'P',         '0'
        DB 5Ch,         '@',         ']',         '[',         ':'
        DB '_',         CHAR_CR,     CHAR_LF,     '^',         '-'
        DB '+',         '*',         '/',         '-',         NO_CODE
        DB '0',         '1',         '4',         '8',         '7'
        DB '.',         '2',         '5',         '6',         '9'
        DB NO_CODE,     NO_CODE,     NO_CODE,     '=',         '3'

; Alone.
        PIN 0EDAEh
plain_codes:
        DB CHAR_ESC,    NO_CODE,     NO_CODE,     NO_CODE,     NO_CODE
        DB CHAR_CLEAR,  NO_CODE,     ' ',         CHAR_SKIP,   CHAR_ESC
        DB 'x',         'z',         'a',         'q',         '1'
        DB 'c',         'd',         's',         'w',         '2'
        DB 'f',         'r',         'e',         '4',         '3'
        DB 'b',         'v',         'g',         't',         '5'
        DB 'm',         'n',         'h',         'y',         '6'
        DB 'k',         'i',         'j',         'u',         '7'
        DB ',',         'l',         'o',         '9',         '8'
        DB '/',         '.',         ';',         'p',         '0'
        DB 5Ch,         '@',         ']',         '[',         ':'
        DB '_',         CHAR_CR,     CHAR_LF,     '^',         '-'
        DB '+',         '*',         '/',         '-',         NO_CODE
        DB '0',         '1',         '4',         '8',         '7'
        DB '.',         '2',         '5',         '6',         '9'
        DB NO_CODE,     NO_CODE,     NO_CODE,     '=',         '3'
