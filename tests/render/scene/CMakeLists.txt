glyphwire_command_test(random_edits SOURCES model.c model_fonts.c model_kinds.c model_text.c screen.c
  faulty_font.c noise_font.c ../raster/naive.c ../raster/shape_model.c LIBRARIES m)
glyphwire_command_test(troubles SOURCES stage.c model_fonts.c faulty_font.c noise_font.c)
glyphwire_test(console SOURCES stage.c noise_font.c)
glyphwire_test(figures SOURCES stage.c ../raster/shape_model.c LIBRARIES m)
glyphwire_test(marquee SOURCES stage.c noise_font.c)
glyphwire_test(label SOURCES stage.c noise_font.c)
glyphwire_test(turned SOURCES stage.c noise_font.c)
glyphwire_test(label_lookups)
