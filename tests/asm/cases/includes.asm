	include "parts/outer.inc"
	INCLUDE PARTS\INNER
#include <parts/once.inc>
	.include 'parts/once.inc'
	incbin "parts/bytes.txt", 0, 3
	incbin parts/bytes.txt, 2, 1
