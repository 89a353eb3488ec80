; The Micropolis controller and its disks, for the boot ROM, the boot sector and the BIOS.

REGISTERS_OFFSET    EQU 200h            ; from the controller's base
REGISTERS_POINTER   EQU 00A2h           ; word: where the boot ROM leaves their address

; The first register takes commands, and gives the sector under the head.
COMMAND_SELECT      EQU 20h             ; plus the drive
COMMAND_STEP_OUT    EQU 60h
COMMAND_STEP_IN     EQU 61h
COMMAND_WRITE       EQU 80h             ; within 100 microseconds of the sector's start
COMMAND_RESET       EQU 0A0h
SECTOR_FLAG_BIT     EQU 7               ; a sector is starting
SECTOR_AND_FLAG     EQU 8Fh

; The second gives the drive's state.
TRACK_0_BIT         EQU 3
PROTECTED_BIT       EQU 4
TRANSFER_FLAG_BIT   EQU 7
READY_AND_DRIVE     EQU 27h             ; these bits equal the command that selected a ready drive

; The third moves a byte every 67 T-states. It makes the CPU wait, but does not wait for the CPU.

DRIVES              EQU 4
TRACKS              EQU 77
SECTORS             EQU 16

; A sector is a sync byte, a header, the data, and a checksum of the header and the data.
SYNC_BYTE           EQU 0FFh
TAG_SIZE            EQU 10
HEADER_SIZE         EQU 2+TAG_SIZE      ; the track, the sector and the tag
DATA_SIZE           EQU 256
SUMMED_SIZE         EQU HEADER_SIZE+DATA_SIZE
SECTOR_SIZE         EQU 1+SUMMED_SIZE+1

; Delays are counted in passing sectors, of 12.5 ms each, so they hold at any speed of the CPU.
SECTORS_TO_SELECT   EQU 21
SECTORS_TO_STEP     EQU 3

; A head can rest outside track 0 with the sensor on, so a careful search starts this far in.
STEPS_BEFORE_HOMING EQU 8

; Waits for B sectors to start. HL = the first register. Changes AF, B.
WAIT_FOR_SECTORS MACRO
.sector:
        bit SECTOR_FLAG_BIT,(hl)
        jr z,.sector
        ld a,6                          ; outlasts the flag, which some emulators never lower
.flag:  dec a
        jr nz,.flag
        djnz .sector
        ENDM

; Waits until the sector's bytes may move. Takes HL from the first register to the third. Changes F.
WAIT_FOR_TRANSFER MACRO
        inc l
.gap:   bit TRANSFER_FLAG_BIT,(hl)
        jr z,.gap
        inc l
        ENDM

; Moves a byte from the register at HL to DE, and adds it and the carry to the checksum in C.
TAKE_BYTE MACRO
        ld a,(hl)
        ld (de),a
        inc de
        adc a,c
        ld c,a
        ENDM
