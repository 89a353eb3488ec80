SORC ?= sorc
PROGRAM = PROJECT.asm

.PHONY: tape wav run watch test clean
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

build/PROJECT.tape: PROJECT.asm Makefile
	@mkdir -p build
	$(SORC) asm $(PROGRAM) -o $@ -MD

build/PROJECT.wav: build/PROJECT.tape
	$(SORC) pack $< -o $@

# -MD lists the included files here.
-include $(wildcard build/*.d)
