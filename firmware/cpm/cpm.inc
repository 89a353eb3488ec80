; What CP/M's documents fix: page zero, the calls, and the file control block.

OPCODE_JP           EQU 0C3h

WARM_BOOT_JUMP      EQU 0000h
IO_BYTE             EQU 0003h
USER_AND_DRIVE      EQU 0004h           ; the command processor's, in the high and low four bits
BDOS_JUMP           EQU 0005h
FIRST_FCB           EQU 005Ch
SECOND_FCB          EQU 006Ch
DEFAULT_BUFFER      EQU 0080h           ; also the command tail: a count, and then the text
PROGRAM_START       EQU 0100h

RECORD_SIZE         EQU 128
END_OF_FILE         EQU 1Ah
END_OF_TEXT         EQU '$'
NOT_FOUND           EQU 0FFh

CALL_PRINT          EQU 2
CALL_READ_LINE      EQU 10
CALL_KEY_STATUS     EQU 11
CALL_RESET_DISKS    EQU 13
CALL_SET_DRIVE      EQU 14
CALL_OPEN           EQU 15
CALL_CLOSE          EQU 16
CALL_SEARCH_FIRST   EQU 17
CALL_SEARCH_NEXT    EQU 18
CALL_DELETE         EQU 19
CALL_READ           EQU 20
CALL_WRITE          EQU 21
CALL_MAKE           EQU 22
CALL_RENAME         EQU 23
CALL_GET_DRIVE      EQU 25
CALL_SET_BUFFER     EQU 26
CALL_USER           EQU 32
GET_USER            EQU 0FFh

; A directory entry is the first 32 bytes of an FCB, with the user in place of the drive.
FCB_DRIVE           EQU 0               ; 0 for the current one, 1 for A
FCB_NAME            EQU 1
FCB_TYPE            EQU 9
FCB_READ_ONLY       EQU 9               ; in ATTRIBUTE_BIT
FCB_HIDDEN          EQU 10              ; likewise
FCB_EXTENT          EQU 12              ; 0-31, of 128 records each
FCB_SPARE           EQU 13
FCB_MODULE          EQU 14              ; 0-15, of 32 extents each
FCB_COUNT           EQU 15              ; of records in the extent
FCB_BLOCKS          EQU 16
FCB_NEW_NAME        EQU 16              ; for renaming: a drive and a name
FCB_RECORD          EQU 32              ; the next in the extent
FCB_RANDOM          EQU 33              ; three bytes
FCB_SIZE            EQU 36
ENTRY_SIZE          EQU 32
NAME_SIZE           EQU 8
TYPE_SIZE           EQU 3
FCB_NAME_SIZE       EQU NAME_SIZE+TYPE_SIZE
ATTRIBUTE_BIT       EQU 7
WILDCARD            EQU '?'
