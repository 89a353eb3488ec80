# Every released commit. `make compat` builds each from git, and tries its programs and files.
RELEASES := 966986e

RELEASE_FOLDERS := $(RELEASES:%=$(BUILD)/releases/%)

.PHONY: compat release-history
compat: release-history all $(RELEASE_FOLDERS:=/build/sorc)
	@RELEASES='$(RELEASES)' $(RUN_TESTS) --verbose $(call in_suite,tests/compat,$(SCRIPT_TESTS))

release-history:
	@for commit in $(RELEASES); do \
		git cat-file -e "$$commit^{commit}" 2>/dev/null && continue; \
		echo "error: there is no git history with the release $$commit; use a full clone" >&2; \
		exit 1; \
	done

# Unoptimized, since compiling a release takes far longer than all that it is asked to do.
$(RELEASE_FOLDERS:=/build/sorc): $(BUILD)/releases/%/build/sorc: | release-history
	@rm -rf $(BUILD)/releases/$*
	$(call step,GIT)
	$(Q)git archive $* | $(TAR) -xf - -C $(BUILD)/releases/$*
	$(Q)$(MAKE) -s -C $(BUILD)/releases/$* BUILD=build CFLAGS=-O0 STRICT= SDL=no V=1 all
