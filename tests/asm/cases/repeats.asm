	rept 2
	 rept 2
	  db 1
	 endm
	endm
	rept 0
	 db 0
	endr
	rept 3, i
	 ld a,i*i
	endm
	rept 2, n, 10, -3
	 db n
	endm
	dup 2
	 nop
	edup
	irp pair, <bc, de>
	 push pair
	endm
	irp x, 1, 2, 3
	 if x == 3
	  exitm
	 endif
	 db x
	endm
	irpc letter, AB
	 db '&letter'
	endm
total	= 0
	rept 4, k
total	= total+k
	endm
	db total
