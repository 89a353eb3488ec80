; Names for the Exidy Sorcerer's hardware, Monitor and BASIC. Constants only: this file writes no
; bytes and may be included twice. docs/monitor.md has each routine's registers.

        IFNDEF SORCERER_INC
SORCERER_INC            EQU 1

; ---- Memory map ----

PAC_START               EQU 0C000h      ; the ROM-PAC cartridge
PAC_SIZE                EQU 2000h
PAC_WARM_START          EQU 0DFFAh      ; a JP, in every ROM-PAC
PAC_COLD_START          EQU 0DFFDh      ; likewise
MONITOR_START           EQU 0E000h
MONITOR_SIZE            EQU 1000h
TOP_OF_RAM              EQU 0F000h      ; word: the address of RAM's last byte
SCREEN_START            EQU 0F080h      ; character codes, row by row
SCREEN_COLUMNS          EQU 64
SCREEN_ROWS             EQU 30
SCREEN_SIZE             EQU SCREEN_COLUMNS*SCREEN_ROWS
GLYPH_ROWS              EQU 8           ; top row first, bit 7 leftmost
GLYPHS_START            EQU 0F800h      ; the glyph of code c is at GLYPHS_START+GLYPH_ROWS*c
GRAPHIC_GLYPHS          EQU 0FC00h      ; codes 80-BF, in RAM: the standard graphics
USER_GLYPHS             EQU 0FE00h      ; codes C0-FF, in RAM: undefined at first
FIRST_GRAPHIC           EQU 80h
FIRST_USER_GRAPHIC      EQU 0C0h

FRAME_T_STATES          EQU 35061

; ---- Ports. Each is followed by masks for its bits. ----

PORT_UART_DATA          EQU 0FCh
PORT_UART_STATUS        EQU 0FDh        ; when read
UART_CAN_SEND           EQU 01h
UART_RECEIVED           EQU 02h
UART_OVERRUN            EQU 04h
UART_FRAMING_ERROR      EQU 08h
UART_PARITY_ERROR       EQU 10h
PORT_UART_FORMAT        EQU 0FDh        ; when written; bits 0-1 are the data bits less 5
UART_TWO_STOP_BITS      EQU 04h
UART_EVEN_PARITY        EQU 08h
UART_NO_PARITY          EQU 10h
UART_8N2                EQU 0FFh

PORT_CONTROL            EQU 0FEh        ; when written
CONTROL_KEY_ROW         EQU 0Fh
CONTROL_MOTOR_1         EQU 10h
CONTROL_MOTOR_2         EQU 20h
CONTROL_1200_BAUD       EQU 40h         ; else 300
CONTROL_RS232           EQU 80h         ; else cassette
PORT_STATUS             EQU 0FEh        ; when read
STATUS_KEYS             EQU 1Fh         ; the chosen row's columns; 0 is pressed
STATUS_SYNC             EQU 20h
STATUS_OUTPUT_TAKEN     EQU 40h         ; by the device on the parallel port
STATUS_INPUT_WAITS      EQU 80h         ; on the parallel port
KEYBOARD_ROWS           EQU 16

PORT_PARALLEL           EQU 0FFh
PRINTER_STROBE          EQU 80h         ; written; active low
PRINTER_BUSY            EQU 80h         ; read

; ---- Control codes ----

CHAR_LEFT               EQU 01h
CHAR_CTRL_C             EQU 03h
CHAR_BACKSPACE          EQU 08h         ; left, and erase
CHAR_TAB                EQU 09h         ; SHIFT with SKIP
CHAR_LF                 EQU 0Ah
CHAR_SKIP               EQU 0Bh
CHAR_CLEAR              EQU 0Ch
CHAR_CR                 EQU 0Dh
CHAR_HOME               EQU 11h
CHAR_RIGHT              EQU 13h
CHAR_UP                 EQU 17h
CHAR_DOWN               EQU 1Ah
CHAR_ESC                EQU 1Bh         ; RUN/STOP too
CHAR_CURSOR             EQU 5Fh
CHAR_RUB                EQU 7Fh

; ---- The Monitor's jump table ----

