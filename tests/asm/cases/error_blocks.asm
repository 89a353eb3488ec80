	else
	endif
	endm
	exitm
	endp
	endmodule
	ends
	local x
	if 1
	else
	else
	endif
	if 0
	else 1
	endif
broken	macro
	if 1
	endm
	broken
	ifidn a
	endif
	macro
	endm
same	macro a, a
	endm
	rept 2, 3
	endm
	defcont 1
	.comment * open
