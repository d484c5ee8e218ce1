glyphwire_command_test(pack_command LIBRARIES pack_support PkgConfig::FREETYPE)
glyphwire_command_test(pack_countries LIBRARIES pack_support)
glyphwire_command_test(pack_words LIBRARIES pack_support)
add_test(NAME add_font
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/add-font ${PROJECT_SOURCE_DIR} $<TARGET_FILE:glyphwire>)
if(GLYPHWIRE_UNICODE)
  add_subdirectory(opener)
endif()
