# What `sorc new` writes, as one embedded file.
TEMPLATES := $(call files,sdk/starters,*)
$(BUILD)/gen/templates.txt: $(TEMPLATES)
	$(call step,JOIN)
	$(Q)cd sdk/starters && awk 'FNR == 1 { print "\f" FILENAME } 1' $(TEMPLATES:sdk/starters/%=%) \
		>'$(abspath $@)'
$(eval $(call embed,project_templates,$(BUILD)/gen/templates.txt))
