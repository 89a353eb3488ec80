# The decoder's loops are written to be vectorized, which -O2 does only in part.
$(BUILD)/obj/pack/audio/%.o: TUNING := $(if $(filter -O1 -O2,$(CFLAGS)),-O3) \
	-fno-math-errno -fno-trapping-math

# A fuzzer runs only where it was built. Tracing the decoder's comparisons would teach it nothing,
# and take most of its time.
ifneq ($(findstring fuzzer,$(CFLAGS)),)
# In some virtual machines, clang cannot tell what the processor is.
THIS_PROCESSOR := $(if $(filter x86_64-%,$(TARGET)),$(shell \
	$(CC) -march=native -fsyntax-only -x c /dev/null 2>/dev/null && echo -march=native))
$(BUILD)/obj/pack/audio/%.o: TUNING += -fno-sanitize-coverage=trace-cmp $(THIS_PROCESSOR)
# In a fuzzer's own mode, clang keeps a branch for each least or greatest of two numbers. These files
# are mostly such arithmetic, so they get the counters without that mode. The sanitizers stay.
AUDIO_ARITHMETIC := $(addprefix pack/audio/,balance bit_clock demodulator_300 demodulator_1200 \
	diagnose echo equalizer framing lane levels resample math/convolver math/dsp math/fourier)
$(call objects,$(AUDIO_ARITHMETIC)): TUNING += -fno-sanitize=fuzzer-no-link \
	-fsanitize-coverage=inline-8bit-counters,pc-table
# Weighing a block is loops through all 256 values, whose comparisons teach nothing either.
$(call objects,pack/tape/block): TUNING += -fno-sanitize-coverage=trace-cmp
endif
