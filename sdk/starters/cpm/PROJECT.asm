; PROJECT: a CP/M program that counts its runs in the file COUNT.DAT.

BDOS    EQU 0005h                       ; C = the function, DE = its argument
PRINT   EQU 9                           ; text that ends with $
OPEN    EQU 15
CLOSE   EQU 16
MAKE    EQU 22
READ    EQU 20
WRITE   EQU 21
record  EQU 0080h                       ; where a file's 128 bytes are read and written

        ORG 0100h

start:  ld sp,stack
        xor a
        ld (record),a
        ld c,OPEN
        call on_file
        inc a                           ; FF if there is no such file
        ld c,READ
        jr nz,.known
        ld c,MAKE
.known: call on_file
        inc a
        jr z,.full
        call count
        xor a
        ld (next_record),a              ; back to the file's start
        ld c,WRITE
        call on_file
        or a
        jr nz,.full
        ld c,CLOSE
        call on_file
        ld de,title
        jr .say
.full:  ld de,no_room
.say:   ld c,PRINT
        call BDOS
        jp 0                            ; back to CP/M

; Calls function C on the file.
on_file:
        ld de,file
        jp BDOS

; Adds one to the count, which is two decimal digits, and spells it in the title.
count:  ld a,(record)
        add a,1
        daa
        ld (record),a
        ld hl,digits
        ld (hl),a
        ld a,'0'
        rrd                             ; the low digit goes to A, and the high one takes its place
        ld (digits+1),a
        ld a,(hl)
        or '0'
        ld (hl),a
        ret

title:  DB "PROJECT: run number "
digits: DB "00",13,10,"$"
no_room:
        DB "The disk is full",13,10,"$"

file:   DB 0,"COUNT   DAT"              ; a file control block, for the current drive
        DS 20,0
next_record:
        DB 0

        DS 64,0
stack:

        END start
