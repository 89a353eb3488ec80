	db 010, 011
	db 'a\n'
	db "\q"
retz
i	equ 1
	ld a,i
	ld b,i
	if not 1
	db 1
	endif
width	= 1
WIDTH	= 2
	db width, WIDTH
step	defl 1
STEP	defl 2
	db step
debug:
	ifdef DEBUG
	endif
twice	macro
	endm
twice	macro
	endm
	warning "mind the ", 2+2, " gaps"
less	macro value
	db value-1
	endm
	less
	phase 100h
	display "the address is ", $
	end
	nop
