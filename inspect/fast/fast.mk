# Like the CPU's own handlers, these are over a thousand small functions.
$(call objects,inspect/fast/handlers.c): TUNING += $(HANDLER_TUNING)
