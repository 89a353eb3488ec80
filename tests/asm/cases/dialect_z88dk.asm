; In the older syntax a dot marks a label, and is no part of its name.
	MODULE demo
	SECTION code_user
	PUBLIC start
	defc COUNT = 2
.start	ld b,COUNT
.loop
	call done
	djnz loop
.done	ret
