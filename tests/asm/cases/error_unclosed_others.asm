	struct point
x	db
	nop
	proc
	/* open
