pair:	macro a,b
	db a, b
	endm
	pair 1, 2
	pair "a,b", (3+4)*2
	pair <1,2>, %(3-3)
	pair(5, 6)
	macro load register, value=7
	ld register,value
	endm
	load c
	load hl, (1234h)
	.macro gnu a b
	ld a,\a+\b
label\@: db "\a"
	.endm
	gnu 1, 2
numbered macro
	db \2, \1
	endm
	numbered 1, 2
; A macro may take a mnemonic's place.
DJNZ	macro target
	dec b
	jp nz,target
	endm
	DJNZ 0
count	macro n
	if n == 0
	exitm
	endif
	db n
	count %n-1
	endm
	count 11
	pair %10, %12
optional macro first, second
	ifb <second>
	db 0
	endif
	ifnb <second>
	db second
	endif
	if not nul first
	db first
	endif
	ifidn <first>,<one>
	db 0FFh
	endif
	ifdif <first>,<one>
	db 0EEh
	endif
	endm
one	equ 1
	optional ONE
	optional ,2
maker	macro name, value
name	macro
	db value
	endm
	endm
	maker nine, 9
	nine
