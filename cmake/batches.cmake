# Most of a source's compile time goes on library headers, so a folder's sources are compiled several at a time.
# The developer's native build keeps them apart: an edit then costs one file, a missing include shows, and clang-tidy
# finds each file's flags.
function(snapyard_batch target)
  if(SNAPYARD_DEVELOP AND NOT EMSCRIPTEN AND NOT SNAPYARD_SANITIZE)
    return()
  endif()
  set(sources_per_batch 8)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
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
