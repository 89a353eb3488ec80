# What `sorc new` writes, as one embedded file.
TEMPLATES := $(call files,cli/templates,*)
$(BUILD)/gen/templates.txt: $(TEMPLATES)
	$(call step,JOIN)
	$(Q)cd cli/templates && awk 'FNR == 1 { print "\f" FILENAME } 1' $(TEMPLATES:cli/templates/%=%) \
		>'$(abspath $@)'
$(eval $(call embed,project_templates,$(BUILD)/gen/templates.txt))
