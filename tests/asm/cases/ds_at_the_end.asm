	nop
	ds 3
