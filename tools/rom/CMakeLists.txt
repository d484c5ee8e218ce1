target_sources(glyphwire_cli PRIVATE image.c map.c map_parse.c map_write.c)
