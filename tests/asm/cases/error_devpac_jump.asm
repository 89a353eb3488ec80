; At address 0 the distance would be in range as a target too.
LOOP	NOP
	JR	LOOP-$
	DJNZ	LOOP-$+1
