add_subdirectory(unicode)
add_subdirectory(raster)
add_subdirectory(scene)
