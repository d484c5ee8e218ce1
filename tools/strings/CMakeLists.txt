target_sources(glyphwire_cli PRIVATE collect.c command.c conversions.c plural_rule.c string_table.c)
