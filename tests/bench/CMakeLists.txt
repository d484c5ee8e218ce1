glyphwire_command_test(workloads SOURCES workloads.c)

# The firmware's portable sources, so that the linter knows how to read them.
add_library(bench_sources OBJECT EXCLUDE_FROM_ALL extras.c linearity.c measure.c profile.c
  profile_draw.c profile_scene.c ../firmware/board_host.c ../firmware/report.c ../firmware/wire.c)
target_compile_definitions(bench_sources PRIVATE PROFILE_NAME="")
target_link_libraries(bench_sources PRIVATE test_support)
