# sorc loads its libraries as it runs (common/library.h), so the build needs only their headers.
# Where the compiler cannot read them, as in many cross builds, the feature is left out.

# $(call has_header,PACKAGE,HEADER) is yes or no.
has_header = $(shell $(CC) $(call system_headers,$(1)) $(CPPFLAGS) $(CFLAGS) \
	-DSDL_DISABLE_IMMINTRIN_H -include $(2) -E -x c /dev/null >/dev/null 2>&1 && echo yes || echo no)

# $(eval $(call optional_library,NAME,PACKAGE,HEADER)) sets NAME to yes or no, unless the command
# line has. With yes, it defines the macro SORC_NAME.
define optional_library
ifneq ($$(origin $(1)),command line)
$(1) := $$(call has_header,$(2),$(3))
endif
ifeq ($$($(1)),no)
MISSING_LIBRARIES += $(2)
else
PROJECT_FLAGS += -DSORC_$(1) $$(call system_headers,$(2))
endif
endef

$(eval $(call optional_library,SNDFILE,sndfile,sndfile.h))
$(eval $(call optional_library,PNG,libpng,png.h))
$(eval $(call optional_library,CURSES,ncursesw,curses.h))
$(eval $(call optional_library,EDIT,libedit,histedit.h))
$(eval $(call optional_library,SDL,sdl2,SDL.h))
$(eval $(call optional_library,JANSSON,jansson,jansson.h))

LEFT_OUT_FOLDERS := $(if $(filter no,$(SDL)),emu/window/) $(if $(filter no,$(CURSES)),emu/terminal/) \
	$(if $(filter no,$(JANSSON)),editor/ tests/editor/)
LIBRARY_SOURCES := $(filter-out $(LEFT_OUT_FOLDERS:=%),$(LIBRARY_SOURCES))

# Each source that asks about those macros is compiled again when the choice changes.
CHOICE := $(BUILD)/gen/libraries-$(SNDFILE)-$(PNG)-$(CURSES)-$(EDIT)-$(SDL)-$(JANSSON).choice
$(CHOICE):
	@mkdir -p $(@D) && rm -f $(@D)/libraries-*.choice && touch $@
.PHONY: $(if $(wildcard $(CHOICE)),,$(CHOICE))
$(call objects,$(shell grep -rlE --include='*.c' 'SORC_(SNDFILE|PNG|CURSES|EDIT|SDL|JANSSON)' \
	$(PARTS) cli tests)): $(CHOICE)
