add_subdirectory(text)
add_subdirectory(raster)
add_subdirectory(scene)
glyphwire_test(format)
