target_sources(glyphwire_cli PRIVATE command.c html.c sheet.c)
