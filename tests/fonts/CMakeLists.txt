glyphwire_test(sprites LIBRARIES PkgConfig::FREETYPE)
glyphwire_command_test(font_files)
glyphwire_command_test(hosted_shaping LIBRARIES PkgConfig::FREETYPE PkgConfig::HARFBUZZ)
add_subdirectory(pack)
