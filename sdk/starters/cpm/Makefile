SORC ?= sorc
PROGRAM = build/PROJECT.com
# CP/M has room for eight letters.
NAME := $(shell printf %.8s PROJECT)

.PHONY: com disk run boot test clean
com: $(PROGRAM)
disk: build/PROJECT.dsk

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

# -MD lists the included files here.
-include $(wildcard build/*.d)
