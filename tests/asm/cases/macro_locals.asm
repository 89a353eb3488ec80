; Each use has its own labels, and an argument that is spelled like one is not caught by it.
wait	macro
	local again
again:	djnz again
	endm
skip	macro target
	jr z,.over
	jp target
.over:
	endm
mark	macro ?here
?here:	db ?here
	endm
start:	wait
.over:	wait
	skip .over
	skip .last
	mark
	mark
	rept 2
.spin:	jr .spin
	endm
.last:	nop
