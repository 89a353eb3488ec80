	db 1
	include "inner.inc"
