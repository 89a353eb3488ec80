# What a C program is compiled and linked with, as two embedded files.
C_HEADERS := $(call files,sdk/c/include,*.h)
C_NAMES := sdk/c/names_to_c.awk sdk/sorcerer.inc sdk/library/library.inc
$(BUILD)/gen/c_headers.txt: $(C_NAMES) sdk/join_starters.awk $(C_HEADERS)
	$(call step,JOIN)
	$(Q)(cd sdk/c/include && awk -f ../../join_starters.awk $(notdir $(C_HEADERS))) >$@
	$(Q)awk -f $(C_NAMES) >>$@
$(eval $(call embed,c_headers,$(BUILD)/gen/c_headers.txt))

C_START := sdk/c/runtime/start.asm
$(BUILD)/gen/c_runtime.txt: $(C_START) $(filter-out $(C_START),$(call files,sdk/c/runtime,*.asm))
	$(call step,JOIN)
	$(Q)awk 'FNR == 1 && NR > 1 { print "" } { print }' $^ >$@
$(eval $(call embed,c_runtime,$(BUILD)/gen/c_runtime.txt))
