# The Arduino library: the build's arduino/Glyphwire folder, and a zip of it beside that. It holds
# the amalgamation, so it is left out where that is.
#
# Everything lies under src/, the one include path. The core has a folder of its own there, since
# on most desktops glyphwire.h and Glyphwire.h would be the same file.

if(NOT TARGET amalgamation)
  return()
endif()

set(_gw_arduino ${PROJECT_BINARY_DIR}/arduino)
set(_gw_library ${_gw_arduino}/Glyphwire)
set(_gw_layer ${PROJECT_SOURCE_DIR}/backends/arduino)
set(_gw_core ${PROJECT_BINARY_DIR}/amalgamation/glyphwire.c
             ${PROJECT_BINARY_DIR}/amalgamation/glyphwire_fonts.c)
file(GLOB _gw_public CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/glyphwire/*.h)
file(GLOB _gw_parts CONFIGURE_DEPENDS ${_gw_layer}/*.h)
list(REMOVE_ITEM _gw_parts ${_gw_layer}/Glyphwire.h)
file(GLOB _gw_adapters CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/backends/lvgl/*
                                         ${PROJECT_SOURCE_DIR}/backends/u8g2/*)
set(_gw_adapter_headers ${PROJECT_SOURCE_DIR}/include/glyphwire/ports/lvgl.h
                        ${PROJECT_SOURCE_DIR}/include/glyphwire/ports/u8g2.h)
file(GLOB_RECURSE _gw_examples CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/examples/arduino/*)
set(_gw_notes ${_gw_layer}/keywords.txt ${PROJECT_BINARY_DIR}/library.properties
              ${PROJECT_SOURCE_DIR}/LICENSE)
configure_file(${_gw_layer}/library.properties.in library.properties @ONLY)

set(_gw_do ${CMAKE_COMMAND} -E)
add_custom_command(OUTPUT ${_gw_arduino}/Glyphwire.zip
  COMMAND ${_gw_do} rm -rf ${_gw_library}
  COMMAND ${_gw_do} make_directory ${_gw_library}/src/glyphwire ${_gw_library}/src/backends/arduino
  COMMAND ${_gw_do} copy ${_gw_notes} ${_gw_library}
  COMMAND ${_gw_do} copy ${PROJECT_SOURCE_DIR}/fonts/ready/LICENSES ${_gw_library}/LICENSES.fonts
  COMMAND ${_gw_do} copy ${_gw_layer}/Glyphwire.h ${_gw_library}/src
  COMMAND ${_gw_do} copy ${_gw_parts} ${_gw_library}/src/backends/arduino
  COMMAND ${_gw_do} copy ${_gw_public} ${_gw_core} ${_gw_library}/src/glyphwire
  COMMAND ${_gw_do} make_directory ${_gw_library}/src/glyphwire/ports
  COMMAND ${_gw_do} copy ${_gw_adapter_headers} ${_gw_adapters} ${_gw_library}/src/glyphwire/ports
  COMMAND ${_gw_do} copy_directory ${PROJECT_SOURCE_DIR}/examples/arduino ${_gw_library}/examples
  COMMAND ${_gw_do} chdir ${_gw_arduino} ${_gw_do} tar cf Glyphwire.zip --format=zip Glyphwire
  DEPENDS amalgamation ${_gw_core} ${_gw_public} ${_gw_layer}/Glyphwire.h ${_gw_parts}
          ${_gw_examples} ${_gw_notes} ${_gw_adapters} ${_gw_adapter_headers}
  VERBATIM)
add_custom_target(arduino_library ALL DEPENDS ${_gw_arduino}/Glyphwire.zip)
install(FILES ${_gw_arduino}/Glyphwire.zip DESTINATION ${CMAKE_INSTALL_DATADIR}/glyphwire)
add_dependencies(product arduino_library)
