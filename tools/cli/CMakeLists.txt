find_package(PNG REQUIRED)
pkg_check_modules(FONTCONFIG REQUIRED IMPORTED_TARGET GLOBAL fontconfig)
find_library(UNISTRING_LIBRARY unistring REQUIRED)

target_sources(glyphwire_cli PRIVATE
  chip_font.c
  commands.c
  decode.c
  dispatch.c
  font_family.c
  font_spec.c
  help.c
  input.c
  manual.c
  options.c
  output.c
  picture.c
  progress.c
  suggest.c
  terminal.c
  warn.c
)
target_link_libraries(glyphwire_cli PUBLIC PNG::PNG PkgConfig::FONTCONFIG ${UNISTRING_LIBRARY})
