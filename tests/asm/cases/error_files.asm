	include "absent.inc"
	incbin "parts/bytes.txt", 100
	incbin "parts/bytes.txt", 1, 100
	include "open
	include
	db from_the_absent_file
