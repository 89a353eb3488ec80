; A CP/M 2.2-compatible system, as it lies on a disk's two reserved tracks.
;
; The boot sector loads the tracks to LOAD_ADDRESS, and the installer moves the system from there to
; the top of RAM. The build assembles this file for two values of SYSTEM_BASE, and marks in
; MOVABLE_MAP each byte that differs (firmware/relocation.h). common/cpm_layout.h names the pinned
; places for C.

        INCLUDE "sorcerer.inc"
        INCLUDE "../boot/controller.inc"
        INCLUDE "cpm.inc"
        INCLUDE "disk.inc"

HAS_DISKS       EQU 1
        IFNDEF SYSTEM_BASE
SYSTEM_BASE     EQU 0
        ENDIF

LOAD_ADDRESS    EQU 0400h
LOAD_SECTORS    EQU RESERVED_TRACKS*SECTORS
LOAD_END        EQU LOAD_ADDRESS+LOAD_SECTORS*DATA_SIZE

; A warm boot finds these on any disk of ours, whichever disk was booted.
COMMANDS_SECTOR EQU 2
COMMANDS_SIZE   EQU 800h                ; programs that return to it leave it this much
MAP_SECTOR      EQU 28
SIGNATURE       EQU 0C501h

; Fills up to a sector's start.
SECTOR_START MACRO number
        ASSERT $ <= LOAD_ADDRESS+number*DATA_SIZE
        DS LOAD_ADDRESS+number*DATA_SIZE-$,0
        ENDM

        ORG LOAD_ADDRESS
        INCLUDE "boot_sector.asm"
        SECTOR_START 1
        INCLUDE "installer.asm"

        SECTOR_START COMMANDS_SECTOR
MOVABLE_START:
        PHASE SYSTEM_BASE
        INCLUDE "commands/commands.asm"
        ASSERT $ == SYSTEM_BASE+COMMANDS_SIZE

; A program that a host starts has the Monitor's stack, just above the system. All that the console
; needs lies lowest, so a program that uses no disk may let that stack grow over the rest.
        INCLUDE "bdos/entry.asm"
        INCLUDE "bios/bios.asm"
        INCLUDE "bios/characters.asm"
        INCLUDE "bios/wrapping.asm"
        INCLUDE "bdos/dispatch.asm"
        INCLUDE "bdos/console.asm"
        INCLUDE "bdos/console_link.asm"
        INCLUDE "bdos/line_editor.asm"
        INCLUDE "bios/warm_boot.asm"

        INCLUDE "bios/records.asm"
        INCLUDE "bios/sectors.asm"
        INCLUDE "bios/drive.asm"
        ASSERT $ <= bdos_page+800h      ; a host watches the bytes from there on
        INCLUDE "bdos/disk_calls.asm"
        INCLUDE "bdos/errors.asm"
        INCLUDE "bdos/drives.asm"
        INCLUDE "bdos/blocks.asm"
        INCLUDE "bdos/directory.asm"
        INCLUDE "bdos/extents.asm"
        INCLUDE "bdos/files.asm"
        INCLUDE "bdos/transfers.asm"
        ASSERT $ >= bdos_page+0E00h     ; and up to there

; The buffers take the place of the code that runs only once.
sector_buffer       EQU $
held_record         EQU sector_buffer+SECTOR_SIZE
directory_buffer    EQU held_record+RECORD_SIZE
check_vectors       EQU directory_buffer+RECORD_SIZE
system_end          EQU check_vectors+(DRIVES-1)*DIRECTORY_RECORDS
SYSTEM_PAGES        EQU (system_end-SYSTEM_BASE+0FFh)/100h
        INCLUDE "bios/cold_boot.asm"
        ASSERT $ <= system_end
        DEPHASE
MOVABLE_END:

        SECTOR_START MAP_SECTOR
MOVABLE_MAP:
        SECTOR_START LOAD_SECTORS
