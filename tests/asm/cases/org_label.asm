	org 10h
	db moved, aligned
moved:	org 12h
	nop
aligned: align 4
	nop
