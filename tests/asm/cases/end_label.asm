	include "library.inc"
	ld hl,free
	jp read_joystick
free:
