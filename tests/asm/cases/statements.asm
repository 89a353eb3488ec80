	nop : ld a,1 : ret
	rlca:rlca:rlca
	rl e \ rl d
again:	inc a : djnz again
	if 0 : db 1 : else : db 2 : endif
	rept 2 : db 3 : endm
* A comment.
# A comment.
	nop // a comment
	ld /* a comment */ a,2
	/* A comment
	db 1
	*/ db 4
	.comment %
	db 1
	%
0010 NUMBERED LD A,3
0020          JP NUMBERED
