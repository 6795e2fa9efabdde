# The short commands. Each sets up what it lacks, and is quick when there is nothing to do.
export PATH := $(or $(SNAPYARD_DEPS),$(CURDIR)/.deps)/bin:$(PATH)

.NOTPARALLEL:
.PHONY: run site cli test unit bench lint format clean native-tools web-tools

run: site
	@node tools/site/serve.js

site: web-tools build/fonts/icons.hpp
	@tools/build.sh wasm app core
	@tools/site/build.sh

cli: native-tools
	@tools/build.sh native snapyard

# The everyday loop: the native tests alone.
unit: web-tools build/fonts/icons.hpp
	@tools/build.sh native snapyard unit_tests
	build/native/unit_tests --gtest_brief=1

test: unit site
	@tools/build.sh sanitize unit_tests
	build/sanitize/unit_tests --gtest_brief=1
	@tools/setup/system.sh 'chromium|chromium-browser|google-chrome:chromium'
	node --test --test-reporter=spec --test-concurrency=1 tests/programs/*.test.js tests/browser/*.test.js

bench: site
	@tools/build.sh native snapyard benchmarks
	@tools/build.sh wasm benchmarks
	@tools/setup/system.sh 'chromium|chromium-browser|google-chrome:chromium'
	@node tests/bench/report.js

lint: web-tools build/fonts/icons.hpp
	@tools/lint.sh

format:
	@tools/lint.sh --fix-format

clean:
	rm -rf build

native-tools:
	@tools/setup/system.sh 'c++:g++' cmake curl xz:xz-utils
	@tools/setup/libraries.sh

web-tools: native-tools
	@tools/setup/emscripten.sh
	@tools/setup/node.sh

build/fonts/icons.hpp: assets/icons.txt tools/site/fonts.js package-lock.json
	node tools/site/fonts.js build/fonts
