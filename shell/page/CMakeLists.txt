# Natively these are only compiled, so that the compiler's warnings and the linter cover them.
function(snapyard_module name environment)
  if(EMSCRIPTEN)
    add_executable(${name} bridge.cpp ${ARGN})
    set(imports "${CMAKE_CURRENT_SOURCE_DIR}/bridge-imports.js")
    set_target_properties(${name} PROPERTIES SUFFIX .cjs LINK_DEPENDS "${imports}"
                                             RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")
    target_link_options(${name} PRIVATE --no-entry --js-library=${imports} -sMODULARIZE -sENVIRONMENT=${environment}
                        -sEXPORTED_FUNCTIONS=_snapyardInbox,_snapyardCall -sEXPORTED_RUNTIME_METHODS=HEAPU8
                        -sALLOW_MEMORY_GROWTH -sSTACK_SIZE=1MB -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0)
  else()
    add_library(${name} OBJECT bridge.cpp ${ARGN})
  endif()
  snapyard_warnings(${name})
  snapyard_small(${name})
endfunction()

snapyard_module(core worker,node worker/worker_module.cpp)
target_link_libraries(core PRIVATE snapyard_core)

snapyard_module(app web app/app_module.cpp)
target_link_libraries(app PRIVATE snapyard_web)

if(EMSCRIPTEN)
  target_link_options(core PRIVATE -Os)
  snapyard_library(imgui_backends SOURCES imgui/backends/imgui_impl_sdl2.cpp)
  snapyard_small(snapyard_imgui_backends)
  target_link_libraries(snapyard_imgui_backends PUBLIC snapyard_imgui)
  target_compile_options(snapyard_imgui_backends PUBLIC -sUSE_SDL=2)
  target_link_libraries(app PRIVATE snapyard_imgui_backends)
  target_link_options(app PRIVATE -Oz -sUSE_SDL=2 -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2)
else()
  target_include_directories(app SYSTEM PRIVATE "${SNAPYARD_DEPS}/src/sdl2/include")
endif()
