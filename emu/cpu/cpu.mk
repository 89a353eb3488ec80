# The handlers are thousands of small functions, so what each costs to compile matters.
PHRASE_OBJECTS := $(call objects,$(wildcard emu/cpu/phrases_*.c))
HANDLER_OBJECTS := $(PHRASE_OBJECTS) $(call objects,$(addprefix emu/cpu/,handlers.c skips.c step.c))
IDLE_GCC_PASSES := -fno-tree-pta -fno-tree-pre -fno-tree-vrp -fno-gcse -fno-ipa-icf -fno-schedule-insns2
# The host predicts each way out of a handler better if it has a jump of its own.
GCC_LAYOUT := -fno-crossjumping -fno-reorder-blocks-and-partition
HANDLER_TUNING := -g0 -fno-tree-vectorize \
	$(if $(findstring clang,$(shell $(CC) --version)),,$(IDLE_GCC_PASSES) $(GCC_LAYOUT))
# At a fixed address, a handler reaches a table without first loading where that is.
# Such code links nowhere else, so a build that gives the fixed address up compiles it again.
FIXED_MARK := $(BUILD)/obj/fixed_address
ifneq ($(FIXED_ADDRESS),)
HANDLER_TUNING += -fno-pie
HANDLER_NEEDS := | $(FIXED_MARK)
$(FIXED_MARK):
	@mkdir -p $(@D) && touch $@
else ifneq ($(wildcard $(FIXED_MARK)),)
HANDLER_NEEDS := drop-fixed-objects
.PHONY: drop-fixed-objects
drop-fixed-objects:
	@rm -f $(HANDLER_OBJECTS) $(FIXED_MARK)
endif
# The host fetches code a line of its cache at a time.
HANDLER_TUNING += -falign-functions=64
$(HANDLER_OBJECTS): TUNING += $(HANDLER_TUNING)
$(HANDLER_OBJECTS): $(HANDLER_NEEDS)

# step.c has every instruction under every sanitizer. docs/cpu.md says why the handlers have fewer.
POINTER_CHECKS := null,alignment,pointer-overflow,object-size
$(call objects,emu/cpu/handlers.c emu/cpu/skips.c): TUNING += -fno-sanitize=$(POINTER_CHECKS)
# A phrase holds no code that the handlers of single instructions lack.
$(PHRASE_OBJECTS): TUNING += -fno-sanitize=all
$(PHRASE_OBJECTS:$(BUILD)/obj/%.o=$(BUILD)/tidy/%.ok): TIDY_OPTIONS := '--checks=-clang-analyzer-*'

# Only -O2 and above are sure to make tail calls, and a sanitizer may undo them.
OPTIMIZED := $(filter -O2 -O3,$(lastword $(filter -O%,$(CFLAGS))))
ifneq ($(if $(OPTIMIZED),$(filter -fsanitize=%,$(CFLAGS)),unoptimized),)
$(BUILD)/obj/emu/cpu/run.o: TUNING += -DZ80_SHORT_SLICES
endif
