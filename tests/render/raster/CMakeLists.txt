glyphwire_test(raster SOURCES naive.c)
