# Short names for the CMake presets and the tools. Each installs what it lacks, and is quick when there is nothing to do.
export PATH := $(CURDIR)/.deps/bin:$(PATH)
cores := $(shell getconf _NPROCESSORS_ONLN)
export CMAKE_BUILD_PARALLEL_LEVEL ?= $(cores)
export CTEST_PARALLEL_LEVEL ?= $(cores)
ifneq ($(shell command -v ninja),)
export CMAKE_GENERATOR ?= Ninja
endif
ifneq ($(shell command -v ccache),)
export CMAKE_C_COMPILER_LAUNCHER ?= ccache
export CMAKE_CXX_COMPILER_LAUNCHER ?= ccache
endif
node_test := node --test --test-reporter=spec --test-concurrency=2

.NOTPARALLEL:
.PHONY: run site cli package unit test test-sanitize test-site test-long fuzz bench lint format clean

run: site
	@node tools/site/serve.js

site: build/wasm/cmake_install.cmake
	cmake --build --preset wasm

cli: build/native/cmake_install.cmake
	cmake --build --preset native --target snapyard

package: cli site
	cmake --build --preset native --target runtime
	cmake --build --preset wasm --target runtime_parts snapyard
	@tools/package.sh

# The everyday loop. ONLY=Navigation runs the tests whose names match.
unit: build/native/cmake_install.cmake
	cmake --build --preset native
	ctest --preset native $(if $(ONLY),-R '$(ONLY)')

test: unit test-sanitize test-site

test-sanitize: cli build/sanitize/cmake_install.cmake
	cmake --build --preset sanitize
	ctest --preset sanitize
	$(node_test) tests/fuzz/*.test.js

test-site: package
	@tools/setup/browsers.sh
	$(node_test) tests/programs/*.test.js tests/browser/*.test.js

# More of the same: many seeds, the long monkey, FetchContent, every sanitiser on every test, and the deep analysis.
test-long: package build/unbatched/cmake_install.cmake build/sanitize-all/cmake_install.cmake
	cmake --build --preset native
	ctest --preset long
	@tools/setup/browsers.sh
	@tools/setup/engines.sh
	$(node_test) tests/long/*.test.js
	cmake --build --preset sanitize-all
	ctest --preset sanitize-all
	cmake --build --preset unbatched
	@tools/lint/tidy.sh --deep

# SECONDS_EACH=60 shortens it, and READERS="link kit" picks some.
fuzz: cli build/sanitize/cmake_install.cmake
	cmake --build --preset sanitize --target fuzz
	@node tests/fuzz/run.js $(or $(SECONDS_EACH),600) $(READERS)

# ONLY=tiles prints the tables whose titles match.
bench: cli site
	cmake --build --preset native --target benchmarks
	cmake --build --preset wasm --target benchmarks
	@tools/setup/system.sh 'chromium|chromium-browser|google-chrome:chromium' /usr/bin/time:time
	@node tests/bench/report.js '$(ONLY)'

lint: build/unbatched/cmake_install.cmake
	@tools/lint/lint.sh

format:
	@tools/setup/node.sh
	@tools/lint/lint.sh --fix-format

clean:
	rm -rf build

# CMake writes this file last, and configures again by itself when it has to.
build/%/cmake_install.cmake:
	@tools/setup/system.sh 'c++:g++' cmake
	@$(if $(filter sanitize%,$*),tools/setup/clang.sh)
	@$(if $(filter unbatched,$*),tools/setup/web.sh)
	cmake --preset $*
