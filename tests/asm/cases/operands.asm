	ld a,(1+2)*3
	ld a,(1)+(2)
	ld a,((1)+(2))
	ld a,+(1)
	ld a,[hl]
	ld a,(ix)
	ld a,(ix-1+3)
	ld a,( iy + 2*3 )
	ld a,(5+ix)
	ld (ix-128),-1
	ld (iy+later),later
	bit later,(ix+later)
	rst later*8
	im later-1
	add b
	sub a,b
	and a
	cp a,(hl)
	neg a
	ex hl,de
	ex af,af
	jp hl
	jp ix
	in (c)
	in f,(c)
	out (c),0
	in a,(bc)
	ld xh,lx
	sli b
	res 1,(iy+2),c
	push bc,de
; A condition's name is a symbol where no condition fits.
	jp z,z
	ld a,(p)
	ld a,yl
later	equ 3
z	equ 4
p	equ 5
yl	equ 6
