; The commands that need no program. Each starts with HL at the rest of its line.

BUILT_IN_NAME_SIZE  EQU 5               ; with a blank, so that a longer name is not taken for it
NAMES_PER_ROW       EQU 4
USERS               EQU 16

BUILT_IN MACRO name,routine
        DB name
        DW routine
        ENDM

built_in_commands:
        BUILT_IN "DIR  ",list_files
        BUILT_IN "ERA  ",erase_files
        BUILT_IN "REN  ",rename_one_file
        BUILT_IN "SAVE ",save_memory
        BUILT_IN "TYPE ",type_file
        BUILT_IN "USER ",change_user
        DB 0

every_file:     DB "*.*",0

; DIR [pattern]. With a drive alone, or nothing, it reads on as if *.* had been typed.
list_files:
        ld de,fcb
        call take_drive
        call skip_blanks
        jr nz,.pattern
        ld hl,every_file
.pattern:
        call take_name_and_type
        call expect_end
        ld bc,CALL_SEARCH_FIRST         ; B counts the names shown
.next:  call bdos_with_fcb
        cp NOT_FOUND
        jr z,.end
        rrca
        rrca
        rrca
        add a,DEFAULT_BUFFER+FCB_HIDDEN
        ld l,a
        ld h,HIGH DEFAULT_BUFFER
        bit ATTRIBUTE_BIT,(hl)
        call z,list_file
        ld c,CALL_SEARCH_NEXT
        jr .next
.end:   ld a,b
        or a
        ret nz

say_no_file:
        ld hl,no_file_text
        jp show_message

; In: HL = FCB_HIDDEN in its entry, B = how many came before. Out: B is one more.
; Changes AF, C, DE, HL.
list_file:
        ld de,FCB_NAME-FCB_HIDDEN
        add hl,de
        ld a,b
        inc b
        and NAMES_PER_ROW-1
        ld a,' '
        jr nz,.name
        call check_for_break
        call show_newline
        ld a,(fcb+FCB_DRIVE)
        dec a
        ld c,CALL_GET_DRIVE
        call m,bdos
        add a,'A'
.name:  call show
        ld a,':'
        call show
        ld c,NAME_SIZE
        call list_field
        ld c,TYPE_SIZE

; Shows a blank, and then C letters from HL without their attributes. Changes AF, C, HL.
list_field:
        ld a,' '
        call show
.next:  ld a,(hl)
        res ATTRIBUTE_BIT,a
        call show
        inc hl
        dec c
        jr nz,.next
        ret

; ERA pattern
erase_files:
        call take_file_name
        call expect_name
        call expect_end
        ld hl,fcb+FCB_NAME
        ld b,FCB_NAME_SIZE
.any:   ld a,(hl)
        cp WILDCARD
        jr nz,.erase
        inc hl
        djnz .any
        ld hl,erase_all_text
        call show_message
        call read_typed_line
        call tidy_line
        call skip_blanks
        cp 'Y'
        ret nz
.erase: ld c,CALL_DELETE

; Calls function C on the FCB, and says so if there is no such file.
change_file:
        call bdos_with_fcb
        inc a
        ret nz
        jr say_no_file

; REN new=old. Either name may give the drive.
rename_one_file:
        call take_one_name
        push hl
        ld hl,fcb
        ld de,fcb+FCB_NEW_NAME
        ld bc,FCB_NEW_NAME
        ldir
        pop hl
        call skip_blanks
        cp '='
        jp nz,refuse_word
        inc hl
        call take_one_name
        call expect_end
        ld hl,fcb+FCB_DRIVE
        ld de,fcb+FCB_NEW_NAME
        ld a,(de)
        or a
        jr z,.drive_known
        cp (hl)
        jr z,.drive_known
        inc (hl)
        dec (hl)
        jp nz,refuse_word
        ld (hl),a
.drive_known:
        ld a,(hl)
        ld (de),a
        ld c,CALL_SEARCH_FIRST
        call bdos
        inc a
        ld c,CALL_RENAME
        jr z,change_file
        ld hl,file_exists_text
        jp show_message

; SAVE pages name. A file that does not fit is not kept in part.
save_memory:
        call take_number
        push af
        call take_one_name
        call expect_end
        ld c,CALL_DELETE
        call bdos_with_fcb
        ld c,CALL_MAKE
        call bdos
        inc a
        pop bc
        jr z,.no_space
        ld hl,PROGRAM_START
        inc b                           ; the page at which to stop
.record:
        ld a,h
        cp b
        jr z,.close
        ld c,CALL_WRITE
        call transfer_at_hl
        jr z,.record
        call .close
        ld c,CALL_DELETE
        call bdos_with_fcb
.no_space:
        call show_newline
        ld hl,no_space_text
        jp fail_with_text
.close: ld c,CALL_CLOSE
        jp bdos_with_fcb

; TYPE name
type_file:
        call take_one_name
        call expect_end
        call open_fcb
        jp z,say_no_file
        call show_newline
.record:
        call check_for_break
        ld c,CALL_READ
        call bdos_with_fcb
        ret nz
        ld hl,DEFAULT_BUFFER
.character:
        ld a,(hl)
        cp END_OF_FILE
        ret z
        call show
        inc l
        jr nz,.character
        jr .record

; USER number
change_user:
        call take_number
        cp USERS
        jp nc,refuse_word
        call expect_end
        ld a,c
        ld c,CALL_USER
        jp bdos_with_a

; Out: Z if there is no such file. Changes A, C, DE.
open_fcb:
        ld c,CALL_OPEN
        call bdos_with_fcb
        inc a
        ret

; Reads or writes, by function C, the FCB's next record at HL.
; Out: HL = past it, and Z for success. Changes A, DE.
transfer_at_hl:
        push bc
        ex de,hl
        call use_buffer
        pop bc
        ld hl,RECORD_SIZE
        add hl,de
        jp bdos_with_fcb
