; Errors. Each has a routine to jump to, and a two-letter code.

        PIN BASIC_READY_TEXT
ready_text:
        DB "READY",CHAR_CR,CHAR_LF,0

; An error's number is the offset of its code.
        PIN BASIC_ERROR_CODES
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

        ANYWHERE
sn_error:
        ld e,ERROR_SN
        jp report_error

        ANYWHERE
od_error:
        ld e,ERROR_OD
        jp report_error

        ANYWHERE
dd_error:
        ld e,ERROR_DD
        jp report_error

        ANYWHERE
dz_error:
        ld e,ERROR_DZ
        jp report_error

        ANYWHERE
os_error:
        ld e,ERROR_OS
        jp report_error

        ANYWHERE
ls_error:
        ld e,ERROR_LS
        jp report_error

        ANYWHERE
cn_error:
        ld e,ERROR_CN
        jp report_error

        PIN BASIC_RG_ERROR
rg_error:
        ld e,ERROR_RG
        jp report_error

        PIN BASIC_OV_ERROR
ov_error:
        ld e,ERROR_OV
        jp report_error

        PIN BASIC_OM_ERROR
om_error:
        ld e,ERROR_OM
        jp report_error

        PIN BASIC_UL_ERROR
ul_error:
        ld e,ERROR_UL
        jp report_error

        PIN BASIC_BS_ERROR
bs_error:
        ld e,ERROR_BS
        jp report_error

        PIN BASIC_ID_ERROR
id_error:
        ld e,ERROR_ID
        jp report_error

        PIN BASIC_TM_ERROR
tm_error:
        ld e,ERROR_TM
        jp report_error

        PIN BASIC_ST_ERROR
st_error:
        ld e,ERROR_ST
        jp report_error

        PIN BASIC_MO_ERROR
mo_error:
        ld e,ERROR_MO
        jp report_error

        PIN BASIC_NF_ERROR
nf_error:
        ld e,ERROR_NF
        jp report_error

; These two have room only for a jump.
        PIN BASIC_SN_ERROR
        jp sn_error

        PIN BASIC_DZ_ERROR
        jp dz_error

        PIN BASIC_UF_ERROR
uf_error:
        ld e,ERROR_UF

; Reports error number E in the current line, and takes commands.
        ASSERT $ == BASIC_ERROR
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
        jp ready

        PIN BASIC_ERROR_TEXT
error_text:
        DB " ERROR",0
