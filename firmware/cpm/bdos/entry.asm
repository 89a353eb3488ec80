; The BDOS's first page: what programs and tools find at fixed places.

BDOS_STACK_SIZE EQU 96

; Some programs put their own routines in place of the four for errors.
ENTRY_AND_HANDLERS MACRO
        jp dispatch
        DW report_error,report_error,report_error,report_error
        ENDM

bdos_page:
        DS 6,0                          ; programs may use all below the entry
bdos_entry:
        ENTRY_AND_HANDLERS
error_handlers  EQU bdos_entry+3

; These do nothing, and are called so that an emulator or a debugger can watch them.
        ASSERT $ == bdos_page+11h
program_ended:  ret                     ; all that it wrote is on the disks
file_missing:   ret                     ; DE = the FCB, C = the drive
disk_error:     ret                     ; A = the kind, C = the drive

; Seen by a status call and not yet read; or 0. Any disk's command processor looks for it here.
        ASSERT $ == bdos_page+14h
waiting_key:    DB 0

; Programs patch the BDOS's first bytes, and count on a warm boot to undo that.
standard_entry:
        ENTRY_AND_HANDLERS
STANDARD_ENTRY_SIZE EQU $-standard_entry

; CP/M 1.4 has no call for the disk's parameters, so its STAT and its kin read them from here.
        DS bdos_page+3Ah-$,0
        DB RECORDS_PER_TRACK,DIRECTORY_ENTRIES-1,BLOCK_SHIFT,RECORDS_PER_BLOCK-1,BLOCKS-1
        DB DIRECTORY_BITS,RESERVED_TRACKS

        INCLUDE "dispatch.asm"

        ASSERT bdos_page+100h-$ >= BDOS_STACK_SIZE
        DS bdos_page+100h-$,0
bdos_stack:
