; options: -D LIVES=3 -D DEBUG -I parts
	db LIVES, DEBUG
	include "inner.inc"
