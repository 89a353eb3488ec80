	org 100h
	dw $, $+1, *, ., ASMPC
	jr $
	dw $*2
	*= $+1
	db LOW $
