; A source may use the names of the later directives for its own labels and macros.
WHILE	macro flag
	db flag
	endm
outer	macro
	while 1
	endm
	outer
exa
opt	dw exa, opt, endw
endw
