# The decoder's loops are written to be vectorized, which -O2 does only in part. Tracing their
# comparisons would teach a fuzzer nothing, and take most of its time.
$(BUILD)/obj/pack/audio/%.o: TUNING := $(if $(filter -O1 -O2,$(CFLAGS)),-O3) \
	-fno-math-errno -fno-trapping-math \
	$(if $(findstring fuzzer,$(CFLAGS)),-fno-sanitize-coverage=trace-cmp)