MON_COLD_START          EQU 0E000h
MON_WARM_START          EQU 0E003h
MON_USER_START          EQU 0E006h      ; cold start with HL as the top of RAM
MON_RECEIVE             EQU 0E009h      ; from the input driver: A and NZ, or Z for nothing
MON_SEND                EQU 0E00Ch      ; A to the output driver
MON_SERIAL_IN           EQU 0E00Fh      ; wait for the UART: A and NZ, or Z on a break key
MON_SERIAL_OUT          EQU 0E012h
MON_BREAK_CHECK         EQU 0E015h      ; NZ if ESC, RUN/STOP or CTRL-C is down
MON_KEYBOARD            EQU 0E018h      ; one scan: A and NZ, or Z for no key
MON_VIDEO               EQU 0E01Bh      ; show A
MON_PARALLEL_IN         EQU 0E01Eh
MON_PARALLEL_OUT        EQU 0E021h
MON_MOTOR_ON            EQU 0E024h      ; for unit B
MON_MOTOR_OFF           EQU 0E027h
MON_SAVE                EQU 0E02Ah
MON_LOAD                EQU 0E02Dh

; ---- Where the jump table leads. Programs may call these directly. ----

MON_RECEIVE_BODY        EQU 0E030h
MON_SEND_BODY           EQU 0E045h
MON_WARM_START_BODY     EQU 0E0E8h
MON_MOTOR_ON_BODY       EQU 0E28Ah
MON_MOTOR_OFF_BODY      EQU 0E2AFh
MON_SERIAL_IN_BODY      EQU 0E2DAh
MON_SERIAL_OUT_BODY     EQU 0E2EEh
MON_SAVE_BODY           EQU 0E65Ah
MON_PARALLEL_IN_BODY    EQU 0E776h
MON_PARALLEL_OUT_BODY   EQU 0E77Fh
MON_LOAD_BODY           EQU 0E799h
MON_VIDEO_BODY          EQU 0E9F0h
MON_BREAK_CHECK_BODY    EQU 0EAD1h
MON_KEYBOARD_BODY       EQU 0EB1Ch

; ---- The Monitor's inner routines ----

MON_READ_LINE           EQU 0E13Ah      ; into the command line. Needs IY
MON_FIND_WORK_AREA      EQU 0E1A2h      ; sets IY
MON_SEND_TEXT           EQU 0E1BAh      ; at HL, up to a 00
MON_ERROR               EQU 0E1C9h      ; "ERROR - ", the text at HL, then the prompt
MON_ABORT               EQU 0E1D4h      ; leave batch mode, motors off, prompt
MON_SEND_HEX_WORD       EQU 0E1E8h      ; DE
MON_SEND_HEX_BYTE       EQU 0E1EDh      ; A
MON_SEND_HEX_DIGIT      EQU 0E1FAh      ; A, from 0 to 15
MON_SEND_NEWLINE        EQU 0E205h
MON_SEND_ADDRESS        EQU 0E20Fh      ; DE in hex, a colon and a space
MON_SEND_SPACED_BYTE    EQU 0E21Ch      ; a space and A in hex
MON_SKIP_DELIMITERS     EQU 0E225h      ; at HL; Z at the end of the line
MON_FIRST_ARGUMENT      EQU 0E22Fh      ; HL = the command line's second word. Needs IY
MON_NEXT_ARGUMENT       EQU 0E232h      ; HL = the word after that at HL
MON_PARSE_HEX           EQU 0E23Dh      ; at HL, to DE
MON_MOTOR_OFF_NOW       EQU 0E2B4h
MON_WRITE_LEADER        EQU 0E2C2h
MON_SEND_SPACES         EQU 0E2D2h      ; B of them
MON_SET_OUTPUT          EQU 0E615h      ; the output driver = DE. Needs IY
MON_CHOOSE_INPUT        EQU 0E620h      ; the input driver, by the letter in A. Needs IY
MON_SET_INPUT           EQU 0E631h      ; the input driver = DE. Needs IY
MON_START_BLOCK         EQU 0E6A9h      ; B = the size of the next block of DE bytes. Needs IY
MON_READ_HEADER         EQU 0E71Bh      ; to MWA_FOUND_HEADER. Needs IY
MON_SKIP_DATA           EQU 0E734h      ; pass that header's data. Needs IY
MON_READ_CHECKSUM       EQU 0E74Eh
MON_READ_LEADER         EQU 0E759h
MON_UPPER_CASE          EQU 0E845h      ; of A
MON_WRITE_CHECKSUM      EQU 0E89Bh
MON_ENTER_PAC           EQU 0E990h      ; jump to the ROM-PAC's warm start
MON_CENTRONICS          EQU 0E993h      ; show A and print it
MON_PRINT_ONLY          EQU 0E997h      ; print A; enter by a jump, with AF pushed
MON_RESET_SCREEN        EQU 0E9B1h      ; standard graphics, clear, home. Needs IY
MON_SHOW_CURSOR         EQU 0E9CCh      ; needs IY
MON_CURSOR_ADDRESS      EQU 0E9D6h      ; to HL, and the column to DE. Needs IY
MON_HIDE_CURSOR         EQU 0E9E8h      ; needs IY
MON_LOAD_GRAPHICS       EQU 0EB10h
MON_KEY_TABLES          EQU 0EC6Eh      ; 400 bytes: five tables of 80 keys' codes
MON_GRAPHICS_TABLE      EQU 0EDFEh      ; 512 bytes: the glyphs of codes 80-BF

