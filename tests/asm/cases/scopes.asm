first:	proc
	local loop
loop:	jr loop
	endp
second	proc
	local loop
	jr loop
loop:	endp
init:	nop
	module sound
	db init, first
init:	nop
	endmodule
	db init, sound.init
	.module one
_wait:	jr _wait
	.module two
	jr _wait
_wait:	nop
