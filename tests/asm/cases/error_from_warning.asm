; options: -Werror=precedence
	db 1<<2+1
