PROGRAM = PROJECT.asm

.PHONY: rom
rom: build/PROJECT.rom

include ../goals.make

build/PROJECT.rom: PROJECT.asm Makefile
	@mkdir -p build
	$(SORC) asm $(PROGRAM) -o $@ -MD

# The same program for RAM, to try on a real machine before burning an EPROM.
build/PROJECT.tape: build/PROJECT.rom
	$(SORC) asm $(PROGRAM) -D IN_RAM -o $@

# -MD lists the included files here.
-include $(wildcard build/*.d)
