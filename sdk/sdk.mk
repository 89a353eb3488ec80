# What `sorc new` writes, as one embedded file.
STARTER_FILES := $(call files,$(patsubst %/.,%,$(wildcard sdk/starters/*/.)),*)
$(BUILD)/gen/starters.txt: sdk/join_starters.awk sdk/starters/goals.make $(STARTER_FILES)
	$(call step,JOIN)
	$(Q)(cd sdk/starters && awk -f ../join_starters.awk $(STARTER_FILES:sdk/starters/%=%)) >$@
$(eval $(call embed,starter_files,$(BUILD)/gen/starters.txt))

# The routine library, as one source. A routine that is read before its caller costs the assembler
# another pass, so the files that others rely on come last.
ROUTINES_FIRST := sdk/library/opening.asm
ROUTINES_LAST := $(patsubst %,sdk/library/%.asm,basic dot_sprites sprites plotting numbers boxes \
	text sound timing random keys arithmetic)
ROUTINE_FILES := $(ROUTINES_FIRST) \
	$(filter-out $(ROUTINES_FIRST) $(ROUTINES_LAST),$(call files,sdk/library,*.asm)) $(ROUTINES_LAST)
$(BUILD)/gen/routines.asm: $(ROUTINE_FILES)
	$(call step,JOIN)
	$(Q)awk 'FNR == 1 && NR > 1 { print "" } { print }' $^ >$@
$(eval $(call embed,routines_source,$(BUILD)/gen/routines.asm))
$(eval $(call embed,routines_include,sdk/library/library.inc))

# The assembler cannot do this job, because it is itself compiled with the header.
GENERATED += $(BUILD)/gen/common/sorcerer_inc.h
$(BUILD)/gen/common/sorcerer_inc.h: sdk/constants_to_c.awk sdk/sorcerer.inc
	$(call step,AWK)
	$(Q)awk -f $^ >$@
