	org 100h
	dw copy
copy:
	.phase 8000h
inside:	jp inside
	jr inside
	dw $
	.dephase
	dw $
	disp 4000h
	dw $
	ent
