set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ${PROJECT_IS_TOP_LEVEL})
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

# The core goes into a shared library too, which shows only its C names.
if(NOT EMSCRIPTEN)
  set(CMAKE_POSITION_INDEPENDENT_CODE ON)
  set(CMAKE_C_VISIBILITY_PRESET hidden)
  set(CMAKE_CXX_VISIBILITY_PRESET hidden)
endif()

if(MSVC)
  set(snapyard_exact_arithmetic /fp:precise)
  add_compile_options(/utf-8 /bigobj "$<$<COMPILE_LANGUAGE:CXX>:/permissive-;/Zc:preprocessor>")
  add_compile_definitions(NOMINMAX _CRT_SECURE_NO_WARNINGS)
else()
  set(snapyard_exact_arithmetic -ffp-contract=off)
  set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
endif()
# A fused multiply-add rounds differently, and a link must give the same map everywhere.
add_compile_options(${snapyard_exact_arithmetic})

if(EMSCRIPTEN)
  # Type information for every lambda would add to each visitor's download.
  add_compile_options(-fwasm-exceptions -msimd128 $<$<COMPILE_LANGUAGE:CXX>:-fno-rtti>)
  add_link_options(-fwasm-exceptions -msimd128 -Wno-version-check)
endif()

if(SNAPYARD_SANITIZE)
  set(CMAKE_C_FLAGS_RELEASE "-O0 -g1")
  set(CMAKE_CXX_FLAGS_RELEASE "-O0 -g1 -D_GLIBCXX_ASSERTIONS")
  add_compile_options(-fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_link_options(-fsanitize=address,undefined)
  # These take a third of the build, and ASan finds most of the same faults.
  if(NOT SNAPYARD_SANITIZE_POINTERS)
    add_compile_options(-fno-sanitize=null,alignment,pointer-overflow,vptr,object-size,function)
  endif()
endif()

# GNU ld takes several times as long over the test programs.
if(SNAPYARD_TESTS AND CMAKE_SYSTEM_NAME STREQUAL Linux)
  include(CheckLinkerFlag)
  check_linker_flag(CXX -fuse-ld=lld SNAPYARD_HAS_LLD)
  if(SNAPYARD_HAS_LLD)
    add_link_options(-fuse-ld=lld)
  endif()
endif()

function(snapyard_warnings target)
  if(MSVC)
    return()
  endif()
  # Designated initialisers leave members at their defaults on purpose.
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wno-missing-field-initializers
                                           $<$<BOOL:${SNAPYARD_WERROR}>:-Werror>)
  # g++ 12 reports overlaps and overflows inside std::string that are not there (its bug 105329).
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>)
endfunction()

# For a library's code. It keeps ASan, so that it catches what we pass it, but runs at speed.
function(snapyard_foreign target)
  target_compile_options(${target} PRIVATE -w)
  if(SNAPYARD_SANITIZE)
    target_compile_options(${target} PRIVATE -O1 -fno-sanitize=undefined,float-cast-overflow)
  endif()
endfunction()

# For code that is never hot. In wasm its size counts, and natively its compile time.
function(snapyard_small target)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE $<IF:$<BOOL:${EMSCRIPTEN}>,-Oz,-O1>)
  endif()
endfunction()

# For code that leaves its work to the core, and is not worth the optimiser's time.
function(snapyard_unoptimised target)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -O0)
  endif()
endfunction()
