add_library(snapyard_core STATIC)
add_library(snapyard::core ALIAS snapyard_core)
snapyard_sources(snapyard_core)
snapyard_embed(snapyard_core coreAssets "${PROJECT_SOURCE_DIR}/assets" kits/*.json presets/*.json sets/*.json)
target_include_directories(snapyard_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(snapyard_core PUBLIC snapyard_glm snapyard_json
                      PRIVATE snapyard_recast snapyard_zlib snapyard_tinyxml2
                              snapyard_tinyobjloader snapyard_tinygltf snapyard_stb_image snapyard_stb_image_write)

# In wasm, size counts for more than speed, but for the sources that a folder lists in its hot.txt.
snapyard_small(snapyard_core)
if(EMSCRIPTEN)
  file(GLOB lists CONFIGURE_DEPENDS */hot.txt)
  foreach(list IN LISTS lists)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${list}")
    get_filename_component(folder "${list}" DIRECTORY)
    file(STRINGS "${list}" patterns)
    list(TRANSFORM patterns PREPEND "${folder}/")
    file(GLOB hot ${patterns})
    set_source_files_properties(${hot} PROPERTIES COMPILE_OPTIONS -O2)
  endforeach()
endif()
