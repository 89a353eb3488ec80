	db 10, 10d, 10., 0Ah, 0ah, 0x0A, 0X0a, $0A, #0A, &0A, &H0A
	db 1010b, 0b1010, %1010, 12o, 12q, 0o12, &O12
	db X'0A', H'0a', B'1010', O'12', D'10'
	db %1010_0101, 1010$0101b, 0B1h, 0Bh, 0Dh, 1b, 0b, 08
	dw 5000., 1_000, $FFFF, 0FFFFH
	.radix 16
	db 10, 1F, 1B, 10., 101Q
	.radix 10
	db 10
