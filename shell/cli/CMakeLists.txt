add_executable(snapyard)
snapyard_sources(snapyard)
snapyard_embed(snapyard schemaAssets "${PROJECT_SOURCE_DIR}/assets/schemas" *.json)
find_package(Threads REQUIRED)
target_link_libraries(snapyard PRIVATE snapyard_core snapyard_cli11 Threads::Threads)
target_compile_definitions(snapyard PRIVATE SNAPYARD_VERSION="${PROJECT_VERSION}")
# The expression keeps Visual Studio from adding a folder for its configuration.
set_target_properties(snapyard PROPERTIES RUNTIME_OUTPUT_DIRECTORY "$<1:${PROJECT_BINARY_DIR}>")
# The argument parser is slow to optimise, and the work is done in the core.
snapyard_unoptimised(snapyard)
