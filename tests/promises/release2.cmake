# The second release: a program for each area of the API. The first release's files stay as they are.
file(GLOB programs CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/program_v2_*.c)
foreach(source ${programs})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_compile_options(${name} PRIVATE -Wall -Werror)
  target_link_libraries(${name} PRIVATE glyphwire::hosted)
  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_LIST_DIR})
endforeach()

add_executable(test_chip_map_v2 ${CMAKE_CURRENT_LIST_DIR}/test_chip_map_v2.c)
target_link_libraries(test_chip_map_v2 PRIVATE command_support test_socket)
add_test(NAME chip_map_v2 COMMAND test_chip_map_v2)
