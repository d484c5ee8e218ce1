add_library(example_sh1107 STATIC sh1107.c)
glyphwire_compile(example_sh1107)
# The library's private headers stay out of reach, as they are for any user.
set_target_properties(example_sh1107 PROPERTIES INCLUDE_DIRECTORIES "")
target_link_libraries(example_sh1107 PUBLIC glyphwire::core)
