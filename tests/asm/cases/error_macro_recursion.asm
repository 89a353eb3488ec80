forever	macro
	forever
	endm
	forever
