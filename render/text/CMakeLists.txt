target_sources(glyphwire_core PRIVATE
  utf8.c
)
add_subdirectory(unicode)
