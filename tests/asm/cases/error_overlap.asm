	org 100h
	db 1, 2, 3
	org 200h
	nop
	org 0FFh
	ld hl,0
	nop