; ---- The Monitor's command handlers, which read the command line. They need IY. ----

MON_DUMP_COMMAND        EQU 0E4D3h
MON_ENTER_COMMAND       EQU 0E538h
MON_MOVE_COMMAND        EQU 0E562h
MON_GO_COMMAND          EQU 0E597h
MON_SET_COMMAND         EQU 0E5A2h
MON_SAVE_COMMAND        EQU 0E638h
MON_FILES_COMMAND       EQU 0E6B9h
MON_LOAD_COMMAND        EQU 0E78Ah
MON_BATCH_COMMAND       EQU 0E858h
MON_CREATE_COMMAND      EQU 0E85Ch
MON_LIST_COMMAND        EQU 0E884h
MON_TEST_COMMAND        EQU 0E8A1h
MON_PAC_COMMAND         EQU 0E98Ah

; ---- The Monitor's work area, as offsets from IY ----

MWA_BELOW_TOP           EQU 6Eh         ; it starts at (TOP_OF_RAM) less this
MWA_LINE                EQU 00h         ; the command line, ended by CR
MWA_LINE_SIZE           EQU 3Ch
MWA_TAPE_RATE           EQU 3Dh         ; CONTROL_1200_BAUD and CONTROL_RS232
MWA_SEND_DELAY          EQU 3Eh
MWA_OUTPUT              EQU 3Fh         ; word: the output driver
MWA_INPUT               EQU 41h         ; word: the input driver
MWA_BATCH               EQU 43h         ; not 0 in batch mode
MWA_PROMPT              EQU 44h
MWA_CONTROL             EQU 45h         ; PORT_CONTROL's upper four bits, as last set
MWA_CHECKSUM            EQU 46h
MWA_HEADER              EQU 47h         ; of the file to save, or the name to load
MWA_FOUND_HEADER        EQU 57h         ; as last read from tape
MWA_UNDER_CURSOR        EQU 67h
MWA_CURSOR_ROW          EQU 68h         ; word: the row times SCREEN_COLUMNS
MWA_CURSOR_COLUMN       EQU 6Ah         ; word
MWA_LAST_KEY            EQU 6Ch

; ---- A tape file's header, as offsets ----

HEADER_NAME             EQU 0           ; padded with spaces
HEADER_NAME_SIZE        EQU 5
HEADER_MARK             EQU 5           ; HEADER_EXIDY_MARK; 00 in a Processor Technology file
HEADER_TYPE             EQU 6           ; with bit 7 set, LOG does not start the file
HEADER_LENGTH           EQU 7           ; word
HEADER_LOAD_ADDRESS     EQU 9           ; word
HEADER_GO_ADDRESS       EQU 11          ; word
HEADER_SIZE             EQU 16
HEADER_EXIDY_MARK       EQU 55h

; ---- BASIC's entry points. HL is the text pointer where one is needed. ----

