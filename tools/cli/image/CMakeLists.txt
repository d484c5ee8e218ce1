target_sources(glyphwire_cli PRIVATE command.c image.c png.c xbm.c)
