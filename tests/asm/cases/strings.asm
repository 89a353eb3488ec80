	db "Hi", 'Hi', "", 'it''s', "a""b", '"', "'"
	db "\r\n\t\0\\\"\x41\101\e"
	db "\"
	db '\', 'C:\X'
	db '\''
	db '''
	cp '\n'
	db ";:,", ';' ; the string holds no comment, and the comment no 'string
	db 'A'-40H, "A"+80h, 'a' AND 5Fh
	ld hl,'AB'
	ld a,''''
	ex af,af' ; it's no string
	defm "a"
	.ascii "b"
	.text "c"
	dc "AB", 13, "C"
	dz "a", "b"
	.asciz "a", "b"
