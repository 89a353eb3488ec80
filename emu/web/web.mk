# The emulator for web pages. The sanitized and fuzzing builds lie within the plain one, and share it.
WEB_BUILD := $(patsubst %/fuzz,%,$(BUILD:%/sanitize=%))/web
# WASI_SYSROOT is for a wasi-libc that clang does not find.
WASM_CC ?= clang
WASM_TARGET := --target=wasm32-wasi $(if $(WASI_SYSROOT),--sysroot='$(WASI_SYSROOT)')
# The compiler's own run-time library is a package apart, which Debian 12's wasi-libc can do without.
WASM_RUNTIME = $(wildcard $(shell $(WASM_CC) $(WASM_TARGET) -print-libgcc-file-name 2>/dev/null))
WASM_LINK := $(WASM_CC) $(WASM_TARGET) -nostdlib -Wl,--no-entry
# The player's calls that may need that library.
WASM_CALLS := vsnprintf calloc clock_gettime
# $(call wasm_try,COMMAND) is not empty if the command builds an empty source.
wasm_try = $(shell $(1) -x c /dev/null -o /dev/null 2>/dev/null && echo yes)
WASM_TOOLS := clang, lld and wasi-libc
ifneq ($(origin WEB),command line)
WEB := $(or $(call wasm_try,$(WASM_LINK) -include stdlib.h \
	$(WASM_CALLS:%=-Xlinker --export=%) -lc $(WASM_RUNTIME)),no)
ifneq ($(and $(filter no,$(WEB)),$(call wasm_try,$(WASM_CC) $(WASM_TARGET) -c)),)
WASM_TOOLS := $(or $(strip $(if $(call wasm_try,$(WASM_LINK)),,lld) \
	$(if $(call wasm_try,$(WASM_CC) $(WASM_TARGET) -include wasi/api.h -c),,wasi-libc)), \
	the run-time library of clang for wasm32)
endif
endif

PLAYER_SOURCES := $(addprefix emu/web/,player.c bundle.c shrink.c) \
	$(patsubst %,emu/host/%.c,display host_keys live_keys pace scaler tape_deck) \
	$(addprefix emu/devices/,joystick.c speaker.c) \
	$(filter-out $(addprefix emu/cpu/,phrases_% handlers.c skips.c bulk.c),$(CORE_SOURCES))
PLAYER_OBJECTS := $(PLAYER_SOURCES:%.c=$(WEB_BUILD)/%.o)

$(WEB_BUILD)/%.o: %.c | $(BUILD)/gen/common/sorcerer_inc.h
	$(call step,WASM)
	$(Q)$(WASM_CC) $(WASM_TARGET) -std=gnu11 -D_XOPEN_SOURCE=700 -DZ80_STEPS_ONLY -DNDEBUG -I. \
		-isystem $(BUILD)/gen -Os -mbulk-memory -Wall $(if $(STRICT),-Werror) -MD -MP -c -o $@ $<

$(WEB_BUILD)/player.wasm: $(PLAYER_OBJECTS)
	$(call step,LINK)
	$(Q)$(WASM_LINK) -Wl,--export-dynamic,--export=malloc,--export=free,--strip-all \
		-Wl,--compress-relocations,--stack-first,-z,stack-size=1048576 -o $@ $^ -lc $(WASM_RUNTIME)

# Each choice has a file of its own, made anew when the choice changes, so that it is embedded.
$(WEB_BUILD)/player-yes.gz: $(WEB_BUILD)/player.wasm
	$(call step,GZIP)
	$(Q)rm -f $(@D)/player-no.gz && gzip -9n <$< >$@
$(WEB_BUILD)/player-no.gz:
	@mkdir -p $(@D) && rm -f $(@D)/player-yes.gz && : >$@
.PHONY: $(if $(wildcard $(WEB_BUILD)/player-$(WEB).gz),,$(WEB_BUILD)/player-$(WEB).gz)
$(eval $(call embed,web_player,$(WEB_BUILD)/player-$(WEB).gz))
ifeq ($(WEB),no)
MISSING_LIBRARIES += WebAssembly ($(WASM_TOOLS))
endif
-include $(wildcard $(PLAYER_OBJECTS:.o=.d))

# In the order of their use, since they are joined into one script.
PAGE_SCRIPTS := $(patsubst %,emu/web/page/%.js,elements gunzip machine picture sound keys touch_keys game_pad main)
$(BUILD)/gen/page.html: emu/web/join_page.awk emu/web/page/style.css $(PAGE_SCRIPTS) emu/web/page/index.html
	$(call step,JOIN)
	$(Q)awk -f $^ >$@
$(eval $(call embed,web_page,$(BUILD)/gen/page.html))

# These use the tools of editor/vscode/vscode.mk. The tests are copied to where Node's types lie.
WEB_TEST_SCRIPTS := $(wildcard tests/emu/web/*.js tests/bench/*.js)
WEB_CHECKED := $(wildcard emu/web/page/*.js emu/web/page/*.css) $(WEB_TEST_SCRIPTS)
.PHONY: check-web format-web
check-web: $(BUILD)/vscode/installed
	$(Q)$(call biome,$(WEB_CHECKED))
	$(Q)$(VSCODE_TOOLS)/tsc --project emu/web/page
	$(Q)rm -rf $(VSCODE)/web && mkdir $(VSCODE)/web
	$(Q)$(TAR) -cf - $(WEB_TEST_SCRIPTS) | $(TAR) -xf - -C $(VSCODE)/web
	$(Q)sed 's/"\*.js"/"tests"/' editor/vscode/tsconfig.json >$(VSCODE)/web/tsconfig.json
	$(Q)$(VSCODE_TOOLS)/tsc --project $(VSCODE)/web

format-web: $(BUILD)/vscode/installed
	$(Q)$(call biome,$(WEB_CHECKED)) --write
