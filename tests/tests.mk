# A file's name says what it is: NAME_test.c and NAME_test.sh are tests, NAME_tool.c is a program
# that a script uses, and NAME_fuzz.c is a fuzzer. Any other C file is shared among them.
TEST_SOURCES := $(filter-out $(LEFT_OUT_FOLDERS:=%),$(call files,tests,*.c))
TEST_SUPPORT := $(filter-out %_test.c %_tool.c %_fuzz.c,$(TEST_SOURCES))
SUITES := tests/compat tests/conformance tests/interop tests/bench
in_suite = $(filter $(1)/%,$(2))
outside_suites = $(filter-out $(SUITES:=/%),$(1))
TOOLS := $(patsubst %.c,$(BUILD)/%,$(filter %_tool.c,$(TEST_SOURCES)))
SUITE_TOOLS := $(filter $(SUITES:%=$(BUILD)/%/%),$(TOOLS))
TEST_TOOLS := $(filter-out $(SUITE_TOOLS),$(TOOLS))

# ONLY=text picks the tests whose path holds it.
picked = $(foreach path,$(1),$(if $(findstring $(or $(ONLY),tests/),$(path)),$(path)))
UNIT_TESTS := $(call picked,$(patsubst %.c,$(BUILD)/%,$(filter %_test.c,$(TEST_SOURCES))))
SCRIPT_TESTS := $(call picked,$(filter-out $(LEFT_OUT_FOLDERS:=%),$(call files,tests,*_test.sh)))
RUN_TESTS = BUILD='$(abspath $(BUILD))' VECTORS='$(abspath $(VECTORS))' bash tests/support/run.sh

PROJECT_FLAGS += $(call system_headers,cmocka)
TEST_LIBRARIES = $(call ask_pkg_config,--libs sndfile cmocka)

$(BUILD)/tests/support.a: $(call objects,$(TEST_SUPPORT))
	$(call step,AR)
	$(Q)rm -f $@ && $(AR) qcs $@ $^

$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $(BUILD)/tests/support.a $(BUILD)/libsorc.a
	$(call step,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES) $(TEST_LIBRARIES) $(PEER_LIBRARIES)

# The CPU's handlers may have been compiled for that.
$(BUILD)/tests/%: LDFLAGS += $(FIXED_ADDRESS)
$(BUILD)/tests/bench/z80ex%: PEER_LIBRARIES := -lz80ex

.PHONY: test conformance interop bench sanitize format check-format tidy
# For the test that compiles all the headers together.
test: export COMPILER = $(CC) $(PROJECT_FLAGS) $(CPPFLAGS)
export LEFT_OUT_FOLDERS
test: all $(UNIT_TESTS) $(TEST_TOOLS)
	@$(RUN_TESTS) $(UNIT_TESTS) $(call outside_suites,$(SCRIPT_TESTS))

conformance: all $(TEST_TOOLS) $(call in_suite,$(BUILD)/tests/conformance,$(TOOLS))
	@test -d '$(VECTORS)' || { echo 'error: no folder $(VECTORS); give VECTORS=DIR' >&2; exit 1; }
	@$(RUN_TESTS) --verbose $(call in_suite,tests/conformance,$(SCRIPT_TESTS))

interop: all $(TEST_TOOLS) $(call in_suite,$(BUILD)/tests/interop,$(TOOLS))
	@$(RUN_TESTS) --verbose $(call in_suite,tests/interop,$(SCRIPT_TESTS))

# The commit that a test's memory and a plain run's speed are held to. BASELINE=PATH names a sorc
# that is built already.
BASELINE_COMMIT := 09512ca
export BASELINE ?= $(abspath $(BUILD))/baseline/build/sorc
$(abspath $(BUILD))/baseline/build/sorc:
	@rm -rf $(BUILD)/baseline
	$(call step,GIT)
	$(Q)git archive $(BASELINE_COMMIT) | $(TAR) -xf - -C $(BUILD)/baseline
	$(Q)$(MAKE) -s -C $(BUILD)/baseline BUILD=build V=1 all

bench: all $(if $(filter tests/bench/cpu%,$(SCRIPT_TESTS)),$(BASELINE)) $(TEST_TOOLS) $(call in_suite,$(BUILD)/tests/bench,$(TOOLS))
	@$(RUN_TESTS) --verbose --serial $(call in_suite,tests/bench,$(SCRIPT_TESTS))

include tests/compat/compat.mk

SANITIZERS := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
# Not strict, because the added checks draw false warnings of conversions.
sanitize:
	@SANITIZED=1 $(MAKE) STRICT= BUILD=$(BUILD)/sanitize CFLAGS='-O1 -g1 $(SANITIZERS)' test

C_FILES := $(call files,$(PARTS) cli firmware tests,*.[ch])
# C for the Sorcerer is formatted too, but only SDCC can compile it.
FORMATTED_FILES := $(C_FILES) $(call files,sdk examples,*.[ch])
format:
	@clang-format -i $(FORMATTED_FILES)

check-format:
	@clang-format --dry-run --Werror $(FORMATTED_FILES)

# Nearly all of tidy's time goes on the few functions that use up the path analyzer's steps.
TIDY_STEPS ?= 90000
TIDY_FLAGS = $(PROJECT_FLAGS) -Xclang -analyzer-config -Xclang max-nodes=$(TIDY_STEPS)
# A file is checked again whenever its object is rebuilt.
tidy: $(patsubst %.c,$(BUILD)/tidy/%.ok,$(foreach file,$(filter %.c,$(C_FILES)),$(if $(findstring $(or $(ONLY),/),$(file)),$(file))))
$(BUILD)/tidy/%.ok: %.c $(BUILD)/obj/%.o .clang-tidy
	$(call step,TIDY)
	$(Q)clang-tidy --quiet $(TIDY_OPTIONS) $< -- $(TIDY_FLAGS) >$@.log 2>&1 || { grep -A2 'error' $@.log; exit 1; }
	@touch $@

FUZZ_SECONDS ?= 180
FUZZERS := $(call picked,$(patsubst %.c,%,$(filter %_fuzz.c,$(TEST_SOURCES))))
FUZZ_COVERAGE := -fsanitize=fuzzer-no-link -fsanitize-coverage-ignorelist=tests/fuzz/untraced.txt
.PHONY: fuzz
fuzz: all
	@$(MAKE) STRICT= BUILD=$(BUILD)/fuzz CC=clang CFLAGS='-O1 -g1 $(SANITIZERS) $(FUZZ_COVERAGE)' \
		$(FUZZERS:%=$(BUILD)/fuzz/%)
	@BUILD='$(abspath $(BUILD))' bash tests/fuzz/run.sh $(FUZZ_SECONDS) $(notdir $(FUZZERS))
$(BUILD)/tests/fuzz/%: PEER_LIBRARIES := -fsanitize=fuzzer
