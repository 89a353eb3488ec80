	ld a,
	ld a,(1+2
	ld a,1 2
	ld a,1)
	db 1 ? 2
	db "open
	db 12g, 1
	dw 99999999999999999999
	db "café"
	ld hl,"abc"
	db 1/0
	db 1<<64
	db (1<<62)*4
	db size(2)
	db
	org 1, 2
here:	, 1
	dc 1
	text
	equ 5
1:	equ 5
	include "parts/inner.inc" more
