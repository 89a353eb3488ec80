# Like the CPU's own handlers, these are over a thousand small functions. With every sanitizer they
# take six times as long to compile, so only the bounds of their arrays are checked.
HANDLER_OBJECTS += $(call objects,inspect/fast/handlers.c)
$(call objects,inspect/fast/handlers.c): $(HANDLER_NEEDS)
$(call objects,inspect/fast/handlers.c): TUNING += $(HANDLER_TUNING) \
	-fno-sanitize=$(POINTER_CHECKS),address,shift,signed-integer-overflow,bool,enum
# Two counts that are added to as one vector would wait for the stores before them.
$(call objects,inspect/fast/follow.c inspect/analysis/profile.c inspect/analysis/call_stack.c): TUNING += -fno-tree-vectorize
