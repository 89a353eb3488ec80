	include "error_include_recursion.asm"
