# Short cuts that first install missing packages. The build itself is CMake's, and installs none.

BUILD ?= build
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
CMAKE_FLAGS ?=

SETUP = tools/setup/install-packages
# Ninja is faster, but a folder that is already configured keeps its generator.
GENERATOR = $$(test -f $(BUILD)/CMakeCache.txt || ! command -v ninja >/dev/null || echo -GNinja)
CONFIGURE = cmake -S . -B $(BUILD) $(GENERATOR) --log-level=WARNING $(CMAKE_FLAGS)
COMPILE = cmake --build $(BUILD) --parallel $(JOBS)

MAKEFLAGS += --no-print-directory
.NOTPARALLEL:
.PHONY: all test clean

all:
	@$(SETUP) build
	@$(CONFIGURE) $$(test -f $(BUILD)/CMakeCache.txt || echo -DGLYPHWIRE_TESTS=OFF)
	@$(COMPILE) --target glyphwire

test:
	@$(SETUP) build test
	@$(CONFIGURE) -DGLYPHWIRE_TESTS=ON
	@$(COMPILE)
	@ctest --test-dir $(BUILD) --parallel $(JOBS) --output-on-failure

clean:
	rm -rf $(BUILD)
