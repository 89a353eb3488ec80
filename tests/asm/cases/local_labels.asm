one:	nop
.loop:	djnz .loop
	jr .end
.end
two:	jr .loop
	nop
.loop	db one.loop, two.loop, .loop
1$:	jr 1$
three:	jr 1$
1$:	nop
; An @name is local if it is defined more than once.
@again:	db @again, @once
four:	db @again
@again:	nop
@once:	nop
