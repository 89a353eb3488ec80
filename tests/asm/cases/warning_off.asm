; options: -Wno-precedence
	db 1<<2+1
