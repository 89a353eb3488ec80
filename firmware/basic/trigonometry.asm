; SIN, COS, TAN and ATN.

TINY_EXPONENT           EQU EXPONENT_BIAS-12 ; up to here SIN(X) rounds to X, and COS(X) to 1
QUARTER_TURN            EQU 40h
TURN_SIZE               EQU 12          ; bytes in a fraction of a turn; the low four are rough

; TAN(X)
        ANYWHERE
tan_function:
        PUSH_X
        call cos_function
        POP_BESIDE
        exx
        PUSH_X
        exx
        call sin_function
        POP_BESIDE
        jp divide

; COS(X)
        ANYWHERE
cos_function:
        ld a,TINY_EXPONENT
        cp b
        jp nc,load_one
        ld c,0
        ld a,QUARTER_TURN
        jr sine

; SIN(X)
sin_function:
        ld a,TINY_EXPONENT
        cp b
        ret nc
        xor a

; X = the sine of X plus A/256 of a turn. Symmetry brings the angle into the first quarter.
sine:
        push bc
        push af
        PAUSE 5500
        call to_turns
        pop af
        ld hl,TURN_FRACTION+TURN_SIZE-1
        add a,(hl)
        ld (hl),a
        pop bc
        xor c
        push af                         ; bit 7 of A: the result is negative
        bit 6,(hl)
        jr z,.rising
        ld b,TURN_SIZE
.mirror:
        ld a,(hl)
        cpl
        ld (hl),a
        dec hl
        djnz .mirror
.rising:
        ld hl,(TURN_FRACTION+10)
        res 7,h
        ld de,(TURN_FRACTION+8)
        ld bc,EXPONENT_BIAS*100h
        call normalize
        exx
        ld hl,(TURN_FRACTION+6)
        ld de,(TURN_FRACTION+4)
        ld bc,100h*(EXPONENT_BIAS-32)
        call normalize
        call add_wide
        ld ix,sine_constants
        ld a,5
        call odd_polynomial
        pop af
        ld c,a
        ret

; TURN_FRACTION = the fraction of a turn in the size of the angle X, low byte first. X is lined up
; on a byte and multiplied by just those bytes of 1/(2 pi) that bear on the fraction, so the result
; is as good for 1E38 as for 1.
        ANYWHERE
to_turns:
        ld a,b
        neg
        and 7
        ld c,b
        ld b,a                          ; the shift that makes the exponent a multiple of 8
        add a,c
        rra
        rrca
        rrca
        and 3Fh
        ld c,a                          ; that exponent in bytes
        call shift_down
        ld ix,turns_per_radian+TURN_SIZE-1-(EXPONENT_BIAS/8-1)
        add ix,bc
        push de
        ex de,hl
        ld hl,0
        exx
        pop de
        ld hl,0
        exx
        ld bc,TURN_FRACTION
.byte:
        ld a,(ix+0)
        dec ix
        call multiply_by_byte
        ld (bc),a
        inc bc
        ld a,c
        cp 0FFh & (TURN_FRACTION+TURN_SIZE)
        jr nz,.byte
        ret

; 1/(2 pi), high byte first, with the point after the zeros.
        ANYWHERE
turns_per_radian:
        DB 0,0,0,0,0
        DB 28h,0BEh,60h,0DBh,93h,91h,05h,4Ah,7Fh,09h,0D5h,0F4h
        DB 7Dh,4Dh,37h,70h,36h,0D8h,0A5h,66h,4Fh,10h,0E4h,10h

        ANYWHERE
sine_constants:
        WIDE 084h,0E64Dh,0AF9Ah         ; -14.3939663
        WIDE 086h,0280Ah,00396h         ; 42.0097793
        WIDE 087h,09968h,0975Fh         ; -76.70427988
        WIDE 087h,02335h,0E035h         ; 81.60522617
        WIDE 086h,0A55Dh,0E729h         ; -41.34170212
        WIDE 083h,0490Fh,0DAA2h         ; 6.283185307

; ATN(X). From 1 up it is a right angle less the arctangent of 1/X.
        ANYWHERE
atn_function:
        PAUSE 8500
        ld a,EXPONENT_BIAS
        cp b
        jr nc,.below_one
        push bc
        exx
        call load_one
        exx
        call divide
        call .below_one
        call next_constant
        ex (sp),hl
        ld c,l
        pop hl
        exx
        jp subtract_wide
.below_one:
        ld ix,arctangent_constants
        ld a,9
        jp odd_polynomial

        ANYWHERE
arctangent_constants:
        WIDE 077h,0DEF9h,0CB95h         ; -0.001701170064
        WIDE 07Ah,02BD4h,063A4h         ; 0.01048764925
        WIDE 07Bh,0F8A4h,07954h         ; -0.03035186479
        WIDE 07Ch,069D6h,0BCFBh         ; 0.05708955593
        WIDE 07Dh,0AB00h,09B26h         ; -0.08349724968
        WIDE 07Dh,05FE4h,0F461h         ; 0.109323415
        WIDE 07Eh,09205h,0C6CDh         ; -0.1426001608
        WIDE 07Eh,04CC7h,0C125h         ; 0.1999807528
        WIDE 07Fh,0AAAAh,09787h         ; -0.3333327629
        WIDE 080h,07FFFh,0FFF4h         ; 0.9999999972
        WIDE 081h,0490Fh,0DAA2h         ; a right angle
