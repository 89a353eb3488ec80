; Commands from the file $$$.SUB on drive A, as SUBMIT leaves it: one to a record, the first last.
; Each is cut off the file as it is taken, so the batch goes on after a warm boot.

in_batch:       DB 0
batch_name:     DB "A:$$$.SUB",0

; Out: Z if the line now holds the batch's next command. Changes A, BC, DE, HL.
read_batch_line:
        ld a,(in_batch)
        inc a
        ret nz
        call check_for_break
        call name_batch_file
        call open_fcb
        jr z,end_batch
        ld hl,fcb+FCB_COUNT
        ld a,(hl)
        dec a
        ld (fcb+FCB_RECORD),a
        ld c,CALL_READ
        call bdos_with_fcb
        jr nz,end_batch
        push hl
        ld hl,DEFAULT_BUFFER
        ld de,line_length
        ld bc,RECORD_SIZE
        ldir
        pop hl
        ld c,CALL_DELETE
        dec (hl)
        jr z,.cut
        xor a
        ld (fcb+FCB_MODULE),a           ; or the close would take the FCB for unchanged
        ld c,CALL_CLOSE
.cut:   call bdos_with_fcb
        xor a
        ret

; Out: NZ. Changes A, BC, DE, HL.
end_batch:
        ld hl,in_batch
        ld a,(hl)
        ld (hl),0
        or a
        jr z,.ended
        call name_batch_file
        ld c,CALL_DELETE
        call bdos_with_fcb
.ended: or 1
        ret

name_batch_file:
        ld hl,batch_name
        jp take_file_name
