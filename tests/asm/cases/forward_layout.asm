; What a later line defines may decide where things go, and whether.
	org base
	ds size, 1
	if wanted
	db LOW $
	else
	db 0, 0
	endif
	rept table_end-table
	db 2
	endm
table:	db 1, 2, LOW table
table_end:
base	equ 110h
size	equ wanted*2
wanted	equ 1
