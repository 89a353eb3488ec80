PROGRAM = PROJECT.bas --with PROJECT.asm

include ../goals.make

build/PROJECT.tape: $(wildcard *.bas *.asm *.inc) Makefile
	@mkdir -p build
	$(SORC) basic $(PROGRAM) -o $@
