; The BIOS's jump table. Programs find it through the word at 0001, and may patch it: the BDOS calls
; through it too. No entry changes IX or IY.

        ALIGN 100h,0                    ; programs expect it at the start of a page
                        jp warm_boot    ; for a cold boot too
bios_warm_boot:         jp warm_boot
bios_console_status:    jp console_status
bios_console_in:        jp settle_and_read_key
bios_console_out:       jp console_out
bios_list_out:          jp list_out
bios_punch_out:         jp punch_out
bios_reader_in:         jp reader_in
bios_home:              jp home
bios_select_disk:       jp select_disk
bios_set_track:         jp set_track
bios_set_record:        jp set_record
bios_set_buffer:        jp set_buffer
bios_read:              jp read_record
bios_write:             jp write_record
                        jp list_status
                        jp translate_record

; Seen by a status call and not yet read; or 0. Any disk's command processor looks for it here.
        ASSERT $ == bdos_page+133h
waiting_key:    DB 0

; A place is a word: the track, and then the drive in bits 6-7 and the record in bits 0-4.
NO_PLACE        EQU 0FFFFh
cached_place:   DW NO_PLACE             ; of the first record in sector_buffer
held_place:     DW NO_PLACE             ; of held_record, which is not yet on the disk
late_failure:   DB 0                    ; TRANSFER_FAILED if that could not be written, until told

; Whoever is asked for a key may change the disks first.
; Out: A = the key. Changes F.
settle_and_read_key:
        call settle_disks
        jp console_in

; Leaves nothing unwritten, and forgets what was read. Changes AF.
settle_disks:
        push hl
        ld a,(held_place+1)
        inc a
        call nz,write_held_record
        ld hl,NO_PLACE
        ld (cached_place),hl
        pop hl
        ret
