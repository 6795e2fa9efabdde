# The program, the C library, and the core as a CMake package. tools/package.sh adds the site and the schemas.
include(CMakePackageConfigHelpers)

install(TARGETS snapyard runtime RUNTIME DESTINATION bin LIBRARY DESTINATION lib ARCHIVE DESTINATION lib)
install(FILES shell/runtime/snapyard.h DESTINATION include)

# The public header and what it includes, and no other.
function(snapyard_install_header header)
  get_property(installed GLOBAL PROPERTY SNAPYARD_INSTALLED_HEADERS)
  if(header IN_LIST installed)
    return()
  endif()
  set_property(GLOBAL APPEND PROPERTY SNAPYARD_INSTALLED_HEADERS ${header})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${header})
  cmake_path(GET header PARENT_PATH folder)
  install(FILES ${header} DESTINATION include/snapyard/${folder})
  file(STRINGS ${header} lines REGEX "^#include \"core/")
  foreach(line IN LISTS lines)
    string(REGEX MATCH "core/[^\"]+" included "${line}")
    snapyard_install_header(${included})
  endforeach()
endfunction()
snapyard_install_header(core/snapyard.hpp)
install(DIRECTORY "${snapyard_glm_SOURCE_DIR}/glm" "${snapyard_json_SOURCE_DIR}/include/nlohmann"
        DESTINATION include/snapyard/libraries FILES_MATCHING PATTERN *.h PATTERN *.hpp PATTERN *.inl)

# The libraries that the core uses go in a folder of their own, where they cannot be taken for the system's.
get_target_property(linked snapyard_core LINK_LIBRARIES)
set(archives "")
foreach(library IN LISTS linked)
  get_target_property(type ${library} TYPE)
  if(type STREQUAL STATIC_LIBRARY)
    install(TARGETS ${library} ARCHIVE DESTINATION lib/snapyard)
    list(APPEND archives "${CMAKE_STATIC_LIBRARY_PREFIX}${library}${CMAKE_STATIC_LIBRARY_SUFFIX}")
  endif()
endforeach()
install(TARGETS snapyard_core ARCHIVE DESTINATION lib)

configure_package_config_file(cmake/snapyard-config.cmake.in snapyard-config.cmake INSTALL_DESTINATION lib/cmake/snapyard)
# Programs written against one release work with every later one.
write_basic_package_version_file(snapyard-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${PROJECT_BINARY_DIR}/snapyard-config.cmake" "${PROJECT_BINARY_DIR}/snapyard-config-version.cmake"
        DESTINATION lib/cmake/snapyard)
