	cp (1234h)
	ld b,(5)
	ld (hl),(5)
	jp (1234h)
	and (1+2)
	bit (1),a
