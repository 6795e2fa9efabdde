add_executable(snapyard)
snapyard_sources(snapyard)
snapyard_embed(snapyard schemaAssets "${PROJECT_SOURCE_DIR}/assets/schemas" *.json)
target_link_libraries(snapyard PRIVATE snapyard_core snapyard_cli11)
target_compile_definitions(snapyard PRIVATE SNAPYARD_VERSION="${PROJECT_VERSION}")
# The expression keeps Visual Studio from adding a folder for its configuration.
set_target_properties(snapyard PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}>")
if(EMSCRIPTEN)
  # For the npm package.
  set_target_properties(snapyard PROPERTIES SUFFIX .cjs OUTPUT_NAME cli EXCLUDE_FROM_ALL ON)
  target_link_options(snapyard PRIVATE -O1 -sENVIRONMENT=node -sNODERAWFS -sEXIT_RUNTIME -sALLOW_MEMORY_GROWTH
                      -sMAXIMUM_MEMORY=4GB -sSTACK_SIZE=1MB)
  snapyard_small(snapyard)
else()
  find_package(Threads REQUIRED)
  target_link_libraries(snapyard PRIVATE Threads::Threads)
  # The argument parser is slow to optimise, and the work is done in the core.
  snapyard_unoptimised(snapyard)
endif()
