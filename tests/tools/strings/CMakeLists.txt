pkg_check_modules(ICU REQUIRED IMPORTED_TARGET icu-i18n icu-uc)

glyphwire_command_test(translation_files SOURCES table.c)
glyphwire_command_test(named_plurals SOURCES table.c LIBRARIES PkgConfig::ICU)
glyphwire_command_test(string_checks SOURCES table.c)
glyphwire_command_test(string_ids SOURCES table.c)
add_dependencies(test_string_ids amalgamation)
glyphwire_command_test(proof)

add_test(NAME cldr_tables COMMAND Python3::Interpreter -B
         ${PROJECT_SOURCE_DIR}/tools/generators/cldr.py --check)
set_tests_properties(cldr_tables PROPERTIES SKIP_RETURN_CODE 77)
