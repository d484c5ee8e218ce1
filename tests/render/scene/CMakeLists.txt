glyphwire_test(random_edits SOURCES model.c model_kinds.c noise_font.c ../raster/naive.c)
