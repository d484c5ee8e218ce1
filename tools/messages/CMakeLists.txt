pkg_check_modules(CJSON REQUIRED IMPORTED_TARGET GLOBAL libcjson)

target_sources(glyphwire_cli PRIVATE
  fault.c
  gettext.c
  json.c
  language.c
  messages.c
  mo.c
  po.c
  pool.c
  reader.c
  table.c
)
target_link_libraries(glyphwire_cli PRIVATE PkgConfig::CJSON)
