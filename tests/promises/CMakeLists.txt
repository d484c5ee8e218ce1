glyphwire_command_test(string_table_v1)
glyphwire_command_test(pack_v1 LIBRARIES pack_support)
glyphwire_command_test(chip_map_v1 LIBRARIES test_socket)

add_executable(program_v1 program_v1.c)
target_compile_options(program_v1 PRIVATE -Wall -Werror)
target_link_libraries(program_v1 PRIVATE glyphwire::hosted)
add_test(NAME program_v1 COMMAND program_v1 WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
add_test(NAME program_coverage
         COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_coverage.py)
