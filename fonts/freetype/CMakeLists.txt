pkg_check_modules(FREETYPE REQUIRED IMPORTED_TARGET GLOBAL freetype2)
pkg_check_modules(HARFBUZZ REQUIRED IMPORTED_TARGET GLOBAL harfbuzz)
pkg_check_modules(GZIP REQUIRED IMPORTED_TARGET GLOBAL zlib)
pkg_check_modules(ICU_COMMON REQUIRED IMPORTED_TARGET GLOBAL icu-uc)
find_library(UNISTRING_LIBRARY unistring REQUIRED)
find_path(UNISTRING_INCLUDE_DIR unistr.h REQUIRED)
find_package(Iconv REQUIRED)
target_include_directories(glyphwire_hosted SYSTEM PRIVATE ${UNISTRING_INCLUDE_DIR})

target_sources(glyphwire_hosted PRIVATE
  adjust.c charmap.c colour.c dictionary.c dots.c embolden.c face.c face_font.c font_file.c
  hex_font.c line.c load.c open.c
  pixel_grid.c ranges.c settings.c shaper.c skin_tones.c sprite.c)
target_link_libraries(glyphwire_hosted PRIVATE
  PkgConfig::FREETYPE PkgConfig::HARFBUZZ PkgConfig::GZIP PkgConfig::ICU_COMMON
  Iconv::Iconv ${UNISTRING_LIBRARY})
