add_library(test_socket STATIC socket.c)
target_link_libraries(test_socket PUBLIC test_support unistring)
foreach(name chip chip_maps encoding spi_flash)
  glyphwire_test(${name} LIBRARIES test_socket)
endforeach()

add_test(NAME charset_tables
         COMMAND Python3::Interpreter ${PROJECT_SOURCE_DIR}/tools/generators/charsets.py --check
                 ${PROJECT_SOURCE_DIR}/fonts/chip/tables)
set_tests_properties(charset_tables PROPERTIES SKIP_RETURN_CODE 77)
