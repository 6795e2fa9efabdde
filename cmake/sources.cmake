# Most of a source's compile time goes on library headers. So those are precompiled, and the sources of a folder are
# compiled several at a time. With SNAPYARD_BATCH off every source stands alone, which shows a missing include.
function(snapyard_compile target)
  target_sources(${target} PRIVATE ${ARGN})
  snapyard_warnings(${target})
  set(sources_per_batch 8)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SNAPYARD_BATCH} UNITY_BUILD_MODE GROUP)
  foreach(source IN LISTS ARGN)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${PROJECT_SOURCE_DIR}" OUTPUT_VARIABLE path)
    cmake_path(GET path PARENT_PATH folder)
    string(MAKE_C_IDENTIFIER "${folder}" folder)
    list(LENGTH sources_in_${folder} earlier)
    list(APPEND sources_in_${folder} "${source}")
    math(EXPR batch "${earlier} / ${sources_per_batch}")
    set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${folder}_${batch})
  endforeach()
endfunction()

# Precompiles the headers that nearly every source includes, and any that follow the target's name.
function(snapyard_precompile target)
  if(SNAPYARD_BATCH)
    target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <functional> <map> <memory> <numeric>
                              <optional> <set> <span> <string> <variant> <vector> <glm/common.hpp> <glm/geometric.hpp>
                              <glm/vec2.hpp> <glm/vec3.hpp> <nlohmann/json.hpp> ${ARGN})
    # Without the time in it, a precompiled header can come from the compiler cache.
    target_compile_options(${target} PRIVATE "$<$<CXX_COMPILER_ID:Clang,AppleClang>:SHELL:-Xclang -fno-pch-timestamp>")
  endif()
endfunction()

# Builds a target from every .cpp file in and below the given folders, or the current one.
function(snapyard_sources target)
  set(patterns ${ARGN})
  list(TRANSFORM patterns APPEND /*.cpp)
  if(NOT patterns)
    set(patterns *.cpp)
  endif()
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
  snapyard_compile(${target} ${sources})
endfunction()

# Makes TARGET-first.wasm and TARGET-later.wasm of a wasm module, as the target TARGET_parts. A pattern may follow, for
# the names of more functions that come later. The module keeps its names, and is optimised only once it is split.
function(snapyard_split target)
  target_link_options(${target} PRIVATE -O1 --profiling-funcs --no-entry -sENVIRONMENT=web,worker -sFILESYSTEM=0
                      -sEXPORTED_RUNTIME_METHODS=HEAPU8 -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=1MB -sDYNAMIC_EXECUTION=0)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
  set(tool "${PROJECT_SOURCE_DIR}/tools/split-wasm.js")
  set(stem "${PROJECT_BINARY_DIR}/${target}")
  add_custom_command(OUTPUT "${stem}-first.wasm" "${stem}-later.wasm" DEPENDS ${target} "${tool}" VERBATIM
                     COMMENT "Splitting and optimising ${target}.wasm"
                     COMMAND "${SNAPYARD_NODE}" "${tool}" "${EMSCRIPTEN_ROOT_PATH}" "${stem}.wasm" ${ARGN})
  add_custom_target(${target}_parts DEPENDS "${stem}-first.wasm")
endfunction()
