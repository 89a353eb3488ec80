	org 0FFFEh
	jp 0
	nop
	org 0
	phase 0FFFFh
	dw 0
	org 5
	dephase
	dephase
