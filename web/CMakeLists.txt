set(fonts "${PROJECT_SOURCE_DIR}/build/fonts")

add_library(snapyard_web STATIC)
snapyard_sources(snapyard_web)
snapyard_precompile(snapyard_web <imgui.h> <imgui_internal.h>)
snapyard_small(snapyard_web)
snapyard_embed(snapyard_web fontAssets "${fonts}" *.ttf)
snapyard_embed(snapyard_web lessonAssets "${PROJECT_SOURCE_DIR}/assets/lessons" *.json)
snapyard_embed(snapyard_web shaderAssets "${CMAKE_CURRENT_SOURCE_DIR}/render/shaders" *)
target_include_directories(snapyard_web SYSTEM PUBLIC "${fonts}")
target_link_libraries(snapyard_web PUBLIC snapyard_core snapyard_imgui PRIVATE snapyard_qrcodegen)

if(NOT EMSCRIPTEN)
  # Natively this is built only for tests, which want it soon and with ImGui's assertions.
  target_compile_options(snapyard_web PUBLIC -O0 -UNDEBUG)
  target_compile_options(snapyard_imgui PRIVATE -O1 -UNDEBUG)
  # The renderer is compiled and linted natively too, against Khronos's headers. Tests never link it.
  target_include_directories(snapyard_web SYSTEM PUBLIC "${SNAPYARD_DEPS}/gles")
endif()
