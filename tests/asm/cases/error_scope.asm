first:	jr .done
second:	nop
.done:	ret
