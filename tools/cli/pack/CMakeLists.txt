find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)

target_sources(glyphwire_cli PRIVATE
  breaks.c
  build.c
  c_array.c
  cells.c
  command.c
  corpus.c
  describe.c
  draft.c
  encode.c
  fit.c
  forms.c
  glyphs.c
  icons.c
  kerning.c
  line.c
  missing.c
  open_pack.c
  opener.c
  placeholders.c
  repertoire.c
  shaped.c
  slots.c
  sprite.c
  triggers.c
  words.c
  workers.c
  write.c
)
target_link_libraries(glyphwire_cli PUBLIC Threads::Threads ZLIB::ZLIB)
add_subdirectory(shaping)
