target_sources(glyphwire_core PRIVATE catalog.c format.c label_printf.c plural.c)
