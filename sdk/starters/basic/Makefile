PROGRAM = PROJECT.bas

include ../goals.make

build/PROJECT.tape: $(wildcard *.bas) Makefile
	@mkdir -p build
	$(SORC) basic $(PROGRAM) -o $@
