	rept 1000000000
	nop
	endm
