; Errors. Each has a routine to jump to, and a two-letter code.

        PIN BASIC_READY_TEXT
ready_text:
        DB "READY",CHAR_CR,CHAR_LF,0

; An error's number is the offset of its code.
error_codes:
        DB "NF","SN","RG","OD","FC","OV","OM","UL","BS","DD"
        DB "/0","ID","TM","OS","LS","ST","CN","UF","MO"

ERROR_NF                EQU 00h         ; NEXT without FOR
ERROR_SN                EQU 02h         ; syntax
ERROR_RG                EQU 04h         ; RETURN without GOSUB
ERROR_OD                EQU 06h         ; out of DATA
ERROR_FC                EQU 08h         ; an argument is out of range
ERROR_OV                EQU 0Ah         ; overflow
ERROR_OM                EQU 0Ch         ; out of memory
ERROR_UL                EQU 0Eh         ; undefined line
ERROR_BS                EQU 10h         ; bad subscript
ERROR_DD                EQU 12h         ; dimensioned twice
ERROR_DZ                EQU 14h         ; division by zero
ERROR_ID                EQU 16h         ; illegal in direct mode
ERROR_TM                EQU 18h         ; type mismatch
ERROR_OS                EQU 1Ah         ; out of string space
ERROR_LS                EQU 1Ch         ; long string
ERROR_ST                EQU 1Eh         ; too many strings in one expression
ERROR_CN                EQU 20h         ; cannot continue
ERROR_UF                EQU 22h         ; undefined function
ERROR_MO                EQU 24h         ; missing operand

nf_error:
        ld e,ERROR_NF
        jr report_error
sn_error:
        ld e,ERROR_SN
        jr report_error
rg_error:
        ld e,ERROR_RG
        jr report_error
od_error:
        ld e,ERROR_OD
        jr report_error
ov_error:
        ld e,ERROR_OV
        jr report_error
om_error:
        ld e,ERROR_OM
        jr report_error
ul_error:
        ld e,ERROR_UL
        jr report_error
bs_error:
        ld e,ERROR_BS
        jr report_error
dd_error:
        ld e,ERROR_DD
        jr report_error
dz_error:
        ld e,ERROR_DZ
        jr report_error
id_error:
        ld e,ERROR_ID
        jr report_error
tm_error:
        ld e,ERROR_TM
        jr report_error
os_error:
        ld e,ERROR_OS
        jr report_error
ls_error:
        ld e,ERROR_LS
        jr report_error
st_error:
        ld e,ERROR_ST
        jr report_error
cn_error:
        ld e,ERROR_CN
        jr report_error
uf_error:
        ld e,ERROR_UF
        jr report_error

; Reports error number E in the current line, and takes commands.
        PIN BASIC_ERROR
report_error:
        ld sp,(BASIC_STACK_TOP)
        call reset_stack
        call start_message
        ld a,'?'
        call print_char
        ld hl,error_codes
        ld d,0
        add hl,de
        ld a,(hl)
        call print_char
        inc hl
        ld a,(hl)
        call print_char
        ld hl,error_text

; Prints the text at HL and the current line's number, and takes commands.
report_place:
        call print_text
        call print_place
        jr ready

error_text:
        DB " ERROR",0
