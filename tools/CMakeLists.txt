# All of the command but main(), so that tests and fuzzers can link it. Each folder adds its sources.
add_library(glyphwire_cli STATIC)
glyphwire_compile(glyphwire_cli)
target_compile_definitions(glyphwire_cli PUBLIC _XOPEN_SOURCE=700)
target_link_libraries(glyphwire_cli PUBLIC glyphwire::hosted)

add_subdirectory(cli)
add_subdirectory(messages)
add_subdirectory(pack)
add_subdirectory(strings)
add_subdirectory(rom)

add_executable(glyphwire cli/main.c)
add_executable(glyphwire::glyphwire ALIAS glyphwire)
glyphwire_compile(glyphwire)
target_link_libraries(glyphwire PRIVATE glyphwire_cli)
set_target_properties(glyphwire PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
