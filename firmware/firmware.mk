# Our own assembler builds the firmware, which is then embedded in sorc as C arrays.
BOOTSTRAP_SOURCES := firmware/bootstrap.c firmware/placing.c firmware/relocation.c \
	$(filter asm/% $(BUILD)/gen/asm/% common/% picture/%,$(LIBRARY_SOURCES))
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

# $(call rom,NAME,SOURCE,FOLDERS)
define rom
$(BUILD)/$(1).rom: $(call files,$(3:%=firmware/%),*) $(wildcard sdk/*.inc) $(BOOTSTRAP)
	$$(call step,ASM)
	$(Q)$(BOOTSTRAP) firmware/$(2) $$@ $(BUILD)/$(1).sym
$(call embed,firmware_$(1),$(BUILD)/$(1).rom)
endef

$(eval $(call rom,monitor,monitor/monitor.asm,monitor))
$(eval $(call rom,basic,basic/basic.asm,basic))
$(eval $(call rom,chargen,font/chargen.asm,font))
$(eval $(call rom,boot,boot/boot.asm,boot))
$(eval $(call rom,cpm,cpm/cpm.asm,cpm boot))
$(eval $(call rom,bdos,cpm/console_only.asm,cpm))
$(eval $(call embed,firmware_include,sdk/sorcerer.inc))

EMBEDDED += $(BUILD)/gen/embedded/firmware_basic_peek.c
$(BUILD)/gen/embedded/firmware_basic_peek.c: $(BUILD)/basic.rom
	$(call step,EMBED)
	$(Q)(echo '#include "firmware/firmware.h"' && sed -n \
		's/^peek_read:.*EQU \(.*\)h$$/const uint16_t firmware_basic_peek = 0x\1;/p' $(BUILD)/basic.sym) >$@
