# Embeds files in a target, behind a function that returns them as a span of snapyard::Asset.
# This file is both the CMake function and, run with -P, the script that writes the source.
if(NOT CMAKE_SCRIPT_MODE_FILE)
  function(snapyard_embed target function folder)
    list(TRANSFORM ARGN PREPEND "${folder}/")
    file(GLOB files CONFIGURE_DEPENDS ${ARGN})
    set(output "${CMAKE_CURRENT_BINARY_DIR}/${function}.cpp")
    add_custom_command(OUTPUT "${output}" DEPENDS ${files} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}" VERBATIM
                       COMMAND "${CMAKE_COMMAND}" "-DFUNCTION=${function}" "-DFOLDER=${folder}" "-DFILES=${files}"
                               "-DOUTPUT=${output}" -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}")
    target_sources(${target} PRIVATE "${output}")
    set_source_files_properties("${output}" PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
  endfunction()
  return()
endif()

set(entries "")
foreach(file IN LISTS FILES)
  file(RELATIVE_PATH name "${FOLDER}" "${file}")
  if(file MATCHES "\\.json$")
    # No string in JSON holds a line break, so indentation can go.
    file(READ "${file}" text)
    string(REGEX REPLACE "\n *" "" text "${text}")
    string(HEX "${text}" hex)
  else()
    file(READ "${file}" hex HEX)
  endif()
  string(LENGTH "${hex}" digits)
  math(EXPR size "${digits} / 2")
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "  {\"${name}\", {\"${escaped}\", ${size}}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"core/base/assets.hpp\"\nnamespace snapyard {\n"
                       "std::span<const Asset> ${FUNCTION}() {\nstatic constexpr Asset assets[] = {\n${entries}};\n"
                       "return assets;\n}\n}\n")
