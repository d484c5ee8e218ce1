add_subdirectory(unicode)
add_subdirectory(raster)
add_subdirectory(scene)
glyphwire_test(format)
