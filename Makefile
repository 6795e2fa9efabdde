# The short commands. Each sets up what it lacks, and is quick when there is nothing to do.
export PATH := $(or $(SNAPYARD_DEPS),$(CURDIR)/.deps)/bin:$(PATH)

.NOTPARALLEL:
.PHONY: run site cli package test unit fuzz bench lint format clean native-tools web-tools

run: site
	@node tools/site/serve.js

site: web-tools build/fonts/icons.hpp
	@tools/build.sh wasm app core
	@tools/site/build.sh

cli: native-tools
	@tools/build.sh native snapyard

package: cli site
	@tools/package.sh

# The everyday loop: the native tests alone.
unit: web-tools build/fonts/icons.hpp
	@tools/build.sh native snapyard core_tests web_tests
	build/native/core_tests --gtest_brief=1
	build/native/web_tests --gtest_brief=1

test: unit package
	@tools/build.sh sanitize core_tests web_tests fuzz
	@tools/test-in-shards.sh build/sanitize/core_tests
	@tools/test-in-shards.sh build/sanitize/web_tests
	@tools/setup/browsers.sh
	node --test --test-reporter=spec --test-concurrency=2 tests/programs/*.test.js
	node --test --test-reporter=spec --test-concurrency=1 tests/browser/*.test.js

# SECONDS_EACH=60 shortens it, and READERS="link kit" picks some.
fuzz: web-tools cli build/fonts/icons.hpp
	@tools/build.sh sanitize fuzz
	@node tests/fuzz/run.js $(or $(SECONDS_EACH),600) $(READERS)

bench: site
	@tools/build.sh native snapyard benchmarks
	@tools/build.sh wasm benchmarks
	@tools/setup/system.sh 'chromium|chromium-browser|google-chrome:chromium' /usr/bin/time:time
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
