# sorc holds its firmware, sorcerer.inc and the starter projects, so it runs wherever it is copied.
# The ROMs are installed as well for MAME and EPROMs, and sorcerer.inc for reading.
PREFIX ?= /usr/local
COMMAND_NAMES := $(basename $(notdir $(wildcard cli/commands/*.c)))
VIM_PACKAGE := share/vim/vimfiles/pack/sorc/start/sorc
COMPLETIONS := bash-completion/completions/sorc zsh/site-functions/_sorc \
	fish/vendor_completions.d/sorc.fish

# Quoted for the shell, so that it may hold spaces; a leading ~ is the home folder.
destination = '$(subst ','\'',$(DESTDIR)$(patsubst ~/%,$(HOME)/%,$(PREFIX)))'

.PHONY: install uninstall dist
install: all
	$(Q)set -e; umask 022; to=$(destination); \
	mkdir -p "$$to/bin" "$$to/share/man/man1" "$$to/share/sorc" "$$to/share/doc/sorc" \
		"$$to/$(VIM_PACKAGE)"; \
	install -m 755 $(BUILD)/sorc "$$to/bin/sorc"; \
	install -m 644 $(BUILD)/monitor.rom $(BUILD)/basic.rom $(BUILD)/chargen.rom $(BUILD)/boot.rom \
		sdk/sorcerer.inc "$$to/share/sorc"; \
	mkdir -p "$$to/share/sorc/editors"; \
	cp -R examples "$$to/share/sorc"; \
	cp -R editor/vim editor/vscode "$$to/share/sorc/editors"; \
	cp -R README.md LICENSE docs "$$to/share/doc/sorc"; \
	cp -R editor/vim/. "$$to/$(VIM_PACKAGE)"; \
	chmod -R a+rX "$$to/share/sorc" "$$to/share/doc/sorc" "$$to/$(VIM_PACKAGE)"; \
	$(BUILD)/sorc help --man >"$$to/share/man/man1/sorc.1"; \
	for name in $(COMMAND_NAMES); do \
		$(BUILD)/sorc help --man $$name >"$$to/share/man/man1/sorc-$$name.1"; \
	done; \
	for file in $(COMPLETIONS); do \
		mkdir -p "$$to/share/$${file%/*}"; \
		$(BUILD)/sorc help --completion $${file%%[-/]*} >"$$to/share/$$file"; \
	done; \
	echo "Installed $$to/bin/sorc"

uninstall:
	$(Q)set -e; to=$(destination); \
	rm -f "$$to/bin/sorc" "$$to/share/man/man1/sorc.1" \
		$(COMMAND_NAMES:%="$$to/share/man/man1/sorc-%.1") $(COMPLETIONS:%="$$to/share/%"); \
	rm -rf "$$to/share/sorc" "$$to/share/doc/sorc" "$$to/share/vim/vimfiles/pack/sorc"

# It lists the tree rather than ask git, so an unpacked archive can make one too.
DIST_FILES := .ci .clang-format .clang-tidy .gitignore LICENSE Makefile README.md \
	$(sort $(PARTS) cli docs editor examples firmware sdk tests)
TAR ?= tar
# GNU tar and the BSD tar of macOS spell this differently.
OWNED_BY_ROOT = --numeric-owner \
	$(if $(findstring GNU,$(shell $(TAR) --version)),--owner=0 --group=0,--uid 0 --gid 0)
dist:
	$(Q)rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist/sorc-$(VERSION)
	$(Q)cp -Rp $(DIST_FILES) $(BUILD)/dist/sorc-$(VERSION)
	$(Q)cd $(BUILD)/dist && find sorc-$(VERSION) ! -type d | LC_ALL=C sort | \
		$(TAR) -czf ../sorc-$(VERSION).tar.gz $(OWNED_BY_ROOT) -T -
	$(Q)rm -rf $(BUILD)/dist
	@echo $(BUILD)/sorc-$(VERSION).tar.gz
