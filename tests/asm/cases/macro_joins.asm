; Beside a parameter, & joins two texts unless both are values.
flags	equ 0Fh
entry	macro n
item&n:	db n, "&n!", 0&n&h
next_ ## n: db item&n, next_&n
	endm
	entry 10
mask	macro value, bits
	db flags&bits, value&bits, value & 3, value&0Ch, (value)&bits, 255&bits, flags &bits
	endm
	mask 5, 6
jump	macro condition
	jp &condition,0
	endm
	jump nz
