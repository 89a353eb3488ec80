# Our own assembler builds the firmware, which is then embedded in sorc as C arrays.
$(BUILD)/bootstrap: $(call objects,firmware/bootstrap.c $(filter asm/% $(BUILD)/gen/asm/% common/%,$(LIBRARY_SOURCES)))
	$(call step,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

# $(call rom,NAME,FOLDER)
define rom
$(BUILD)/$(1).rom: $(wildcard firmware/$(2)/* sdk/*.inc) $(BUILD)/bootstrap
	$$(call step,ASM)
	$(Q)$(BUILD)/bootstrap firmware/$(2)/$(1).asm $$@
$(call embed,firmware_$(1),$(BUILD)/$(1).rom)
endef

$(eval $(call rom,monitor,monitor))
$(eval $(call rom,basic,basic))
$(eval $(call rom,chargen,font))
$(eval $(call rom,bdos,bdos))
$(eval $(call embed,firmware_include,sdk/sorcerer.inc))
