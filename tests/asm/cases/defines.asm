#define equ .equ
#define SIZE 2+1 ; not part of it
#define twice(x) x \ x
#define sum(a, b) (a+b)
#define FLAG
#define both ld a,1
#defcont \ ld b,2
VALUE	equ SIZE*2
	db VALUE, "SIZE", sum(sum(1, 2), 3)
	twice(inc a)
	both
#ifdef FLAG
	db 1
#endif
#undef FLAG
#ifdef FLAG
	db 2
#endif
