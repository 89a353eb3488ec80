; The file system, which is that of Exidy's CP/M, and what the BDOS and the BIOS tell each other.

RESERVED_TRACKS     EQU 2
RECORDS_PER_TRACK   EQU 2*SECTORS
SKEW                EQU 5               ; sectors, from one that is used to the next
BLOCK_SHIFT         EQU 4
RECORDS_PER_BLOCK   EQU 1<<BLOCK_SHIFT
BLOCKS              EQU (TRACKS-RESERVED_TRACKS)*RECORDS_PER_TRACK/RECORDS_PER_BLOCK
DIRECTORY_BLOCKS    EQU 2
DIRECTORY_BITS      EQU 0C0h            ; those blocks, in the allocation vector
DIRECTORY_RECORDS   EQU DIRECTORY_BLOCKS*RECORDS_PER_BLOCK
ENTRIES_PER_RECORD  EQU RECORD_SIZE/ENTRY_SIZE
DIRECTORY_ENTRIES   EQU DIRECTORY_RECORDS*ENTRIES_PER_RECORD
RECORDS_PER_EXTENT  EQU 128             ; so an entry uses only half of its block numbers
BLOCK_SLOTS         EQU ENTRY_SIZE-FCB_BLOCKS
ALLOCATION_SIZE     EQU (BLOCKS+7)/8
FREE_ENTRY          EQU 0E5h

; In a disk parameter header.
HEADER_SCRATCH      EQU 2
HEADER_CHECKS       EQU 12              ; the allocation vector's address follows

; What the BIOS's write takes in C.
WRITE_IN_PLACE      EQU 0
WRITE_DIRECTORY     EQU 1
WRITE_NEW           EQU 2               ; no directory entry leads to this record yet

; What its read and write answer, besides 0.
TRANSFER_FAILED     EQU 1
TRANSFER_PROTECTED  EQU 2
