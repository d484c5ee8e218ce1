glyphwire_command_test(workloads SOURCES workloads.c)

# The firmware's portable sources, so that the linter knows how to read them.
add_library(bench_sources OBJECT EXCLUDE_FROM_ALL color.c extras.c linearity.c measure.c profile.c
  profile_draw.c profile_scene.c ../firmware/board_host.c ../firmware/report.c ../firmware/wire.c
  ../firmware/stack.c ../firmware/stack_fonts.c unseen.c
  screens/any_text.c screens/count.c screens/dashboard.c
  screens/drawings.c screens/image.c screens/lines.c screens/messages.c screens/stage.c)
target_compile_definitions(bench_sources PRIVATE PROFILE_NAME="" SCREEN=hello)
target_link_libraries(bench_sources PRIVATE test_support)
