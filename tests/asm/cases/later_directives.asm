; WHILE, IFUSED and other assemblers' spellings, beside a macro of any number of arguments.
list	macro first, rest...
	db \#, first
	irp each, rest
	db each+1
	endm
	endm
	list 1
	list 1, 2, 3

n = 0
	while n < 2
m = 0
	while m <= n
	db n*16+m
m = m+1
	endw
n = n+1
	wend
	while 0
	db 0EEh
	endwhile

	if 0
	ifused nothing
	endif
	endif
	ifused helper
helper:	exa
	endif
	ifused kept
kept:	call helper
	endif
	ifnused spare
	db 0AAh
	endif
	call kept

	opt --syntax=a
	outend
	.2 rlca
	db '\'','k', 1'0, 4,
