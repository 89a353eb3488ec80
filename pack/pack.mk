# The decoder's loops are written to be vectorized, which -O2 does only in part.
$(BUILD)/obj/pack/audio/%.o: TUNING := $(if $(filter -O2,$(CFLAGS)),-O3) -fno-math-errno -fno-trapping-math
