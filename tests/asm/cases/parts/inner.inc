	db 2
