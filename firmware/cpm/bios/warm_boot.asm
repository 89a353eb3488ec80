; The end of a program. The BDOS's first page is set up afresh, and the command processor is read again
; from drive A. The rest lies above the BIOS's table, where no program may write.

fresh_bdos_page:
        ENTRY_AND_HOOKS
        OLD_PARAMETERS

warm_boot:
        ld sp,bdos_stack
        ld hl,fresh_bdos_page
        ld de,bdos_entry
        ld bc,ENTRY_AND_HOOKS_SIZE
        ldir
        ld e,LOW old_parameters
        ld c,OLD_PARAMETERS_SIZE
        ldir
        call set_jumps
        call settle_disks
        ld hl,late_failure
        ld a,(hl)
        ld (hl),0
        or a
        call nz,bad_sector_error
        call program_ended
reload_commands:
        call load_commands
        ld a,(USER_AND_DRIVE)
        ld c,a
        jp z,commands_warm_entry
        ld de,no_system_text
        call print_text
        call read_key
        jr reload_commands

no_system_text:
        DB CHAR_CR,CHAR_LF,"Put sorc's system in A: and press a key",END_OF_TEXT

; Changes A, HL.
set_jumps:
        ld a,OPCODE_JP
        ld (WARM_BOOT_JUMP),a
        ld (BDOS_JUMP),a
        ld hl,bios_warm_boot
        ld (WARM_BOOT_JUMP+1),hl
        ld hl,bdos_entry
        ld (BDOS_JUMP+1),hl
        ret

; Takes the even sectors and then the odd, which leaves time for each before the next comes round.
; Out: Z if the command processor is in place. Changes A, BC, DE, HL.
load_commands:
        ld bc,2*COMMANDS_SECTOR
        ld d,HIGH SYSTEM_BASE
        call load_alternate_sectors
        ret nz
        ld c,2*(COMMANDS_SECTOR+1)
        ld d,(HIGH SYSTEM_BASE)+1
        call load_alternate_sectors
        ret nz
        ld hl,(commands_signature)
        ld de,SIGNATURE
        sbc hl,de
        ret nz
        ld bc,(MAP_SECTOR/SECTORS)*100h+2*(MAP_SECTOR % SECTORS)
        call cache_sector
        ret nz
        ld hl,sector_data
        ld de,SYSTEM_BASE
        ld c,d
        call relocate
        xor a
        ret

; Adds page C to the bytes that a map marks. It holds no address, so the installer calls it too.
; In: HL = 256 bytes of the map, DE = the 2 KB that they stand for.
; Out: HL and DE = the next of each. Changes AF, B.
relocate:
        ld b,0
.eight: push bc
        ld b,(hl)
        inc hl
        dec e
.one:   inc e
        sla b
        jr nc,.next
        ld a,(de)
        add a,c
        ld (de),a
        inc b
        dec b
.next:  jr nz,.one                      ; until no mark is left
        ld a,e
        or 7
        ld e,a
        inc de
        pop bc
        djnz .eight
        ret

; In: BC = the first sector's place, D = its page.
; Out: Z and no carry if all were read. Changes A, C, DE, HL.
load_alternate_sectors:
        push de
        call cache_sector
        pop de
        ret nz
        push bc
        ld hl,sector_data
        ld e,0
        ld bc,DATA_SIZE
        ldir
        pop bc
        inc d
        ld a,c
        add a,2*2
        ld c,a
        cp 2*(COMMANDS_SECTOR+COMMANDS_SIZE/DATA_SIZE)
        jr c,load_alternate_sectors
        xor a
        ret
