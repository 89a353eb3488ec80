	rept 65536
	rept 65536
	endm
	endm
