	org start
start:	nop
