	assert 1 == 2
	assert later < 5, "the table is too long"
	assert 1, 2
	error "stop at ", later
	.error plain words ; a comment
	tapename "TOOLONG"
	cpu 6502
	.radix 17
	section
	undef later_symbol
#define add(a, b) a+b
	db add(1)
	db add
later	equ 9
	undef later
	ent 1
	end 2
