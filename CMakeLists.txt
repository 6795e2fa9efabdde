cmake_minimum_required(VERSION 3.22)
project(snapyard VERSION 0.1.0 LANGUAGES C CXX)

option(SNAPYARD_DEVELOP "Also build the tests and benchmarks" OFF)
# Only in CI, so that a newer compiler's warning never stops a visitor's build.
option(SNAPYARD_WERROR "Treat warnings as errors" $ENV{CI})
option(SNAPYARD_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
set(SNAPYARD_DEPS "${PROJECT_SOURCE_DIR}/.deps" CACHE PATH "Where tools/setup puts what it fetches")

include(cmake/flags.cmake)
include(cmake/libraries.cmake)
include(cmake/embed.cmake)

add_subdirectory(core)
if(NOT EMSCRIPTEN)
  add_subdirectory(shell/cli)
endif()
if(EMSCRIPTEN OR SNAPYARD_DEVELOP)
  add_subdirectory(web)
  add_subdirectory(shell/page)
endif()
if(SNAPYARD_DEVELOP)
  add_subdirectory(tests)
endif()
