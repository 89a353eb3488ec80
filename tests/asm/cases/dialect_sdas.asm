	.module demo
	.optsdcc -mz80
	.area _CODE
_main::	ld	a, #10
	ld	hl, #_main + 0x10
	ld	b, -2 (ix)
	ld	c, #(1 + 2)
00101$:	jr	00101$
