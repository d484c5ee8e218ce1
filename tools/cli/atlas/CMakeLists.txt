target_sources(glyphwire_cli PRIVATE atlas.c glyph_list.c)
