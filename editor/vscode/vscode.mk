# Only these goals need Node. npm works on a copy of the extension, so the sources stay clean.
VSCODE := $(BUILD)/vscode
VSCODE_TOOLS := '$(abspath $(VSCODE))'/node_modules/.bin
VSCODE_SCRIPTS := editor/vscode/extension.js tests/interop/vscode_driver.js
VSIX := $(BUILD)/sorc-$(VERSION).vsix

$(VSCODE)/installed: editor/vscode/package.json editor/vscode/package-lock.json
	$(call step,NPM)
	@command -v npm >/dev/null || { echo 'error: the extension needs Node 20 or later, with npm' >&2; exit 1; }
	$(Q)cp $^ $(@D) && cd $(@D) && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error
	@touch $@

$(VSIX): $(VSCODE)/installed editor/vscode/extension.js $(wildcard editor/vscode/syntaxes/*) LICENSE
	$(call step,VSIX)
	$(Q)rm -rf $(VSCODE)/packed && mkdir $(VSCODE)/packed && touch $(VSCODE)/packed/.vscodeignore
	$(Q)cp -R editor/vscode/package.json editor/vscode/syntaxes LICENSE $(VSCODE)/packed
	$(Q)cp editor/vscode/extension.js $(VSCODE)
	$(Q)cd $(VSCODE) && $(VSCODE_TOOLS)/esbuild extension.js --bundle --platform=node --external:vscode \
		--minify --log-level=warning --outfile=packed/extension.js
	$(Q)cd $(VSCODE) && npm ls --omit=dev --all --parseable | sed 1d | while read -r package; do \
		printf '\n==== %s\n\n' "$${package##*/}" && cat "$$package"/[Ll][Ii][Cc][Ee][Nn]* || exit; \
	done >packed/ThirdPartyNotices.txt
	$(Q)cd $(VSCODE)/packed && $(VSCODE_TOOLS)/vsce package --no-dependencies \
		--allow-missing-repository --out ../../$(@F) >/dev/null

.PHONY: vsix check-vscode format-vscode
vsix: $(VSIX)
	@echo $(VSIX)

# $(call biome,FILES) lints them, and checks their format.
biome = cd editor/vscode && $(VSCODE_TOOLS)/biome check --error-on-warnings $(addprefix ../../,$(1))
check-vscode: $(VSCODE)/installed
	$(Q)$(call biome,$(VSCODE_SCRIPTS))
	$(Q)cp $(VSCODE_SCRIPTS) editor/vscode/tsconfig.json $(VSCODE)
	$(Q)$(VSCODE_TOOLS)/tsc --project $(VSCODE)

format-vscode: $(VSCODE)/installed
	$(Q)$(call biome,$(VSCODE_SCRIPTS)) --write
