	db “Hello world”
	ld a,‘x’
	ld a,–1
	db "it’s"
	ld a,256 ; it’s only a comment
