cmake_minimum_required(VERSION 3.22)
project(snapyard VERSION 0.1.0 LANGUAGES C CXX)

option(SNAPYARD_DEVELOP "Also build the tests and benchmarks" OFF)
# Only in CI, so that a newer compiler's warning never stops a visitor's build.
if(PROJECT_IS_TOP_LEVEL)
  option(SNAPYARD_WERROR "Treat warnings as errors" $ENV{CI})
endif()
option(SNAPYARD_BATCH "Compile sources several at a time, with precompiled headers" ON)
option(SNAPYARD_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
set(SNAPYARD_DEPS "${PROJECT_SOURCE_DIR}/.deps" CACHE PATH "Where tools/setup puts what it fetches")

# Inside another project, as with FetchContent, nothing else has fetched the libraries.
if(NOT PROJECT_IS_TOP_LEVEL)
  execute_process(COMMAND "${CMAKE_COMMAND}" -E env "SNAPYARD_DEPS=${SNAPYARD_DEPS}" bash
                          "${PROJECT_SOURCE_DIR}/tools/setup/libraries.sh" COMMAND_ERROR_IS_FATAL ANY)
endif()

include(cmake/flags.cmake)
include(cmake/sources.cmake)
include(cmake/libraries.cmake)
include(cmake/embed.cmake)

add_subdirectory(core)
target_compile_features(snapyard_core PUBLIC cxx_std_20)
# The core's headers have inline geometry, and the linker may keep a caller's copy of it.
target_compile_options(snapyard_core INTERFACE -ffp-contract=off)
if(SNAPYARD_SANITIZE)
  # The tests spend their time in the core. Its counters guide the fuzzer; tracing comparisons too would cost far more.
  target_compile_options(snapyard_core PRIVATE -O1 -fsanitize-coverage=inline-8bit-counters,pc-table)
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT EMSCRIPTEN)
  add_subdirectory(shell/cli)
  include(cmake/install.cmake)
endif()
if(EMSCRIPTEN OR SNAPYARD_DEVELOP)
  add_subdirectory(web)
  add_subdirectory(shell/page)
endif()
if(SNAPYARD_DEVELOP)
  add_subdirectory(tests)
endif()
