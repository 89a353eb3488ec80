# What `sorc new` writes, as one embedded file.
TEMPLATES := $(call files,$(patsubst %/.,%,$(wildcard sdk/starters/*/.)),*)
$(BUILD)/gen/templates.txt: sdk/join_starters.awk sdk/starters/goals.make $(TEMPLATES)
	$(call step,JOIN)
	$(Q)(cd sdk/starters && awk -f ../join_starters.awk $(TEMPLATES:sdk/starters/%=%)) >$@
$(eval $(call embed,project_templates,$(BUILD)/gen/templates.txt))

# The assembler cannot do this job, because it is itself compiled with the header.
GENERATED += $(BUILD)/gen/common/sorcerer_inc.h
$(BUILD)/gen/common/sorcerer_inc.h: sdk/constants_to_c.awk sdk/sorcerer.inc
	$(call step,AWK)
	$(Q)awk -f $^ >$@
