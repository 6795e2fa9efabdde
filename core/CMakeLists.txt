add_library(snapyard_core STATIC)
add_library(snapyard::core ALIAS snapyard_core)
snapyard_sources(snapyard_core)
snapyard_embed(snapyard_core coreAssets "${PROJECT_SOURCE_DIR}/assets" kits/*.json presets/*.json)
target_include_directories(snapyard_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(snapyard_core PUBLIC glm json PRIVATE recast zlib tinyobjloader tinygltf stb_image stb_image_write)

if(EMSCRIPTEN)
  file(GLOB cold base/*.cpp check/*.cpp export/*.cpp formats/*.cpp import/*.cpp job/*.cpp kit/kit_*.cpp parameters/*.cpp recipe/*.cpp search/*.cpp
       snap/endings.cpp snap/moments.cpp snap/narration.cpp snap/parameters.cpp)
  set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS -Oz)
endif()
