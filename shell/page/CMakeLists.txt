# The one wasm module of the page and its workers. Natively it is only compiled, so that the linter covers it.
file(GLOB sources CONFIGURE_DEPENDS *.cpp app/*.cpp)
if(EMSCRIPTEN)
  add_executable(app ${sources})
else()
  add_library(app OBJECT ${sources})
endif()
snapyard_warnings(app)
target_link_libraries(app PRIVATE snapyard_web)
snapyard_fetch(sdl2)
target_include_directories(app SYSTEM PRIVATE "${snapyard_sdl2_SOURCE_DIR}/include")
if(NOT EMSCRIPTEN)
  return()
endif()

set(imports "${CMAKE_CURRENT_SOURCE_DIR}/bridge-imports.js")
set_target_properties(app PROPERTIES SUFFIX .cjs LINK_DEPENDS "${imports}")
snapyard_small(app)
snapyard_split(app)
target_link_libraries(app PRIVATE snapyard_imgui_backends)
target_link_options(app PRIVATE --js-library=${imports} -sMODULARIZE -sEXPORTED_FUNCTIONS=_snapyardInbox,_snapyardCall
                    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
add_dependencies(app sdl2_port)
add_custom_target(site ALL COMMENT "Putting the site together in build/site" VERBATIM
                  COMMAND "${SNAPYARD_NODE}" "${PROJECT_SOURCE_DIR}/tools/site/build.js" "${FETCHCONTENT_BASE_DIR}"
                          "${EMSCRIPTEN_ROOT_PATH}")
add_dependencies(site app_parts)
