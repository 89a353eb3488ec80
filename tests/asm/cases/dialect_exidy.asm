; In the manner of Exidy's own listings, which need no option.
SIZE:	EQU	6EH
CTRLC:	EQU	'C'-40H
	ORG	0E00H
WAIT:	EQU	$
	IN	A,0FEH
	OUT	0FDH,A
	ADD	10H
	SBC	(IX)
	CP	CTRLC
	LD	DE,0-SIZE
	LD	BC,5000.
	JR	NZ,WAIT
	DB	'OK',0DH
	DW	WAIT
	END
