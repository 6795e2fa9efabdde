add_executable(benchmarks EXCLUDE_FROM_ALL)
snapyard_sources(benchmarks)
target_link_libraries(benchmarks PRIVATE snapyard_core snapyard_recast snapyard_benchmark)
# Its files share private names, so they are compiled apart.
set_target_properties(benchmarks PROPERTIES UNITY_BUILD OFF RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
if(EMSCRIPTEN)
  set_target_properties(benchmarks PROPERTIES SUFFIX .cjs)
  target_link_options(benchmarks PRIVATE -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=1MB -sNODERAWFS -sEXIT_RUNTIME)
endif()
