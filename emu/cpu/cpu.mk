# Thousands of small handlers: full debug information would double the time that they take.
$(BUILD)/obj/emu/cpu/handlers.o: TUNING += $(if $(filter -g,$(CFLAGS)),-g1)

# Only -O2 and above are sure to make tail calls, and a sanitizer may undo them.
ifneq ($(filter -fsanitize=%,$(CFLAGS))$(if $(filter -O2 -O3,$(lastword $(filter -O%,$(CFLAGS)))),,plain),)
$(BUILD)/obj/emu/cpu/run.o: TUNING += -DZ80_SHORT_SLICES
endif
