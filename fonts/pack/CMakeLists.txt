target_sources(glyphwire_core PRIVATE
  builtin.c builtin_font.c cached.c coding.c decode.c kerning.c memory.c open.c model.c
  storage.c verify.c words.c)
add_subdirectory(shaping)
