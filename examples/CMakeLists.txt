add_subdirectory(sharp_memory)

add_library(example_board STATIC board.c)
glyphwire_compile(example_board)
target_link_libraries(example_board PUBLIC glyphwire::hosted)

function(glyphwire_example name)
  add_executable(${name} ${ARGN})
  glyphwire_compile(${name})
  target_link_libraries(${name} PRIVATE example_board)
endfunction()

glyphwire_example(first_label first_label.c)
glyphwire_example(immediate_menu immediate_menu.c)
glyphwire_example(linux_status linux_status.c)
glyphwire_example(font_chip font_chip.c)
add_subdirectory(color_dashboard)
add_subdirectory(settings_menu)
