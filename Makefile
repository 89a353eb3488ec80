# Everything that is built goes to $(BUILD). docs/developing.md describes each goal.
VERSION := 1.0.0
BUILD := build
CFLAGS ?= -O2 -g
VECTORS ?= ../shared/vectors

ifneq ($(and $(filter setup clean,$(MAKECMDGOALS)),$(word 2,$(MAKECMDGOALS))),)
# What the build finds depends on what these two leave, so each goal gets a make of its own.
.PHONY: $(MAKECMDGOALS) goals-in-turn
$(MAKECMDGOALS): goals-in-turn ; @:
goals-in-turn:
	@for goal in $(MAKECMDGOALS); do $(MAKE) --no-print-directory $$goal || exit; done
else

ifeq ($(filter -j% --jobserver%,$(MAKEFLAGS) $(shell echo "$$MAKEFLAGS")),)
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN)
endif
MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY:
.DEFAULT_GOAL := all

# V=1 shows each command in full.
Q := $(if $(V),,@)
step = @mkdir -p $(@D) $(if $(V),,&& printf '  %-6s %s\n' '$(1)' '$@')
files = $(sort $(shell find $(1) -type f -name '$(2)' 2>/dev/null))
objects = $(patsubst %,$(BUILD)/obj/%.o,$(basename $(1:$(BUILD)/%=%)))

# Homebrew keeps these packages out of the usual paths, because macOS has old versions of them.
homebrew = $(wildcard /opt/homebrew/opt/$(1) /usr/local/opt/$(1))
BISON ?= $(firstword $(call homebrew,bison/bin/bison) bison)
FLEX ?= $(firstword $(call homebrew,flex/bin/flex) flex)
PKG_CONFIG ?= pkg-config
PACKAGE_FOLDERS := $(call homebrew,ncurses/lib/pkgconfig) $(call homebrew,libedit/lib/pkgconfig)
ask_pkg_config = $(shell PKG_CONFIG_PATH="$$PKG_CONFIG_PATH$$(printf ':%s' $(PACKAGE_FOLDERS))" \
	$(PKG_CONFIG) $(1) 2>/dev/null)
system_headers = $(patsubst -I%,-isystem %,$(filter -I%,$(call ask_pkg_config,--cflags $(1))))

WARNINGS := -Wall -Wextra -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes \
	-Wwrite-strings -Wformat=2 -Wundef -Wvla -Wno-missing-field-initializers
PROJECT_FLAGS := -std=gnu11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE -D_FILE_OFFSET_BITS=64 \
	-I. -isystem $(BUILD)/gen -pthread -DSORC_VERSION='"$(VERSION)"'
TARGET := $(shell $(CC) -dumpmachine 2>/dev/null)
# 32-bit x86 warns of how it would pass vectors, but only inline functions take them.
TARGET_WARNINGS := $(if $(filter i386-% i486-% i586-% i686-%,$(TARGET)),-Wno-psabi)
ifneq ($(findstring -apple-,$(TARGET)),)
LIBRARIES := -Wl,-dead_strip,-dead_strip_dylibs -liconv -lm -pthread
else
LIBRARIES := -Wl,--as-needed,--gc-sections -lm -ldl -pthread
endif
# A program at a fixed address has no pointers to adjust at each start. Whoever gives flags for
# linking, as packagers do, or for a sanitizer or a PIE, keeps the compiler's own choice.
CHOSEN_LINKING := $(LDFLAGS)$(filter %pie %PIE -fsanitize=%,$(CC) $(CFLAGS))
FIXED_ADDRESS := $(if $(findstring -linux-gnu,$(TARGET)),$(if $(CHOSEN_LINKING),,-no-pie))

PARTS := common picture asm basic pack load emu inspect editor
GRAMMARS := $(call files,$(PARTS),*.y)
SCANNERS := $(call files,$(PARTS),*.l)
PARSERS := $(GRAMMARS:%.y=$(BUILD)/gen/%.tab.c) $(SCANNERS:%.l=$(BUILD)/gen/%.lex.c)
# What must be there before anything is compiled.
GENERATED := $(PARSERS)
LIBRARY_SOURCES := $(call files,$(PARTS),*.c) $(PARSERS)
CLI_SOURCES := $(call files,cli,*.c)

# $(eval $(call embed,NAME,FILE)) links the file into sorc as the EmbeddedFile NAME.
define embed
EMBEDDED += $(BUILD)/gen/embedded/$(1).c
$(BUILD)/gen/embedded/$(1).c: $(2) firmware/embed.sh
	$$(call step,EMBED)
	$(Q)sh firmware/embed.sh $(1) $(2) >$$@
endef

# A folder's own rules lie beside it. The firmware's come last, as they need the list of sources.
include $(foreach folder,$(PARTS) sdk cli firmware,$(call files,$(folder),*.mk))

.PHONY: all run setup clean
all: $(BUILD)/sorc

PROGRAM ?= examples/hello.asm
run: all
	$(BUILD)/sorc run $(RUN_FLAGS) $(PROGRAM)

setup:
	@sh .ci/setup

clean:
	rm -rf $(BUILD)

$(BUILD)/sorc: $(call objects,$(CLI_SOURCES)) $(BUILD)/libsorc.a
	$(call step,LINK)
	$(Q)$(CC) $(CFLAGS) $(FIXED_ADDRESS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)
	$(if $(MISSING_LIBRARIES),@echo 'note: built without $(MISSING_LIBRARIES); see docs/developing.md')

$(BUILD)/libsorc.a: $(call objects,$(LIBRARY_SOURCES) $(EMBEDDED))
	$(call step,AR)
	$(Q)rm -f $@ && $(AR) qcs $@ $^

COMPILE = $(CC) $(PROJECT_FLAGS) $(CPPFLAGS) $(CFLAGS) $(TUNING) -ffunction-sections -fdata-sections -MD -MP -c -o $@ $<

$(BUILD)/obj/%.o: %.c | $(GENERATED)
	$(call step,CC)
	$(Q)$(COMPILE) $(WARNINGS) $(TARGET_WARNINGS) $(if $(STRICT),-Werror)

$(BUILD)/obj/gen/%.o: $(BUILD)/gen/%.c | $(GENERATED)
	$(call step,CC)
	$(Q)$(COMPILE) -Wall -Wno-unused-function -Wno-unused-but-set-variable $(TARGET_WARNINGS) $(if $(STRICT),-Werror)

$(BUILD)/gen/%.tab.c: %.y
	$(call step,BISON)
	$(Q)$(BISON) -Wall -Werror --defines=$(@:.c=.h) -o $@ $<

$(BUILD)/gen/%.lex.c: %.l
	$(call step,FLEX)
	$(Q)$(FLEX) --header-file=$(@:.c=.h) -o $@ $<

include tests/tests.mk
-include $(call files,$(BUILD)/obj,*.d)
endif