BASIC_COLD_START        EQU 0C000h
BASIC_WARM_START        EQU 0C06Bh
BASIC_ERROR             EQU 0C322h      ; report error number E
BASIC_READY             EQU 0C359h      ; print READY and take commands
BASIC_RELINK            EQU 0C3DDh      ; BASIC_RESET, rebuild the links, take commands
BASIC_RESET             EQU 0C426h      ; clear the variables and the stack
BASIC_COMPARE_HL_DE     EQU 0C574h      ; Z if equal, C if HL is lower
BASIC_PRINT_CHAR        EQU 0C585h      ; A, counting columns
BASIC_WAIT_KEY          EQU 0C5B4h      ; into A
BASIC_RUN_ON            EQU 0C689h      ; from HL, which is at a 00 or a colon
BASIC_GET_INTEGER       EQU 0C7D0h      ; DE = the accumulator
BASIC_FC_ERROR          EQU 0C7E5h
BASIC_PARSE_DECIMAL     EQU 0C7EAh      ; at HL, to DE
BASIC_AUTORUN           EQU 0C858h      ; clear the variables and go to line 0
BASIC_FRESH_LINE        EQU 0C9B2h      ; a new line, unless in column 0
BASIC_NEWLINE           EQU 0C9BFh
BASIC_RETURN_BYTE       EQU 0CF1Ah      ; accumulator = A
BASIC_PRINT_TEXT        EQU 0D015h      ; at HL, up to a 00 or a quote
BASIC_GET_BYTE          EQU 0D290h      ; A = the accumulator; FC error past 255
BASIC_RETURN_INTEGER    EQU 0D60Eh      ; accumulator = signed A:D:E, when B = 98h
BASIC_PRINT_DECIMAL     EQU 0D7BBh      ; HL

; ---- BASIC's commands, lines and statements ----
; A statement takes HL at its arguments, with Z set if it has none.

BASIC_TAKE_COMMANDS     EQU 0C366h      ; without printing READY
BASIC_RELINK_FROM       EQU 0C3E0h      ; rebuild the links from HL+1, take commands
BASIC_RECOVER           EQU 0D394h      ; print READY, then BASIC_RELINK
BASIC_TAKE_LOADED       EQU 0D384h      ; end the program where the last file read ends; BASIC_RECOVER
BASIC_FIND_LINE         EQU 0C3FAh      ; line DE: carry if found, BC = it, HL = the next
BASIC_READ_LINE         EQU 0C53Ah      ; into BASIC_INPUT_LINE; HL = the byte before it
BASIC_PROMPT_FOR_LINE   EQU 0C45Ah      ; the same after "? "
BASIC_TOKENIZE          EQU 0C467h      ; the text at HL, into BASIC_INPUT_LINE; HL likewise
BASIC_RUN_STATEMENT     EQU 0C6ADh      ; run on from the statement after HL
BASIC_NEED_STACK        EQU 0C2F1h      ; OM error unless there is room for C words
BASIC_NEED_PROGRAM      EQU 0CF80h      ; ID error in direct mode
BASIC_NEW               EQU 0C41Ah      ; needs Z; returns with the stack cleared
BASIC_LIST              EQU 0C5C6h
BASIC_RUN               EQU 0C855h      ; with Z, it is BASIC_RESET
BASIC_GOTO              EQU 0C872h      ; returns HL for BASIC_RUN_ON
BASIC_RESTORE           EQU 0C6DDh
BASIC_STOP              EQU 0C707h
BASIC_END               EQU 0C709h
BASIC_LET               EQU 0C8CCh
BASIC_PRINT             EQU 0C968h      ; needs A = the character at HL
BASIC_POKE              EQU 0D705h

; ---- Reading BASIC's text at HL, which moves on. Values go to the accumulator. ----

BASIC_NEXT_CHARACTER    EQU 0C6CDh      ; A = the next after HL but for spaces; carry if a digit
BASIC_EXPECT            EQU 0C57Ah      ; the byte after the CALL at HL, then BASIC_NEXT_CHARACTER
BASIC_CHECK_LETTER      EQU 0C7BCh      ; no carry if HL is at a letter; HL stays
BASIC_PARSE_NUMBER      EQU 0D716h      ; needs A = the character at HL
BASIC_EVALUATE          EQU 0CB93h      ; an expression
BASIC_EVALUATE_NUMBER   EQU 0CB7Fh      ; the same, or TM error for a string
BASIC_EVALUATE_OPENED   EQU 0CB8Fh      ; a left bracket and an expression
BASIC_EVALUATE_BRACKETS EQU 0CC45h      ; an expression in brackets
BASIC_EVALUATE_OPERAND  EQU 0CC0Ah      ; the operand after HL
BASIC_EVALUATE_VARIABLE EQU 0CC5Eh
BASIC_EVALUATE_INTEGER  EQU 0C7C4h      ; DE = the expression after HL, from 0 to 32767
BASIC_EVALUATE_BYTE     EQU 0D28Dh      ; A = the expression, from 0 to 255
BASIC_FIND_VARIABLE     EQU 0CD54h      ; DE = the address of its value
BASIC_NEED_NUMBER       EQU 0CB82h      ; TM error unless the last value was a number
BASIC_NEED_STRING       EQU 0CB83h      ; likewise for a string
BASIC_DESCRIBE_TEXT     EQU 0CFD3h      ; up to a 00 or a quote, in BASIC_STRING_LENGTH and _ADDRESS
BASIC_NEW_STRING        EQU 0CFC4h      ; DE = room for A bytes, described likewise
BASIC_ALLOCATE_STRING   EQU 0D02Eh      ; DE = room for A bytes

