	defgroup { red, green = 5,
	blue }
	defvars 10h
	{
first	ds.w 2
	}
	defvars -1 { second ds.b 1 }
	db red, green, blue, first, second
	reptc code,"ab"
	db code
	endr
