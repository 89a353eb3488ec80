inner	macro value
	ld a,value
	endm
outer	macro value
again:	inner value*2
	endm
	outer 1
	outer 200
	outer 1, 2
	include "parts/faulty.inc"
