find_package(PNG REQUIRED)
pkg_check_modules(FONTCONFIG REQUIRED IMPORTED_TARGET GLOBAL fontconfig)
find_library(UNISTRING_LIBRARY unistring REQUIRED)

target_sources(glyphwire_cli PRIVATE
  chip_font.c
  commands.c
  decode.c
  dispatch.c
  font_auto.c
  font_family.c
  font_line.c
  font_member.c
  font_properties.c
  font_ranges.c
  font_spec.c
  font_table.c
  help.c
  input.c
  manual.c
  options.c
  output.c
  picture.c
  progress.c
  store.c
  suggest.c
  terminal.c
  warn.c
)
target_link_libraries(glyphwire_cli PUBLIC PNG::PNG PkgConfig::FONTCONFIG ${UNISTRING_LIBRARY})
