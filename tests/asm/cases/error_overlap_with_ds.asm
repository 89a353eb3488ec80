	org 100h
	ds 4
	org 102h
	nop
