# The core as two files, and its ready-made fonts as a third, in the build's amalgamation/ folder.
# Left out where there is no Python.

find_package(Python3 3.9 QUIET COMPONENTS Interpreter)
if(NOT Python3_FOUND)
  message(STATUS "No Python 3.9 or later, so the two-file amalgamation is not made")
  return()
endif()

set(_gw_folder ${PROJECT_BINARY_DIR}/amalgamation)
set(_gw_files ${_gw_folder}/glyphwire.c ${_gw_folder}/glyphwire.h
              ${_gw_folder}/glyphwire_fonts.c)
set(_gw_generator ${PROJECT_SOURCE_DIR}/tools/generators/amalgamate.py)
get_target_property(_gw_sources glyphwire_core SOURCES)
file(GLOB _gw_headers ${PROJECT_SOURCE_DIR}/include/glyphwire/*.h)

# Depending on the library stands in for depending on every private header.
add_custom_command(OUTPUT ${_gw_files}
  COMMAND Python3::Interpreter ${_gw_generator} ${PROJECT_SOURCE_DIR} ${_gw_folder} ${_gw_sources}
  DEPENDS ${_gw_generator} ${_gw_headers} glyphwire_core
  VERBATIM)
add_custom_target(amalgamation ALL DEPENDS ${_gw_files})
install(FILES ${_gw_files} DESTINATION ${CMAKE_INSTALL_DATADIR}/glyphwire)
add_dependencies(product amalgamation)
