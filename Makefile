# Short cuts that first install missing packages. The build itself is CMake's, and installs none.

BUILD = build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS =
BENCH_FLAGS =
FUZZ_SECONDS = 60
FUZZ_TARGETS =

SETUP = tools/setup/install-packages
# Ninja is faster, but a folder that is already configured keeps its generator.
GENERATOR = $$(test -f $(BUILD)/CMakeCache.txt || ! command -v ninja >/dev/null || echo -GNinja)
CONFIGURE = cmake -S . -B $(BUILD) $(GENERATOR) --log-level=WARNING $(CMAKE_FLAGS)
COMPILE = cmake --build $(BUILD) --parallel $(JOBS)
# The command alone must not need the packages of the tests.
TESTS_IF_POSSIBLE = $$(test -z "$$(GLYPHWIRE_NO_INSTALL=1 $(SETUP) test 2>&1)" || \
                       echo -DGLYPHWIRE_TESTS=OFF)

MAKEFLAGS += --no-print-directory
.NOTPARALLEL:
.PHONY: all demo test lint firmware arduino bench fuzz everything clean

all:
	@$(SETUP) build
	@$(CONFIGURE) $(TESTS_IF_POSSIBLE)
	@$(COMPILE) --target product

demo: all
	@tools/demo $(BUILD)

everything:
	@$(SETUP) build test
	@$(CONFIGURE) -DGLYPHWIRE_TESTS=ON
	@$(COMPILE)

test: everything
	@ctest --test-dir $(BUILD) --parallel $(JOBS) --output-on-failure

lint: everything
	@$(SETUP) lint firmware
	@.ci/lint $(BUILD) $(JOBS)

firmware: all
	@$(SETUP) test firmware
	@tests/firmware/check.py $(BUILD)

arduino:
	@$(SETUP) build test arduino
	@$(CONFIGURE) -DGLYPHWIRE_TESTS=ON
	@$(COMPILE) --target arduino_library arduino_runners
	@tests/arduino/check.py $(BUILD)

bench: all
	@$(SETUP) test firmware $(if $(BENCH_FLAGS),,bench $$(command -v npm >/dev/null || echo npm))
	@tests/bench/bench.py $(BUILD) $(BENCH_FLAGS)

fuzz:
	@$(SETUP) build test fuzz
	@cmake -S . -B $(BUILD)/fuzz -GNinja --log-level=WARNING -DCMAKE_C_COMPILER=clang \
	    -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS=-O1 -DGLYPHWIRE_SANITIZE=ON -DGLYPHWIRE_FUZZ=ON
	@cmake --build $(BUILD)/fuzz --parallel $(JOBS) --target fuzzers
	@tests/fuzz/run $(BUILD)/fuzz $(FUZZ_SECONDS) $(FUZZ_TARGETS)

clean:
	rm -rf $(BUILD)
