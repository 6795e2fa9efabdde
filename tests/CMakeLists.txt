add_subdirectory(bench)
if(NOT EMSCRIPTEN)
  add_subdirectory(unit)
endif()
