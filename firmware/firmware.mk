# Our own assembler builds the firmware, which is then embedded in sorc as C arrays.
BOOTSTRAP_SOURCES := firmware/bootstrap.c firmware/placing.c \
	$(filter asm/% $(BUILD)/gen/asm/% common/%,$(LIBRARY_SOURCES))
$(BUILD)/bootstrap: $(call objects,$(BOOTSTRAP_SOURCES))
	$(call step,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

# A cross build cannot run what CC makes, so it builds the assembler with HOST_CC.
ifeq ($(HOST_CC),)
BOOTSTRAP := $(BUILD)/bootstrap
else
BOOTSTRAP := $(BUILD)/host/bootstrap
.PHONY: ask-host-build
$(BOOTSTRAP): ask-host-build
	@$(MAKE) -s BUILD=$(@D) CC='$(HOST_CC)' HOST_CC= CFLAGS=-O0 CPPFLAGS= LDFLAGS= $@
endif

# $(call rom,NAME,FOLDER)
define rom
$(BUILD)/$(1).rom: $(wildcard firmware/$(2)/* sdk/*.inc) $(BOOTSTRAP)
	$$(call step,ASM)
	$(Q)$(BOOTSTRAP) firmware/$(2)/$(1).asm $$@ $(BUILD)/$(1).sym
$(call embed,firmware_$(1),$(BUILD)/$(1).rom)
endef

$(eval $(call rom,monitor,monitor))
$(eval $(call rom,basic,basic))
$(eval $(call rom,chargen,font))
$(eval $(call rom,bdos,bdos))
$(eval $(call embed,firmware_include,sdk/sorcerer.inc))

EMBEDDED += $(BUILD)/gen/embedded/firmware_basic_peek.c
$(BUILD)/gen/embedded/firmware_basic_peek.c: $(BUILD)/basic.rom
	$(call step,EMBED)
	$(Q)(echo '#include "firmware/firmware.h"' && sed -n \
		's/^peek_read:.*EQU \(.*\)h$$/const uint16_t firmware_basic_peek = 0x\1;/p' $(BUILD)/basic.sym) >$@
