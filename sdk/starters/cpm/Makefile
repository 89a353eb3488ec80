SORC ?= sorc
PROGRAM = build/PROJECT.com
# CP/M has room for eight letters.
NAME := $(shell printf %.8s PROJECT)

.PHONY: com disk web run boot test clean
com: $(PROGRAM)
disk: build/PROJECT.dsk
web: build/PROJECT.html

# Drive A is the program's folder, build/. --write-disks keeps the files that it writes there.
run: $(PROGRAM)
	$(SORC) run $(PROGRAM) --write-disks $(RUN_FLAGS)

boot: build/PROJECT.dsk
	$(SORC) run $< $(RUN_FLAGS)

test: $(PROGRAM)
	$(SORC) test

clean:
	rm -rf build

$(PROGRAM): PROJECT.asm Makefile
	@mkdir -p build
	$(SORC) asm $< -o $@ --sym build/PROJECT.sym -MD

# It boots, and starts the program. Files that you add to this line go on the disk too.
build/PROJECT.dsk: $(PROGRAM)
	$(SORC) pack $^ --name $(NAME) --autorun -o $@

# One page that boots that disk in a browser.
build/PROJECT.html: build/PROJECT.dsk
	$(SORC) pack $< $(WEB_FLAGS) -o $@

# -MD lists the included files here.
-include $(wildcard build/*.d)
