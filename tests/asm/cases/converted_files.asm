	incpack "parts/bytes.txt", 0, 1
	picture "parts/ring.png"
	glyphs "parts/ring.png"
	sprites "parts/ring.png"
