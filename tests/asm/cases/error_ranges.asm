	ld a,256
	ld a,-257
	ld hl,65536
	ld (65536),a
	db later
	dw -65537
	ld a,(ix+128)
	ld (iy-129),a
	jp (ix+1)
	bit 8,a
	set -1,(hl)
	rst 1
	rst 40h
	im 3
	out (c),1
	in a,(256)
	jr $+130
	djnz $-127
	jr z,later
	ds -1
	ds 1,256
	org 10000h
	align 3
	tapetype 256
big	equ 1<<32
later	equ 1000
	end 10000h
