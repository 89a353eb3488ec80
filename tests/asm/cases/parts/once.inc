	once
	db 3
