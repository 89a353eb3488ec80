SORC ?= sorc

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

build/PROJECT.wav: build/PROJECT.tape
	$(SORC) pack $< -o $@