; ---- BASIC's arithmetic. ACC is the accumulator, which takes each result. ----
; BCDE is a number: the exponent in B, and the mantissa in C, D and E from high to low. For a
; STACKED entry, push a return address, then DE, then BC, and jump.

BASIC_ADD               EQU 0D3AFh      ; BCDE + ACC
BASIC_ADD_MEMORY        EQU 0D3A0h      ; (HL) + ACC
BASIC_ADD_STACKED       EQU 0D7A2h      ; the pushed number + ACC
BASIC_ADD_HALF          EQU 0D39Dh      ; ACC + 0.5
BASIC_SUBTRACT          EQU 0D3ACh      ; BCDE - ACC
BASIC_SUBTRACT_MEMORY   EQU 0D3A6h      ; (HL) - ACC
BASIC_SUBTRACT_STACKED  EQU 0D3AAh      ; the pushed number - ACC
BASIC_MULTIPLY          EQU 0D4ECh      ; BCDE * ACC
BASIC_MULTIPLY_STACKED  EQU 0D4EAh      ; the pushed number * ACC
BASIC_TIMES_TEN         EQU 0D5E0h      ; ACC * 10
BASIC_TIMES_LN_2        EQU 0D4E3h      ; ACC * LOG(2)
BASIC_DIVIDE            EQU 0D54Dh      ; BCDE / ACC
BASIC_DIVIDE_STACKED    EQU 0D54Bh      ; the pushed number / ACC
BASIC_POWER_STACKED     EQU 0D8C3h      ; the pushed number ^ ACC
BASIC_ZERO              EQU 0D415h      ; ACC = 0
BASIC_NEGATE            EQU 0D620h      ; -ACC
BASIC_ABS               EQU 0D61Ch      ; from here to BASIC_POS: that function of ACC
BASIC_SGN               EQU 0D606h
BASIC_INT               EQU 0D6CAh
BASIC_LOG               EQU 0D4ABh
BASIC_EXP               EQU 0D908h
BASIC_SQR               EQU 0D8BAh
BASIC_RND               EQU 0D999h
BASIC_COS               EQU 0DA0Eh
BASIC_SIN               EQU 0DA14h
BASIC_TAN               EQU 0DA75h
BASIC_ATN               EQU 0DA8Ah
BASIC_PEEK              EQU 0D6FEh
BASIC_INP               EQU 0D24Ah
BASIC_FRE               EQU 0CEE9h
BASIC_POS               EQU 0CF17h
BASIC_SIGN              EQU 0D5F7h      ; A = 1, 0 or FF as ACC is above, at or below 0
BASIC_COMPARE           EQU 0D672h      ; likewise against BCDE
BASIC_COMPARE_999999    EQU 0D890h      ; A = FF if ACC is below 999999
BASIC_LOAD_NUMBER       EQU 0D635h      ; ACC = (HL)
BASIC_STORE_NUMBER      EQU 0D64Fh      ; (HL) = ACC
BASIC_FROM_BCDE         EQU 0D638h      ; ACC = BCDE
BASIC_TO_BCDE           EQU 0D643h      ; BCDE = ACC
BASIC_FETCH_BCDE        EQU 0D646h      ; BCDE = (HL)
BASIC_PUSH_NUMBER       EQU 0D628h      ; push ACC; POP BC and POP DE get it back
BASIC_COPY_NUMBER       EQU 0D652h      ; 4 bytes from (DE) to (HL)
BASIC_COPY_BYTES        EQU 0D654h      ; B bytes from (DE) to (HL)
BASIC_SET_LEADING_BITS  EQU 0D65Dh      ; set the top bit of the mantissas in ACC and BCDE
BASIC_NEGATE_MANTISSA   EQU 0D462h      ; the 32-bit integer C:D:E:B
BASIC_FORMAT_NUMBER     EQU 0D7C6h      ; HL = ACC as text, ended by 00

