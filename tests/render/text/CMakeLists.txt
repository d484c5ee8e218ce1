pkg_check_modules(FRIBIDI REQUIRED IMPORTED_TARGET fribidi)
add_subdirectory(unicode)
glyphwire_test(utf8 LIBRARIES unistring)
glyphwire_test(plain)

add_library(text_fixture STATIC fixture.c)
target_link_libraries(text_fixture PUBLIC test_support)

if(GLYPHWIRE_UNICODE)
  glyphwire_test(text_lines LIBRARIES text_fixture)
  glyphwire_test(text_scripts LIBRARIES text_fixture)
  glyphwire_test(text_scratch)
  glyphwire_test(text_random LIBRARIES text_fixture PkgConfig::FRIBIDI unistring)
endif()

# Links the layout engine again as -DGLYPHWIRE_UNICODE=OFF builds it, ahead of the library's copy.
get_target_property(engine glyphwire_core SOURCES)
list(FILTER engine INCLUDE REGEX "render/text/.*[.]c$")
glyphwire_test(text_no_unicode SOURCES ${engine} LIBRARIES text_fixture)
target_compile_definitions(test_text_no_unicode PRIVATE GW_NO_UNICODE)
