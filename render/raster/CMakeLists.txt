target_sources(glyphwire_core PRIVATE
  bitmap.c
)
