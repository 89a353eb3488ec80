; A symbol may be named in another letter case, unless that spelling is a symbol too.
Start:	JP START
	Jp Loop
loop:	nop
Loop:	DeFb loop, Loop
Count	defl 1
	db COUNT
COUNT	defl count+1
	db Count
Twice	MACRO Value
	db VALUE, value
	ENDM
	TWICE 3