; ---- BASIC's errors. Jump to one to report it. ----

BASIC_NF_ERROR          EQU 0C31Ah      ; NEXT without FOR
BASIC_SN_ERROR          EQU 0C314h      ; syntax
BASIC_RG_ERROR          EQU 0C899h      ; RETURN without GOSUB; needs NZ
BASIC_OV_ERROR          EQU 0D451h      ; overflow
BASIC_OM_ERROR          EQU 0C309h      ; out of memory
BASIC_UL_ERROR          EQU 0C88Bh      ; undefined line
BASIC_BS_ERROR          EQU 0CE5Eh      ; bad subscript
BASIC_DZ_ERROR          EQU 0C317h      ; division by zero
BASIC_ID_ERROR          EQU 0CF89h      ; illegal in direct mode
BASIC_TM_ERROR          EQU 0CB8Ah      ; type mismatch
BASIC_ST_ERROR          EQU 0D00Fh      ; too many strings in one expression
BASIC_UF_ERROR          EQU 0C320h      ; undefined function
BASIC_MO_ERROR          EQU 0CC14h      ; missing operand; needs Z

; ---- BASIC's data ----

BASIC_READY_TEXT        EQU 0C2AFh      ; 8 bytes: "READY", CR, LF, 00
BASIC_BYTES_FREE_TEXT   EQU 0C075h      ; 16 bytes: " BYTES FREE", CR, LF, CR, LF, 00
BASIC_ERROR_TEXT        EQU 0C2A3h      ; 7 bytes: " ERROR", 00
BASIC_IN_TEXT           EQU 0C2AAh      ; 5 bytes: " IN ", 00
BASIC_BREAK_TEXT        EQU 0C2B7h      ; 6 bytes: "BREAK", 00
BASIC_KEYWORDS          EQU 0C0F6h      ; 235 bytes: bit 7 marks each first character, and 80h ends them
BASIC_ERROR_CODES       EQU 0C232h      ; 38 bytes: two letters for each error
BASIC_HALF              EQU 0D89Fh      ; 4 bytes: 0.5
BASIC_HALF_PI           EQU 0DA58h      ; 4 bytes: pi/2

; ---- BASIC's work area. It never uses 0000-00FF. ----

BASIC_WARM_JUMP         EQU 0100h
BASIC_USR_JUMP          EQU 0103h
BASIC_USR_ADDRESS       EQU 0104h       ; word: what USR calls
BASIC_OUT_STUB          EQU 0106h       ; OUT (n),A and RET
BASIC_INP_STUB          EQU 013Eh       ; IN A,(n) and RET
BASIC_NULLS             EQU 0141h       ; sent after a line, plus 1
BASIC_WIDTH             EQU 0142h
BASIC_LAST_ZONE         EQU 0143h
BASIC_MUTED             EQU 0144h
BASIC_STACK_TOP         EQU 0145h       ; word; also the bottom of string space
BASIC_CURRENT_LINE      EQU 0147h       ; word; FFFF in direct mode
BASIC_PROGRAM_POINTER   EQU 0149h       ; word
BASIC_INPUT_LINE        EQU 014Ch
BASIC_COLUMN            EQU 018Eh
BASIC_IS_STRING         EQU 0190h       ; 1 if the last value was a string
BASIC_MEMORY_TOP        EQU 0192h       ; word
BASIC_STRING_LENGTH     EQU 01A2h       ; of the string last described
BASIC_STRING_ADDRESS    EQU 01A4h       ; word: its text
BASIC_FREE_STRING_TOP   EQU 01A6h       ; word
BASIC_STATEMENT_POINTER EQU 01AFh       ; word: the text at the statement's start
BASIC_TEXT_POINTER      EQU 01B1h       ; word: the text after the expression so far
BASIC_CONT_LINE         EQU 01B3h       ; word
BASIC_CONT_POINTER      EQU 01B5h       ; word
BASIC_VARIABLES_POINTER EQU 01B7h       ; word: just past the program's final link
BASIC_ARRAYS_POINTER    EQU 01B9h       ; word
BASIC_ARRAYS_END_POINTER EQU 01BBh      ; word
BASIC_DATA_POINTER      EQU 01BDh       ; word
BASIC_ACCUMULATOR       EQU 01BFh       ; 4 bytes: USR's argument and result
BASIC_PROGRAM_START     EQU 01D5h

        ENDIF
