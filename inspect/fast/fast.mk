# Like the CPU's own handlers, these are over a thousand small functions.
$(call objects,inspect/fast/handlers.c): TUNING += $(HANDLER_TUNING)
# Two counts that are added to as one vector would wait for the stores before them.
$(call objects,inspect/fast/follow.c inspect/analysis/profile.c inspect/analysis/call_stack.c): TUNING += -fno-tree-vectorize
