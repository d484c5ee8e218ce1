target_sources(glyphwire_cli PRIVATE command.c font_pack.c specimen.c tables.c)
