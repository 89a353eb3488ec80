YES	equ 1
	if YES
	 if 0
	  Not source, with an 'open quote.
	  if 1
	  else
	  endif
	 elseif YES-1
	  db 0
	 elseif YES
	  db 1
	 else
	  db 0
	 endif
	else
	 db 0
	endif
	ifdef YES
	 db 2
	endif
	ifdef LATER
	 db 0
	endif
	ifndef LATER
LATER	 equ 3
	endif
	cond defined(LATER) && LATER == 3
	 db 3
	endc
#if defined(NEVER) && NEVER
	 db 0
#else
	 db 4
#endif
	.ifn 0
	 db 5
	.endif
	if1
	 db 6
	endif
	assert LATER == 3, "it is three"
	assert last > 0
	if 1
last:	 end
	endif
