# The toolchain of the wasm build. It installs Emscripten and the npm packages into the project if they are missing.
cmake_path(GET CMAKE_CURRENT_LIST_DIR PARENT_PATH snapyard_root)
get_property(snapyard_trying GLOBAL PROPERTY IN_TRY_COMPILE)
if(NOT snapyard_trying)
  execute_process(COMMAND bash "${snapyard_root}/tools/setup/web.sh" COMMAND_ERROR_IS_FATAL ANY)
endif()
file(STRINGS "${snapyard_root}/.deps/emscripten.path" snapyard_emscripten ENCODING UTF-8)
include("${snapyard_emscripten}/cmake/Modules/Platform/Emscripten.cmake")
find_program(SNAPYARD_NODE node HINTS "${snapyard_root}/.deps/bin" REQUIRED NO_CMAKE_FIND_ROOT_PATH)
