# Our own assembler builds the firmware, which is then embedded in sorc as C arrays.
$(BUILD)/bootstrap: $(call objects,firmware/bootstrap.c $(filter asm/% $(BUILD)/gen/asm/% common/%,$(LIBRARY_SOURCES)))
	$(call step,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

# $(call rom,NAME,FOLDER)
define rom
$(BUILD)/$(1).rom: $(wildcard firmware/$(2)/* firmware/*.inc) $(BUILD)/bootstrap
	$$(call step,ASM)
	$(Q)$(BUILD)/bootstrap firmware/$(2)/$(1).asm $$@
$(call embed,firmware_$(1),$(BUILD)/$(1).rom)
endef

$(eval $(if $(and $(wildcard asm/*.y),$(wildcard firmware/monitor/monitor.asm)),$(call rom,monitor,monitor),$(call embed,firmware_monitor,/dev/null)))
$(eval $(if $(and $(wildcard asm/*.y),$(wildcard firmware/basic/basic.asm)),$(call rom,basic,basic),$(call embed,firmware_basic,/dev/null)))
$(eval $(if $(and $(wildcard asm/*.y),$(wildcard firmware/font/chargen.asm)),$(call rom,chargen,font),$(call embed,firmware_chargen,/dev/null)))
$(eval $(if $(and $(wildcard asm/*.y),$(wildcard firmware/bdos/bdos.asm)),$(call rom,bdos,bdos),$(call embed,firmware_bdos,/dev/null)))
$(eval $(call embed,firmware_include,firmware/sorcerer.inc))
