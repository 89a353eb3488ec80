	nop
open	macro
	rept 2
	endm
