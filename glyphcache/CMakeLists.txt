target_sources(glyphwire_core PRIVATE cache.c)
