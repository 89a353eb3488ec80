# The parser includes the scanner, so that is not compiled by itself.
LIBRARY_SOURCES := $(filter-out %/basic/check/scanner.lex.c,$(LIBRARY_SOURCES))
