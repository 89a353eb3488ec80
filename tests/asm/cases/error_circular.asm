one	equ two+1
two	equ three
three	equ one
self	equ self
	db one, self
