1:	jr 1f
	jr 1b
1:	jr 1b
2	djnz 2b
	db 10b
@@:	jr @f
	jr @b
@@:	nop
-	jr +
--	jr -
+	jr --
