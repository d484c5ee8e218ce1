target_sources(glyphwire_core PRIVATE crc32.c language.c progmem.c status.c)
if(GLYPHWIRE_HOSTED)
  target_sources(glyphwire_hosted PRIVATE explain.c)
endif()
