	while 1
	endw
