	struct point
x	byte 1
y	db
	ends
sprite	struct
place	point 3, 4
.shape:	dw 1234h
name	ds 2, ' '
	endstruct
	db point, point.y, sprite, sprite.shape, sprite.place.y
	ld a,(ix+sprite.name)
origin	point
ship:	sprite 9, ?, last
	db ship.shape
last:
