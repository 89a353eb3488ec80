	db early, chain
chain	equ link+1
link:	equ early+1
early	.equ 5
early	equ 5
n	defl 1
	db n
n	defl n+1
	db n+last
n	set n*2
	db n
v = 1
v = v+last
	db v
v := 3
	db v, once_only
once_only = 6
	.equ gnu, 7
	.set gnu_variable, 8
	defc z88dk = 1+1
	db gnu, gnu_variable, z88dk
here:	set 1,a
	db here
last	equ 9
