# The core: all that it takes to boot and run a program. It needs only the C library.
CORE_COMMON := alloc buffer cartridge image picture source_map compiled stored_basic symbols files/path \
	$(addprefix diagnostics/,diagnostic report warnings) $(addprefix text/,charset search utf8)
CORE_SOURCES := $(call files,emu/cpu emu/machine emu/session,*.c) $(CORE_COMMON:%=common/%.c)

# This is linked from whole objects, with no library and nothing discarded, so the link fails if any
# function of the core comes to need more.
$(BUILD)/tests/emu/core_alone_tool: $(call objects,tests/emu/core_alone_tool.c $(CORE_SOURCES) \
		$(patsubst %,$(BUILD)/gen/embedded/firmware_%.c,monitor chargen basic))
	$(call step,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ -lm
