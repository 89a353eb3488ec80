; For CP/M. COPY FROM TO copies a file, and COPY FROM shows it. With -DLINGER it then runs for ever.
BDOS    EQU 5
FROM    EQU 5Ch
RECORD  EQU 80h

CPM     MACRO function,argument
        ld de,argument
        ld c,function
        call BDOS
        ENDM

        ORG 100h
        ld hl,FROM+16
        ld de,to
        ld bc,12
        ldir
        CPM 15,FROM
        inc a
        jr z,missing
        ld a,(to+1)
        cp ' '
        jr z,show
        CPM 19,to
        CPM 22,to
copy:   CPM 20,FROM
        or a
        jr nz,close
        CPM 21,to
        jr copy
close:  CPM 16,to
copied: CPM 9,done
        IFDEF LINGER
linger: inc de
        jr linger
        ENDIF
        ret

missing:
        CPM 9,no_file
        ret

show:   CPM 20,FROM
        or a
        ret nz
        ld hl,RECORD
.next:  ld a,(hl)
        cp 1Ah
        ret z
        push hl
        ld e,a
        ld c,2
        call BDOS
        pop hl
        inc l
        jr nz,.next
        jr show

done:    DB "COPIED$"
no_file: DB "NO FILE$"
to:      DS 36,0
