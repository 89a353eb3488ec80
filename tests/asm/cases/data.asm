	defb 1
	.byte 2, -1, -256, 255
	DM 3
	defw 1234h
	.word -1, -65536, 65535
	d24 123456h
	dd 12345678h
	db ?, 1
	ds 2
	defs 2, 0AAh
	ds 0, 1
	ds 2, later
	.fill 1, 9
	align 8
	nop
	align 4, 0FFh
	.p2align 3, 1
	.storage 2
	db 5
later	equ 7
; Room at the very end is reserved, and not written.
	.storage 100
	align 256
	reserve 100
	ds 100, ?
