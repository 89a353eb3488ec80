counter: ld a,(countr)
	ld hl,FFh
	call MON_VIDEO
	jp nowhere
	jr .loop
twin:	nop
TWIN:	jp Twin
counter: nop
fixed	equ 1
fixed	equ 2
fixed	= 3
	db varied
varied	= 1
varied	= 2
	jr 2f
	jr 3b
	lddir
	incldue "x"
	mvi a,1
mvi a,1
label	retz
	.8080
	ldir
