# The libraries of tools/setup/libraries.tsv, built from their sources. Each is built only if something links it.
# Their targets are named snapyard_NAME, so that they never collide with those of a project that embeds this one.
if(NOT EXISTS "${SNAPYARD_DEPS}/src/json")
  message(FATAL_ERROR "No library sources in ${SNAPYARD_DEPS}. Run tools/setup/libraries.sh, or use make.")
endif()

function(snapyard_library name)
  set(name snapyard_${name})
  set(src "${SNAPYARD_DEPS}/src")
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;INCLUDES;DEFINES")
  if(arg_SOURCES)
    list(TRANSFORM arg_SOURCES PREPEND "${src}/")
    file(GLOB sources ${arg_SOURCES})
    add_library(${name} STATIC EXCLUDE_FROM_ALL ${sources})
    target_compile_options(${name} PRIVATE -w)
    # The sanitizers are for our code. Libraries keep ASan, so that they catch what we pass them, and run at speed.
    if(SNAPYARD_SANITIZE)
      target_compile_options(${name} PRIVATE -O1 -fno-sanitize=undefined,float-cast-overflow)
    endif()
    set(scope PUBLIC)
  else()
    add_library(${name} INTERFACE)
    set(scope INTERFACE)
  endif()
  list(TRANSFORM arg_INCLUDES PREPEND "${src}/")
  target_include_directories(${name} SYSTEM ${scope} ${arg_INCLUDES})
  target_compile_definitions(${name} ${scope} ${arg_DEFINES})
endfunction()

# The compiled part of a single-header library. None of them is hot.
function(snapyard_implementation name macro header interface)
  set(name snapyard_${name})
  set(source "${PROJECT_BINARY_DIR}/${name}.cpp")
  file(CONFIGURE OUTPUT "${source}" CONTENT "#define ${macro}\n#include <${header}>\n")
  add_library(${name} STATIC EXCLUDE_FROM_ALL "${source}")
  target_compile_options(${name} PRIVATE -w -O1 -fno-sanitize=undefined,float-cast-overflow)
  target_link_libraries(${name} PUBLIC snapyard_${interface})
  snapyard_small(${name})
endfunction()

snapyard_library(glm INCLUDES glm)
snapyard_library(json INCLUDES json/include)
# It keeps streams out of the wasm, but would take them from an embedding project too.
if(PROJECT_IS_TOP_LEVEL)
  target_compile_definitions(snapyard_json INTERFACE JSON_NO_IO)
endif()
snapyard_library(cli11 INCLUDES cli11/include)
snapyard_library(recast SOURCES recast/Recast/Source/*.cpp recast/Detour/Source/*.cpp
                 INCLUDES recast/Recast/Include recast/Detour/Include DEFINES DT_POLYREF64)
snapyard_library(zlib SOURCES zlib/adler32.c zlib/compress.c zlib/crc32.c zlib/deflate.c zlib/inffast.c zlib/inflate.c
                              zlib/inftrees.c zlib/trees.c zlib/uncompr.c zlib/zutil.c
                 INCLUDES zlib DEFINES NO_GZIP DYNAMIC_CRC_TABLE)
snapyard_library(tinyobjloader SOURCES tinyobjloader/tiny_obj_loader.cc INCLUDES tinyobjloader
                 DEFINES TINYOBJLOADER_USE_MAPBOX_EARCUT)
snapyard_library(stb INCLUDES stb DEFINES STBI_NO_STDIO STBI_ONLY_PNG STBI_ONLY_JPEG STBI_NO_LINEAR STBI_WRITE_NO_STDIO)
snapyard_implementation(stb_image STB_IMAGE_IMPLEMENTATION stb_image.h stb)
snapyard_implementation(stb_image_write STB_IMAGE_WRITE_IMPLEMENTATION stb_image_write.h stb)
snapyard_library(tinygltf_header INCLUDES tinygltf json/include/nlohmann
                 DEFINES TINYGLTF_NO_STB_IMAGE TINYGLTF_NO_STB_IMAGE_WRITE TINYGLTF_NO_FS)
target_link_libraries(snapyard_tinygltf_header INTERFACE snapyard_json)
snapyard_implementation(tinygltf TINYGLTF_IMPLEMENTATION tiny_gltf.h tinygltf_header)
snapyard_library(tinyxml2 SOURCES tinyxml2/tinyxml2.cpp INCLUDES tinyxml2)
snapyard_library(qrcodegen SOURCES qrcodegen/c/qrcodegen.c INCLUDES qrcodegen/c)
snapyard_library(imgui SOURCES imgui/imgui.cpp imgui/imgui_draw.cpp imgui/imgui_tables.cpp imgui/imgui_widgets.cpp
                               imgui/misc/cpp/imgui_stdlib.cpp
                 INCLUDES imgui imgui/backends imgui/misc/cpp
                 DEFINES IMGUI_DEFINE_MATH_OPERATORS IMGUI_DISABLE_OBSOLETE_FUNCTIONS IMGUI_DISABLE_DEBUG_TOOLS
                         IMGUI_DISABLE_DEFAULT_FONT IMGUI_DISABLE_DEFAULT_SHELL_FUNCTIONS
                         IMGUI_USE_WCHAR32 ImDrawIdx=unsigned)
snapyard_library(googletest SOURCES googletest/googletest/src/gtest-all.cc googletest/googletest/src/gtest_main.cc
                 INCLUDES googletest/googletest/include googletest/googletest)
snapyard_library(benchmark SOURCES benchmark/src/*.cc INCLUDES benchmark/include
                 DEFINES BENCHMARK_STATIC_DEFINE HAVE_STD_REGEX BENCHMARK_VERSION="pinned")
foreach(library zlib tinyobjloader tinyxml2 qrcodegen imgui)
  snapyard_small(snapyard_${library})
endforeach()
