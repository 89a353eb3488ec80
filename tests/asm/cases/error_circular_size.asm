start:	ds finish-start
finish:	nop
