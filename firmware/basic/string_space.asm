; String space, which fills downward, and the descriptors of strings that no variable holds.

; accumulator = the string of A characters at DE.
        ANYWHERE
return_string:
        ld hl,(TEMPORARY_POINTER)
        ld b,a
        ld a,l
        cp TEMPORARIES_END & 0FFh
        jp z,st_error
        ld (BASIC_ACCUMULATOR),hl
        ld (hl),b
        inc hl
        ld (hl),0
        inc hl
        ld (hl),e
        inc hl
        ld (hl),d
        inc hl
        ld (TEMPORARY_POINTER),hl
        ld a,1
        ld (BASIC_IS_STRING),a
        ret

; If the descriptor at HL is the newest temporary, frees it and returns Z. Keeps BC, HL.
        ANYWHERE
drop_temporary:
        ld de,(TEMPORARY_POINTER)
        dec de
        dec de
        dec de
        dec de
        call compare_hl_de
        ret nz
        ld (TEMPORARY_POINTER),hl
        ret

; Does release_descriptor for the accumulator, which must be a string.
        ANYWHERE
release_string:
        call need_string
        ld hl,(BASIC_ACCUMULATOR)

; Gives up the string whose descriptor is at HL, if it is temporary. Its text lasts until the next
; allocation. Returns HL = the text and A = BC = its length, with Z if it is empty. Keeps DE.
release_descriptor:
        push de
        call drop_temporary
        ld c,(hl)
        ld b,0
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        jr nz,.done
        ld de,(BASIC_FREE_STRING_TOP)
        inc de
        call compare_hl_de
        jr nz,.done
        ex de,hl
        add hl,bc
        dec hl
        ld (BASIC_FREE_STRING_TOP),hl
        ex de,hl
.done:
        pop de
        ld a,c
        or a
        ret

; DE = the address of A new bytes. Other strings may move. Keeps A.
        ANYWHERE
allocate_string:
        call .take
        ret nc
        push af
        call collect_garbage
        pop af
        call .take
        ret nc
        jp os_error
.take:
        ld c,a
        ld b,0
        ld hl,(BASIC_FREE_STRING_TOP)
        or a
        sbc hl,bc
        ld de,(BASIC_STACK_TOP)
        call compare_hl_de
        ret c
        ld (BASIC_FREE_STRING_TOP),hl
        ex de,hl
        inc de
        ret

; Packs the strings in use against the top of string space, highest first. That takes a search for
; each, but no memory.
        ANYWHERE
collect_garbage:
        ld hl,(BASIC_MEMORY_TOP)
.string:
        ld (BASIC_FREE_STRING_TOP),hl
        call find_highest_string
        ld a,b
        or a
        ret z
        push bc
        ld a,(bc)
        ld c,a
        ld b,0
        ex de,hl
        add hl,bc
        dec hl
        ld de,(BASIC_FREE_STRING_TOP)
        lddr
        pop hl
        inc hl
        inc hl
        inc de
        ld (hl),e
        inc hl
        ld (hl),d
        ex de,hl
        dec hl
        jr .string

; BC = the descriptor of the highest string not yet packed, and DE = its text; B = 0 with none.
        ANYWHERE
find_highest_string:
        ld b,0
        ld de,(BASIC_STACK_TOP)
        exx
        ld hl,TEMPORARIES
        ld de,(TEMPORARY_POINTER)
        call consider_strings
        ld hl,(BASIC_VARIABLES_POINTER)
        ld de,(BASIC_ARRAYS_POINTER)
        ld bc,VARIABLE_SIZE-2
.variable:
        call compare_hl_de
        jr nc,.array
        bit 7,(hl)
        inc hl
        inc hl
        call nz,consider_string
        add hl,bc
        jr .variable
.array:
        ld de,(BASIC_ARRAYS_END_POINTER)
        call compare_hl_de
        jr nc,.done
        ld a,(hl)
        call array_extent
        rla
        jr nc,.pass
        call array_values
        call consider_strings
.pass:
        ex de,hl
        jr .array
.done:
        exx
        ret

; Does consider_string for the descriptors from HL up to DE. Keeps DE.
        ANYWHERE
consider_strings:
        call compare_hl_de
        ret nc
        call consider_string
        inc hl
        inc hl
        inc hl
        inc hl
        jr consider_strings

; Puts the descriptor at HL in BC' and its text in DE', if that is in the part of string space
; not yet packed and is higher than DE'. Keeps BC, DE, HL.
        ANYWHERE
consider_string:
        ld a,(hl)
        or a
        ret z
        push hl
        exx
        pop hl
        push hl
        inc hl
        inc hl
        ld a,(hl)
        inc hl
        ld h,(hl)
        ld l,a
        ex de,hl
        call compare_hl_de
        jr nc,.pass
        push hl
        ld hl,(BASIC_FREE_STRING_TOP)
        or a
        sbc hl,de
        pop hl
        jr c,.pass
        pop bc
        exx
        ret
.pass:
        ex de,hl
        pop hl
        exx
        ret
