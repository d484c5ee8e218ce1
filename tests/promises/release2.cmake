# The second release: a program for each area of the API. The first release's files stay as they are.
file(GLOB programs CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/program_v2_*.c)
foreach(source ${programs})
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_compile_options(${name} PRIVATE -Wall -Werror)
  target_link_libraries(${name} PRIVATE glyphwire::hosted)
  add_test(NAME ${name} COMMAND ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_LIST_DIR})
endforeach()

# The ports' programs run on the stand-ins of tests/ports, with the port built as it is there.
foreach(port esp_idf lvgl pico stm32 u8g2 zephyr)
  set(name program_v2_${port})
  string(REPLACE zephyr zephyr_since_4_4 library port_${port})
  add_executable(${name}
    ${CMAKE_CURRENT_LIST_DIR}/ports/${name}.c ports/${port}/stand_in.c ports/wires.c)
  target_compile_options(${name} PRIVATE -Wall -Werror)
  target_link_libraries(${name} PRIVATE ${library} test_support)
  add_test(NAME ${name} COMMAND ${name})
endforeach()

add_executable(test_chip_map_v2 ${CMAKE_CURRENT_LIST_DIR}/test_chip_map_v2.c)
target_link_libraries(test_chip_map_v2 PRIVATE command_support test_socket)
add_test(NAME chip_map_v2 COMMAND test_chip_map_v2)

if(GLYPHWIRE_UNICODE)
  add_executable(test_pack_v2 ${CMAKE_CURRENT_LIST_DIR}/test_pack_v2.c)
  target_link_libraries(test_pack_v2 PRIVATE pack_support)
  add_test(NAME pack_v2 COMMAND test_pack_v2)
endif()

add_test(NAME ports_coverage
         COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_LIST_DIR}/check_ports_coverage.py)
