# All of the command but main(), so that tests and fuzzers can link it. Each folder adds to it.
add_library(glyphwire_cli STATIC)
glyphwire_compile(glyphwire_cli)
target_compile_definitions(glyphwire_cli PUBLIC ${GLYPHWIRE_POSIX})
target_link_libraries(glyphwire_cli PUBLIC glyphwire::hosted)

find_package(PNG REQUIRED)
pkg_check_modules(FONTCONFIG REQUIRED IMPORTED_TARGET GLOBAL fontconfig)
find_package(Iconv REQUIRED)
find_path(UTHASH_INCLUDE_DIR uthash.h REQUIRED)
target_include_directories(glyphwire_cli SYSTEM PUBLIC ${UNISTRING_INCLUDE_DIR} ${UTHASH_INCLUDE_DIR})

target_sources(glyphwire_cli PRIVATE
  chip_font.c
  color.c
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
target_link_libraries(glyphwire_cli PUBLIC
  PNG::PNG PkgConfig::FONTCONFIG Iconv::Iconv ${UNISTRING_LIBRARY} m)

add_subdirectory(messages)
add_subdirectory(pack)
add_subdirectory(show)
add_subdirectory(strings)
add_subdirectory(proof)
add_subdirectory(atlas)
add_subdirectory(inspect)
add_subdirectory(image)
add_subdirectory(rom)

add_executable(glyphwire main.c)
add_executable(glyphwire::glyphwire ALIAS glyphwire)
glyphwire_compile(glyphwire)
target_link_libraries(glyphwire PRIVATE glyphwire_cli)
set_target_properties(glyphwire PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
