add_library(snapyard_core STATIC)
add_library(snapyard::core ALIAS snapyard_core)
snapyard_sources(snapyard_core)
snapyard_precompile(snapyard_core)
snapyard_embed(snapyard_core coreAssets "${PROJECT_SOURCE_DIR}/assets" kits/*.json presets/*.json sets/*.json
               methods/*.lua)
snapyard_embed(snapyard_core scriptAssets "${CMAKE_CURRENT_SOURCE_DIR}/script" *.lua)
target_compile_features(snapyard_core PUBLIC cxx_std_20)
# The headers have inline geometry, and the linker may keep a caller's copy of it.
target_compile_options(snapyard_core INTERFACE ${snapyard_exact_arithmetic})
target_include_directories(snapyard_core PUBLIC "${PROJECT_SOURCE_DIR}")
target_link_libraries(snapyard_core PUBLIC snapyard_glm snapyard_json
                      PRIVATE snapyard_zlib snapyard_tinyxml2 snapyard_utfcpp snapyard_yyjson snapyard_lua
                              snapyard_tinyobjloader snapyard_draco snapyard_meshoptimizer
                              snapyard_stb_image snapyard_stb_image_write)

if(SNAPYARD_SANITIZE)
  # The tests spend their time in the core. Its counters guide the fuzzer; tracing comparisons too would cost far more.
  target_compile_options(snapyard_core PRIVATE -O1 -fsanitize-coverage=inline-8bit-counters,pc-table)
endif()

# In wasm, size counts for more than speed, but for the sources that a folder lists in its hot.txt.
if(EMSCRIPTEN)
  snapyard_small(snapyard_core)
  file(GLOB_RECURSE lists CONFIGURE_DEPENDS hot.txt)
  foreach(list IN LISTS lists)
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${list}")
    cmake_path(GET list PARENT_PATH folder)
    file(STRINGS "${list}" patterns)
    list(TRANSFORM patterns PREPEND "${folder}/")
    file(GLOB hot_here ${patterns})
    list(APPEND hot ${hot_here})
  endforeach()
  # A source with options of its own would be left out of the batches, so the hot ones get a target.
  get_target_property(cold snapyard_core SOURCES)
  list(REMOVE_ITEM cold ${hot})
  set_property(TARGET snapyard_core PROPERTY SOURCES ${cold})
  add_library(snapyard_hot OBJECT)
  snapyard_compile(snapyard_hot ${hot})
  snapyard_precompile(snapyard_hot)
  target_include_directories(snapyard_hot PRIVATE "${PROJECT_SOURCE_DIR}")
  target_link_libraries(snapyard_hot PRIVATE snapyard_glm snapyard_json snapyard_tinyobjloader snapyard_lua_sources)
  target_sources(snapyard_core PRIVATE $<TARGET_OBJECTS:snapyard_hot>)
endif()
