SORC ?= sorc

.PHONY: tape wav web run watch test clean
tape: build/PROJECT.tape
wav: build/PROJECT.wav
web: build/PROJECT.html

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

# One page that plays the program in a browser. It is made again whenever the tape is.
build/PROJECT.html: build/PROJECT.tape
	$(SORC) pack $(PROGRAM) $(WEB_FLAGS) -o $@
