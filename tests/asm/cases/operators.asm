	db 1+2*3, (1+2)*3, [1+2]*3, 7/2, -7/2, 7 mod 4, 7%4, 7 % 4
	db 1<<4, 1 SHL 4, 80h>>3, 80h shr 3, 2*1<<2, -1+2, --1, +1
	db 6&3, 6 AND 3, 6|3, 6 OR 3, 6^3, 6 XOR 3, ~1, NOT 1, 1|2&4
	db 1=1, 1==2, 1<>2, 1!=1, 1<2, 2<=1, 2>1, 1>=2
	db 1 EQ 1, 1 NE 1, 1 LT 2, 2 LE 1, 2 GT 1, 1 GE 2, NOT 1 EQ 2
	db 2&&3, 0||0, !0, !5, 0 && 1/0, 1 ? 4 : 5, 0 ? 4 : 0 ? 5 : 6
	db HIGH 1234h, LOW 1234h, high(1234h)+1, >1234h, <1234h, hi(1234h), lo(1234h)
MASK	equ 0Fh
	db MASK.AND.3, 5.AND.4, 1.SHL.3, .NOT.MASK, MASK .OR. 10H, 255&MASK
; Sources for 16-bit assemblers rely on these.
TRUE	equ 0FFFFh
	dw NOT TRUE, (NOT 0) SHR 8, TRUE EQ -1, 0-2
; An operator's word can name a symbol too.
	db HIGH-LOW, LOW+1, MOD
LOW	equ 2
HIGH	equ 9
MOD	equ 5
