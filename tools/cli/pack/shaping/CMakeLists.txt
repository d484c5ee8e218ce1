target_sources(glyphwire_cli PRIVATE
  alphabet.c
  any_text.c
  compile.c
  contexts.c
  grammar.c
  lookups.c
  old_kerning.c
  opentype.c
  plan.c
  positions.c
  probe.c
  rules.c
  scripts.c
  substitutions.c
  table_writer.c
)
target_link_libraries(glyphwire_cli PRIVATE PkgConfig::HARFBUZZ m)
