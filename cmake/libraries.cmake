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
                              zutil.c contrib/minizip/ioapi.c contrib/minizip/zip.c
                 INCLUDES . contrib/minizip DEFINES NO_GZIP DYNAMIC_CRC_TABLE NOCRYPT IOAPI_NO_64)
snapyard_library(tinyobjloader SOURCES tiny_obj_loader.cc INCLUDES . DEFINES TINYOBJLOADER_USE_MAPBOX_EARCUT)
snapyard_library(stb INCLUDES . DEFINES STBI_NO_STDIO STBI_ONLY_PNG STBI_ONLY_JPEG STBI_NO_LINEAR STBI_WRITE_NO_STDIO)
snapyard_implementation(stb_image STB_IMAGE_IMPLEMENTATION stb_image.h stb)
snapyard_implementation(stb_image_write STB_IMAGE_WRITE_IMPLEMENTATION stb_image_write.h stb)
snapyard_library(tinygltf_header FROM tinygltf INCLUDES .
                 DEFINES TINYGLTF_NO_STB_IMAGE TINYGLTF_NO_STB_IMAGE_WRITE TINYGLTF_NO_FS TINYGLTF_NO_INCLUDE_JSON)
target_link_libraries(snapyard_tinygltf_header INTERFACE snapyard_json)
# Upstream's archive has an older copy of the JSON library, which must not be mixed with ours.
snapyard_implementation(tinygltf "TINYGLTF_IMPLEMENTATION\n#include <nlohmann/json.hpp>" tiny_gltf.h tinygltf_header)
snapyard_library(tinyxml2 SOURCES tinyxml2.cpp INCLUDES .)
foreach(library yyjson zlib tinyobjloader tinyxml2)
  snapyard_small(snapyard_${library})
endforeach()

if(PROJECT_IS_TOP_LEVEL AND NOT EMSCRIPTEN)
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
