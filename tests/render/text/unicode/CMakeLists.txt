glyphwire_test(bidi SOURCES bidi_model.c samples.c LIBRARIES PkgConfig::FRIBIDI)
glyphwire_test(boundaries SOURCES samples.c LIBRARIES unistring)
glyphwire_test(properties SOURCES samples.c LIBRARIES unistring)

add_test(NAME unicode_tables
         COMMAND Python3::Interpreter -B ${PROJECT_SOURCE_DIR}/tools/generators/unicode/generate.py --check)
set_tests_properties(unicode_tables PROPERTIES SKIP_RETURN_CODE 77)
