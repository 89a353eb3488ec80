; Each section follows the one before, unless it has an ORG.
	org 100h
	dw first, second, room
	dseg
first:	db 1
	section bss
room:	ds 100
	cseg
	nop
	.data
second:	db 2
	.text
	ret
