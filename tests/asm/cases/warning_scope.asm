first:	jp .L2
second:	nop
.L2:	ret
