glyphwire_test(raster SOURCES naive.c)
glyphwire_test(shapes SOURCES shape_model.c LIBRARIES m)
