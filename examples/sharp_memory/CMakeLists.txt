add_library(example_sharp_memory STATIC sharp_memory.c)
glyphwire_compile(example_sharp_memory)
# The library's private headers stay out of reach, as they are for any user.
set_target_properties(example_sharp_memory PROPERTIES INCLUDE_DIRECTORIES "")
target_link_libraries(example_sharp_memory PUBLIC glyphwire::core)
