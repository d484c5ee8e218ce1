target_sources(glyphwire_cli PRIVATE
  check.c
  collect.c
  command.c
  compress.c
  constants.c
  conversions.c
  id_table.c
  keyed_table.c
  languages.c
  layout.c
  merge.c
  pairs.c
  plural_forms.c
  plural_rule.c
  steps.c
)
target_link_libraries(glyphwire_cli PRIVATE m)
