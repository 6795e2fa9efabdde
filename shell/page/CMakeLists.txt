# The page's two wasm modules. Natively they are only compiled, so that the linter covers them.
function(snapyard_module name environment)
  if(EMSCRIPTEN)
    add_executable(${name} bridge.cpp ${ARGN})
    set(imports "${CMAKE_CURRENT_SOURCE_DIR}/bridge-imports.js")
    set_target_properties(${name} PROPERTIES SUFFIX .cjs LINK_DEPENDS "${imports}"
                                             RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
    target_link_options(${name} PRIVATE --no-entry --js-library=${imports} -sMODULARIZE -sENVIRONMENT=${environment}
                        -sEXPORTED_FUNCTIONS=_snapyardInbox,_snapyardCall -sEXPORTED_RUNTIME_METHODS=HEAPU8
                        -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=1MB -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
    snapyard_small(${name})
  else()
    add_library(${name} OBJECT bridge.cpp ${ARGN})
  endif()
  snapyard_warnings(${name})
endfunction()

snapyard_module(core worker,node worker/worker_module.cpp)
target_link_libraries(core PRIVATE snapyard_core)

file(GLOB app_sources CONFIGURE_DEPENDS app/*.cpp)
snapyard_module(app web ${app_sources})
target_link_libraries(app PRIVATE snapyard_web)
snapyard_fetch(sdl2)
target_include_directories(app SYSTEM PRIVATE "${snapyard_sdl2_SOURCE_DIR}/include")

if(EMSCRIPTEN)
  target_link_options(core PRIVATE -Os)
  target_link_libraries(app PRIVATE snapyard_imgui_backends)
  target_link_options(app PRIVATE -Oz -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
  add_dependencies(app sdl2_port)
  add_custom_target(site ALL COMMENT "Putting the site together in build/site" VERBATIM
                    COMMAND "${SNAPYARD_NODE}" "${PROJECT_SOURCE_DIR}/tools/site/build.js" "${FETCHCONTENT_BASE_DIR}"
                            "${EMSCRIPTEN_ROOT_PATH}")
  add_dependencies(site app core)
endif()
