pkg_check_modules(PARSERS REQUIRED IMPORTED_TARGET GLOBAL libcjson yaml-0.1 expat)

target_sources(glyphwire_cli PRIVATE
  android.c
  entries.c
  fault.c
  gettext.c
  icu_plural.c
  json.c
  language.c
  lines.c
  literals.c
  messages.c
  mo.c
  nested.c
  plurals.c
  po.c
  pool.c
  properties.c
  qt.c
  reader.c
  table.c
  tree.c
  xliff.c
  xml.c
  xml_text.c
  yaml.c
)
target_link_libraries(glyphwire_cli PRIVATE PkgConfig::PARSERS)
