if(GLYPHWIRE_HOSTED)
  add_subdirectory(emulator)
  add_subdirectory(linux)
endif()
