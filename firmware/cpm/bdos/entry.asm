; The BDOS's first page: what programs and tools find at fixed places.
;
; It is all that lies between the entry and the BIOS, and a program that calls only the BIOS may use
; it as memory. So it holds nothing but what a warm boot sets up again.

BDOS_STACK_SIZE EQU 96

; Some programs put their own routines in place of the four for errors. The three returns are called
; so that an emulator or a debugger can watch them.
ENTRY_AND_HOOKS MACRO
        jp dispatch
        DW report_error,report_error,report_error,report_error
        ret
        ret
        ret
        ENDM

; CP/M 1.4 has no call for the disk's parameters, so its STAT and its kin read them from this page.
OLD_PARAMETERS MACRO
        DB RECORDS_PER_TRACK,DIRECTORY_ENTRIES-1,BLOCK_SHIFT,RECORDS_PER_BLOCK-1,BLOCKS-1
        DB DIRECTORY_BITS,RESERVED_TRACKS
        ENDM

bdos_page:
        DS 6,0                          ; programs may use all below the entry
bdos_entry:
        ENTRY_AND_HOOKS
ENTRY_AND_HOOKS_SIZE EQU $-bdos_entry
error_handlers  EQU bdos_entry+3
program_ended   EQU bdos_page+11h       ; all that it wrote is on the disks
file_missing    EQU bdos_page+12h       ; DE = the FCB, C = the drive
disk_error      EQU bdos_page+13h       ; A = the kind, C = the drive
        ASSERT $ == disk_error+1

last_check_vector:                      ; here only because there is room
        DS DIRECTORY_RECORDS,0

        DS bdos_page+3Ah-$,0
old_parameters:
        OLD_PARAMETERS
OLD_PARAMETERS_SIZE EQU $-old_parameters

allocation_vectors:
        DS DRIVES*ALLOCATION_SIZE,0

        ASSERT bdos_page+100h-$ >= BDOS_STACK_SIZE
        DS bdos_page+100h-$,0
bdos_stack:
