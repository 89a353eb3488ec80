; options: --dialect intel
	MOV	M,M
	MOV	A,5
	LXI	PSW,0
	PUSH	SP
	LDAX	H
	INX	C
	MVI	A
	RST	8
	SET	1,A
	DJNZ	0
