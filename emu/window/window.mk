# SDL2 gives only its headers here; the library is loaded when a window is opened. SDL=no leaves the
# window out, as a machine without those headers does.
SDL ?= $(if $(shell pkg-config --exists sdl2 2>/dev/null && echo found),yes,no)
ifeq ($(SDL),no)
LIBRARY_SOURCES := $(filter-out emu/window/%,$(LIBRARY_SOURCES))
else
PROJECT_FLAGS += -DSORC_SDL $(call system_headers,sdl2)
endif

# Whatever asks about SORC_SDL is rebuilt when the choice changes.
$(BUILD)/sdl-$(SDL).choice:
	@mkdir -p $(@D) && rm -f $(BUILD)/sdl-*.choice && touch $@
.PHONY: $(if $(wildcard $(BUILD)/sdl-$(SDL).choice),,$(BUILD)/sdl-$(SDL).choice)
$(call objects,emu/host/display.c tests/emu/host/window_events_test.c): $(BUILD)/sdl-$(SDL).choice
