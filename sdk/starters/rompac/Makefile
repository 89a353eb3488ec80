SORC ?= sorc
PROGRAM = PROJECT.asm

.PHONY: rom tape wav run watch test clean
rom: build/PROJECT.rom
tape: build/PROJECT.tape
wav: build/PROJECT.wav

run:
	$(SORC) run $(PROGRAM) $(RUN_FLAGS)

watch:
	$(SORC) run --watch $(PROGRAM) $(RUN_FLAGS)

test:
	$(SORC) test

clean:
	rm -rf build

build/PROJECT.rom: PROJECT.asm Makefile
	@mkdir -p build
	$(SORC) asm $(PROGRAM) -o $@ -MD

# The same program for RAM, to try on a real machine before burning an EPROM.
build/PROJECT.tape: build/PROJECT.rom
	$(SORC) asm $(PROGRAM) -D IN_RAM -o $@

build/PROJECT.wav: build/PROJECT.tape
	$(SORC) pack $< -o $@

# -MD lists the included files here.
-include $(wildcard build/*.d)
