; The memory test. A pass fills the range with a pattern made from each address, and then checks
; each byte and its complement. That finds both stuck bits and addresses that share a cell.

; TE a b [C]
        PIN MON_TEST_COMMAND
test_command:
        call first_number
        push de
        call take_last_address
        pop hl
        ex de,hl                        ; DE runs up to HL
        push af
        ld a,HIGH TOP_OF_RAM
        call refuse_page
        ld a,(TOP_OF_RAM+1)
        call refuse_page
        ld c,0                          ; counts passes, and varies the pattern

.pass:  inc c
        call fill_with_pattern
        call check_pattern
        push hl
        ld hl,pass_text
        call send_text
        ld a,c
        call send_hex_byte
        ld hl,passed_text
        inc b
        djnz .faulty
        jr .report
.faulty:
        ld hl,failed_text
.report:
        call send_text
        pop hl
        pop af
        cp 'C'
        ret nz
        push af
        call abort_on_break
        jr .pass

; Refuses a range DE to HL that touches page A, which the Monitor itself needs. Changes F.
refuse_page:
        cp d
        ret c
        cp h
        jp z,invalid_parameter
        ret nc
        jp invalid_parameter

; Out: A = the pattern for address DE in pass C. Changes F.
pattern_byte:
        ld a,d
        rlca
        add a,e
        add a,c
        ret

; Fills DE to HL for pass C. Changes AF.
fill_with_pattern:
        push de
.next:  call pattern_byte
        ld (de),a
        call compare_hl_de
        inc de
        jr nz,.next
        pop de
        ret

; Checks DE to HL for pass C, and names each bad byte.
; Out: B = 0 if all are good. Changes AF.
check_pattern:
        push de
        ld b,0
.next:  push hl
        call pattern_byte
        ld l,a
        ld a,(de)
        xor l
        ld h,a
        ld a,l
        cpl
        ld (de),a
        ld a,(de)
        cpl
        xor l
        or h                            ; the bits that failed either way
        call nz,report_bad_bits
        pop hl
        call compare_hl_de
        inc de
        jr nz,.next
        pop de
        ret

; Names address DE and each bit that is set in A.
; Out: B is not 0. Changes AF, HL.
report_bad_bits:
        ld b,a
        call abort_on_break
        call send_address
        ld hl,bad_bits_text
        call send_text
        ld l,'0'
.bit:   rrc b
        jr nc,.good
        call send_space
        ld a,l
        call send
.good:  inc l
        ld a,l
        cp '8'
        jr nz,.bit
        jp send_newline

bad_bits_text:  DB "BAD BITS",0
pass_text:      DB "PASS ",0
passed_text:    DB ": GOOD",CHAR_CR,0
failed_text:    DB ": BAD",CHAR_CR,0
