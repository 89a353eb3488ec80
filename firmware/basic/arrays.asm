; Arrays. One is stored as its name, the size of the rest, the number of dimensions, the number of
; elements along each (last first), and the values.

DEFAULT_ELEMENTS        EQU 11

; DIM arrays
        ANYWHERE
dim_statement:
        call parse_name
        call peek
        cp '('
        jr z,.array
        call simple_variable
        jr .next
.array:
        ld e,1
        call array_reference
.next:
        call accept_comma
        jr z,dim_statement
        ret

; HL = the element of the array named BC whose subscripts are at IX. Sets the type.
        ANYWHERE
array_element:
        ld e,0

; The same if E is 0; otherwise makes the array with those bounds.
array_reference:
        ld d,0
.subscript:
        inc ix
        push de
        push bc
        call natural_argument
        pop bc
        pop hl
        push de
        ex de,hl
        inc d
        call peek
        cp ','
        jr z,.subscript
        call expect_close
        call set_type
        ld a,e
        ld (DECLARING),a
        push de
        call find_array
        pop de
        jr nz,make_array
        ld a,e
        or a
        jp nz,dd_error
        ld a,d
        cp (hl)
        jp nz,bs_error

; Pops the subscripts for the array whose number of dimensions is at HL; HL = that element. One
; register set walks the dimensions, while the other builds the element's index in BC.
locate_element:
        ld b,(hl)
        exx
        ld bc,0
        exx
.dimension:
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        push de
        exx
        pop de                          ; the elements along this dimension
        pop hl                          ; the subscript
        call compare_hl_de
        jp nc,bs_error
        call add_product
        exx
        djnz .dimension
        exx
        push bc
        exx
        pop bc
        inc hl
        add hl,bc
        add hl,bc
        add hl,bc
        add hl,bc
        ret

; Makes the array named BC, with D dimensions, at HL: the end of the arrays. For DIM it pops the
; bounds; otherwise it goes on to locate_element. Nothing is kept unless it all fits.
make_array:
        ld (hl),c
        inc hl
        ld (hl),b
        inc hl
        inc hl
        inc hl
        ld (hl),d
        ld a,d
        ld bc,VALUE_SIZE
.dimension:
        call need_room
        ex af,af'
        ld de,DEFAULT_ELEMENTS
        ld a,(DECLARING)
        or a
        jr z,.count
        pop de
        inc de
.count:
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        push hl
        call array_product
        pop hl
        ex af,af'
        dec a
        jr nz,.dimension
        inc hl
        add hl,bc
        jp c,om_error
        call need_room
        push hl
        call clear_below
        pop hl
        ld de,(BASIC_ARRAYS_END_POINTER)
        ld (BASIC_ARRAYS_END_POINTER),hl
        inc de
        inc de
        inc de
        inc de
        sbc hl,de
        ex de,hl
        dec hl
        dec hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld a,(DECLARING)
        or a
        jr z,locate_element
        ret

; BC = BC times DE, or a BS error past 16 bits.
        ANYWHERE
array_product:
        ld hl,0

; The same, plus HL.
add_product:
        srl b
        rr c
        jr nc,.next
        add hl,de
        jr c,.too_large
.next:
        ld a,b
        or c
        jr z,.done
        sla e
        rl d
        jr nc,add_product
.too_large:
        jp bs_error
.done:
        ld b,h
        ld c,l
        ret

; Returns Z for the array named BC, with HL and DE as from array_extent; or NZ and HL = the end of
; the arrays. Keeps BC.
        ANYWHERE
find_array:
        ld hl,(BASIC_ARRAYS_POINTER)
.array:
        ld de,(BASIC_ARRAYS_END_POINTER)
        call compare_hl_de
        jr nc,.missing
        ld a,(hl)
        xor c
        ld e,a
        inc hl
        ld a,(hl)
        xor b
        or e
        dec hl
        call array_extent
        ret z
        ex de,hl
        jr .array
.missing:
        or h
        ret

; From the array at HL: HL = its number of dimensions, and DE = its end. Keeps A, Z, BC.
        ANYWHERE
array_extent:
        inc hl
        inc hl
        ld e,(hl)
        inc hl
        ld d,(hl)
        inc hl
        ex de,hl
        add hl,de
        ex de,hl
        ret

; Moves HL from an array's number of dimensions to its values. Keeps DE.
        ANYWHERE
array_values:
        ld c,(hl)
        ld b,0
        inc hl
        add hl,bc
        add hl,bc
        ret
