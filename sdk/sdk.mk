# What `sorc new` writes, as one embedded file.
STARTER_FILES := $(call files,$(patsubst %/.,%,$(wildcard sdk/starters/*/.)),*)
$(BUILD)/gen/starters.txt: sdk/join_starters.awk sdk/starters/goals.make $(STARTER_FILES)
	$(call step,JOIN)
	$(Q)(cd sdk/starters && awk -f ../join_starters.awk $(STARTER_FILES:sdk/starters/%=%)) >$@
$(eval $(call embed,starter_files,$(BUILD)/gen/starters.txt))

# The assembler cannot do this job, because it is itself compiled with the header.
GENERATED += $(BUILD)/gen/common/sorcerer_inc.h
$(BUILD)/gen/common/sorcerer_inc.h: sdk/constants_to_c.awk sdk/sorcerer.inc
	$(call step,AWK)
	$(Q)awk -f $^ >$@
