include(GoogleTest)

add_library(test_support STATIC)
snapyard_sources(test_support support)
snapyard_precompile(test_support <gtest/gtest.h>)
target_link_libraries(test_support PUBLIC snapyard_core snapyard_googletest)

function(snapyard_test_program name)
  add_executable(${name})
  snapyard_sources(${name} ${ARGN})
  snapyard_unoptimised(${name})
  target_link_libraries(${name} PRIVATE test_support)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  # Tests run from the project's root, where they find tests/frozen. A suite named ...Long is for `make test-long`.
  set(options WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
  gtest_discover_tests(${name} ${options} TEST_FILTER -*Long.*)
  gtest_discover_tests(${name} ${options} TEST_FILTER *Long.* PROPERTIES LABELS long)
endfunction()

# The core alone.
snapyard_test_program(core_tests core graph inspection learn navigation search snap tiles)
snapyard_precompile(core_tests <gtest/gtest.h>)

# The whole app, without a window.
snapyard_test_program(web_tests web)
snapyard_precompile(web_tests <gtest/gtest.h> <imgui.h> <imgui_internal.h>)
target_link_libraries(web_tests PRIVATE snapyard_web)
