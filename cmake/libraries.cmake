# A target named snapyard_NAME for each library. Each is built only if something links it.

# SOURCES and INCLUDES lie in the pinned archive FROM, or in that of the same name.
function(snapyard_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" FROM "SOURCES;INCLUDES;DEFINES")
  if(NOT arg_FROM)
    set(arg_FROM ${name})
  endif()
  snapyard_fetch(${arg_FROM})
  set(folder "${snapyard_${arg_FROM}_SOURCE_DIR}")
  set(name snapyard_${name})
  if(arg_SOURCES)
    list(TRANSFORM arg_SOURCES PREPEND "${folder}/")
    file(GLOB sources ${arg_SOURCES})
    add_library(${name} STATIC EXCLUDE_FROM_ALL ${sources})
    snapyard_foreign(${name})
    set(scope PUBLIC)
  else()
    add_library(${name} INTERFACE)
    set(scope INTERFACE)
  endif()
  list(TRANSFORM arg_INCLUDES PREPEND "${folder}/")
  target_include_directories(${name} SYSTEM ${scope} ${arg_INCLUDES})
  target_compile_definitions(${name} ${scope} ${arg_DEFINES})
endfunction()

# The compiled part of a single-header library.
function(snapyard_implementation name macro header interface)
  set(name snapyard_${name})
  set(source "${PROJECT_BINARY_DIR}/${name}.cpp")
  file(CONFIGURE OUTPUT "${source}" CONTENT "#define ${macro}\n#include <${header}>\n")
  add_library(${name} STATIC EXCLUDE_FROM_ALL "${source}")
  target_link_libraries(${name} PUBLIC snapyard_${interface})
  snapyard_foreign(${name})
  snapyard_small(${name})
endfunction()

snapyard_library(glm INCLUDES .)
snapyard_library(json INCLUDES include)
# It keeps streams out of the wasm, but would take them from an embedding project too.
if(PROJECT_IS_TOP_LEVEL)
  target_compile_definitions(snapyard_json INTERFACE JSON_NO_IO)
endif()
snapyard_library(yyjson SOURCES src/yyjson.c INCLUDES src DEFINES YYJSON_DISABLE_WRITER=1 YYJSON_DISABLE_UTILS=1)
# It forces every function inline, which takes long to compile and is large.
target_compile_definitions(snapyard_yyjson PRIVATE yyjson_inline=inline)
snapyard_library(utfcpp INCLUDES source)
snapyard_library(zlib SOURCES adler32.c compress.c crc32.c deflate.c inffast.c inflate.c inftrees.c trees.c uncompr.c
                              zutil.c contrib/minizip/ioapi.c contrib/minizip/unzip.c contrib/minizip/zip.c
                 INCLUDES . contrib/minizip DEFINES NO_GZIP DYNAMIC_CRC_TABLE NOCRYPT NOUNCRYPT IOAPI_NO_64)
snapyard_library(tinyobjloader SOURCES tiny_obj_loader.cc INCLUDES . DEFINES TINYOBJLOADER_USE_MAPBOX_EARCUT)
snapyard_library(stb INCLUDES . DEFINES STBI_NO_STDIO STBI_ONLY_PNG STBI_ONLY_JPEG STBI_NO_LINEAR STBI_WRITE_NO_STDIO)
snapyard_implementation(stb_image STB_IMAGE_IMPLEMENTATION stb_image.h stb)
snapyard_implementation(stb_image_write STB_IMAGE_WRITE_IMPLEMENTATION stb_image_write.h stb)
snapyard_library(meshoptimizer SOURCES src/indexcodec.cpp src/vertexcodec.cpp src/vertexfilter.cpp INCLUDES src
                 DEFINES MESHOPTIMIZER_NO_SIMD)
# Only what decodes the meshes of glTF files, compiled as one source.
set(draco_sources attributes/*_transform.cc attributes/*_attribute.cc compression/decode.cc
                  compression/attributes/attributes_decoder.cc compression/attributes/sequential_*_decoder.cc
                  compression/attributes/*_decoders_controller.cc compression/bit_coders/rans_bit_decoder.cc
                  compression/entropy/symbol_decoding.cc compression/mesh/*_decoder.cc compression/mesh/*_decoder_impl.cc
                  compression/point_cloud/point_cloud_decoder.cc core/bit_utils.cc core/bounding_box.cc core/*data_buffer.cc
                  core/decoder_buffer.cc core/divide.cc core/draco_types.cc core/options.cc core/quantization_utils.cc
                  mesh/*corner_table.cc mesh/mesh.cc mesh/mesh_misc_functions.cc metadata/geometry_metadata.cc
                  metadata/metadata.cc metadata/metadata_decoder.cc point_cloud/point_cloud.cc)
list(TRANSFORM draco_sources PREPEND src/draco/)
snapyard_library(draco SOURCES ${draco_sources} INCLUDES src)
set_target_properties(snapyard_draco PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/draco/draco/draco_features.h" CONTENT [[
#define DRACO_MESH_COMPRESSION_SUPPORTED
#define DRACO_NORMAL_ENCODING_SUPPORTED
#define DRACO_STANDARD_EDGEBREAKER_SUPPORTED
]])
target_include_directories(snapyard_draco SYSTEM PUBLIC "${PROJECT_BINARY_DIR}/draco")
snapyard_library(tinyxml2 SOURCES tinyxml2.cpp INCLUDES .)
snapyard_library(lua_sources FROM lua INCLUDES src)
add_library(snapyard_lua STATIC EXCLUDE_FROM_ALL "${PROJECT_SOURCE_DIR}/core/script/interpreter.cc")
target_link_libraries(snapyard_lua PUBLIC snapyard_lua_sources)
target_include_directories(snapyard_lua PRIVATE "${PROJECT_SOURCE_DIR}")
snapyard_foreign(snapyard_lua)
foreach(library yyjson zlib tinyobjloader tinyxml2 meshoptimizer draco lua)
  snapyard_small(snapyard_${library})
endforeach()

if(PROJECT_IS_TOP_LEVEL)
  snapyard_library(cli11 INCLUDES include)
endif()

if(EMSCRIPTEN OR SNAPYARD_TESTS)
  snapyard_library(qrcodegen SOURCES c/qrcodegen.c INCLUDES c)
  snapyard_library(imgui SOURCES imgui.cpp imgui_draw.cpp imgui_tables.cpp imgui_widgets.cpp misc/cpp/imgui_stdlib.cpp
                   INCLUDES . backends misc/cpp
                   DEFINES IMGUI_DEFINE_MATH_OPERATORS IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEBUG_TOOLS
                           IMGUI_DISABLE_DEFAULT_FONT IMGUI_DISABLE_DEFAULT_SHELL_FUNCTIONS
                           IMGUI_USE_WCHAR32 ImDrawIdx=unsigned)
  snapyard_small(snapyard_qrcodegen)
  snapyard_small(snapyard_imgui)
  snapyard_library(benchmark SOURCES src/*.cc INCLUDES include
                   DEFINES BENCHMARK_STATIC_DEFINE HAVE_STD_REGEX BENCHMARK_VERSION="pinned")
  # The peer of the navigation benchmarks.
  snapyard_library(recast SOURCES Recast/Source/*.cpp Detour/Source/*.cpp INCLUDES Recast/Include Detour/Include
                   DEFINES DT_POLYREF64)
endif()

if(SNAPYARD_TESTS)
  snapyard_library(googletest SOURCES googletest/src/gtest-all.cc googletest/src/gtest_main.cc
                   INCLUDES googletest/include googletest)
  snapyard_unoptimised(snapyard_googletest)
endif()

if(EMSCRIPTEN)
  # Emscripten's own recipe builds SDL, from the pinned sources, into its cache.
  snapyard_fetch(sdl2)
  set(sdl2_archive "${EMSCRIPTEN_SYSROOT}/lib/wasm32-emscripten/libSDL2.a")
  add_custom_target(sdl2_port COMMENT "Building SDL2, unless Emscripten has it" BYPRODUCTS "${sdl2_archive}" VERBATIM
                    COMMAND "${CMAKE_COMMAND}" -E env "EMCC_LOCAL_PORTS=sdl2=${snapyard_sdl2_SOURCE_DIR}" EMCC_LOGGING=0
                            "${EMSCRIPTEN_ROOT_PATH}/embuilder" build sdl2)
  # Debian's stripped archive has dangling links, on which that recipe stops.
  execute_process(COMMAND find "${snapyard_sdl2_SOURCE_DIR}" -type l -delete)
  snapyard_library(imgui_backends FROM imgui SOURCES backends/imgui_impl_sdl2.cpp)
  snapyard_small(snapyard_imgui_backends)
  target_include_directories(snapyard_imgui_backends SYSTEM PUBLIC "${snapyard_sdl2_SOURCE_DIR}/include")
  target_link_libraries(snapyard_imgui_backends PUBLIC snapyard_imgui "${sdl2_archive}")
endif()
