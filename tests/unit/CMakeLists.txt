# The tests run from the project's root, where they find tests/frozen and docs.
add_library(test_support STATIC)
snapyard_sources(test_support support)
snapyard_precompile(test_support <gtest/gtest.h>)
target_link_libraries(test_support PUBLIC snapyard_core snapyard_recast snapyard_googletest)

# The core alone.
add_executable(core_tests)
snapyard_sources(core_tests core graph inspection navigation search snap tiles)
snapyard_precompile(core_tests <gtest/gtest.h>)
target_link_libraries(core_tests PRIVATE test_support)

# The whole app, without a window.
add_executable(web_tests)
snapyard_sources(web_tests web)
snapyard_precompile(web_tests <gtest/gtest.h> <imgui.h> <imgui_internal.h>)
target_link_libraries(web_tests PRIVATE test_support snapyard_web)

foreach(target core_tests web_tests)
  # The tests spend their time in the core, so their own code is not worth optimising.
  target_compile_options(${target} PRIVATE -O0)
endforeach()
set_target_properties(core_tests web_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
