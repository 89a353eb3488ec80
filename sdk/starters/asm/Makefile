PROGRAM = PROJECT.asm

include ../goals.make

build/PROJECT.tape: PROJECT.asm Makefile
	@mkdir -p build
	$(SORC) asm $(PROGRAM) -o $@ -MD

# -MD lists the included files here.
-include $(wildcard build/*.d)
