; A source's own symbol hides one of sorcerer.inc, even where it is used before it is defined.
	include "sorcerer.inc"
	include "sorcerer.inc"
	dw MON_VIDEO, mon_keyboard, MON_SEND
SCREEN_ROWS equ 2
	dw SCREEN_ROWS, SCREEN_SIZE
MON_SEND: ret
