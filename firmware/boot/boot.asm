; The disk controller's boot ROM. It loads track 0, sector 0 of drive 0 to the address in that
; sector's last two data bytes, and runs it. It works at any base, so it holds no address of its own.

        INCLUDE "controller.inc"

ROM_SIZE        EQU 100h
READ_ENTRY      EQU 0FDh                ; boot sectors call this
OPCODE_JP       EQU 0C3h
OPCODE_RET      EQU 0C9h

; In RAM, above the stack.
read_jump       EQU REGISTERS_POINTER+2 ; a JP to READ_ENTRY
sector          EQU read_jump+3

        ORG 0

        di
        ld sp,REGISTERS_POINTER
        ld hl,read_jump
        ld (hl),OPCODE_RET
        call read_jump                  ; leaves our own address beneath the stack
        ld (hl),OPCODE_JP
        ld hl,(REGISTERS_POINTER-2)
        ld l,READ_ENTRY
        ld (read_jump+1),hl
        ld de,REGISTERS_OFFSET-READ_ENTRY
        add hl,de
        ld (REGISTERS_POINTER),hl
        ld c,0                          ; the first try trusts the track 0 sensor

; In: C = how many steps to take inward first.
try_to_boot:
        ld hl,(REGISTERS_POINTER)
        ld (hl),COMMAND_RESET
.select:
        ld (hl),COMMAND_SELECT
        inc l
        ld a,(hl)
        dec l
        and READY_AND_DRIVE
        cp COMMAND_SELECT
        jr nz,.select
        ld b,SECTORS_TO_SELECT

move_head:
        WAIT_FOR_SECTORS
        ld b,SECTORS_TO_STEP
        ld a,c
        or a
        jr z,move_outward
        dec c
        ld (hl),COMMAND_STEP_IN
        jr move_head
move_outward:
        inc l
        ld a,(hl)
        dec l
        and 1<<TRACK_0_BIT
        jr nz,load_sector
        ld (hl),COMMAND_STEP_OUT
        jr move_head

load_sector:
        ld bc,SUMMED_SIZE/2             ; of sector 0
        ld de,sector
        call read_jump
        ld c,STEPS_BEFORE_HOMING
        jr nz,try_to_boot
        ld hl,(sector)
        ld a,h
        or l
        jr nz,try_to_boot               ; the header names another place

        ld hl,(sector+SUMMED_SIZE-2)
        ld bc,SUMMED_SIZE-1
        add hl,bc
        ex de,hl
        ld hl,sector+SUMMED_SIZE-1
        inc bc
        lddr                            ; from the end, as the two places may overlap

; The boot sector starts with HL at its data, DE at the controller's base, and an empty stack.
        ld hl,1+HEADER_SIZE
        add hl,de
        ld de,(read_jump+1)
        ld e,0
        jp (hl)

; Reads sector B of this track, and stores at DE the 2 x C bytes that follow its sync byte.
; Out: Z if the next byte is their checksum. Changes A, BC, DE, HL.
        DS READ_ENTRY-READ_SIZE-$,0FFh
read_sector:
        ld hl,(REGISTERS_POINTER)
        set SECTOR_FLAG_BIT,b
.find:  ld a,(hl)
        and SECTOR_AND_FLAG
        cp b
        jr nz,.find
        ld b,c
        WAIT_FOR_TRANSFER
        ld a,(hl)
        sub SYNC_BYTE
        ret nz
        ld c,a
.pair:  TAKE_BYTE
        TAKE_BYTE
        djnz .pair
        ld a,(hl)
        cp c
        ret
READ_SIZE       EQU $-read_sector

        ASSERT $ == READ_ENTRY
        jr read_sector
        DS ROM_SIZE-$,0FFh
