PROGRAM = PROJECT.c

include ../goals.make

build/PROJECT.tape: $(PROGRAM) Makefile
	@mkdir -p build
	$(SORC) asm $(PROGRAM) -o $@ -MD

# -MD lists the included files here.
-include $(wildcard build/*.d)
