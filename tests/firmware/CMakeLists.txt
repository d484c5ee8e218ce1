# The core inside a firmware project, as a user's would hold it. tests/firmware/boards.py configures
# this once for each target, with FONTS set to the folder of packs that it has made, and
# AMALGAMATION to the core as one file.
cmake_minimum_required(VERSION 3.21)
project(glyphwire_firmware C)

set(ROOT ${CMAKE_CURRENT_SOURCE_DIR}/../..)
set(GLYPHWIRE_STRICT ON)
add_subdirectory(${ROOT} glyphwire)

file(GLOB embedded ${FONTS}/*.gw? ${FONTS}/*.bin ${ROOT}/tests/bench/*.txt stack.txt)
set_source_files_properties(${ROOT}/tests/bench/measure.c ${ROOT}/tests/bench/extras.c
  ${ROOT}/tests/bench/profile.c stack.c stack_fonts.c PROPERTIES OBJECT_DEPENDS "${embedded}")

# The same core as one file. It serves the library's own headers.
add_library(amalgamated STATIC EXCLUDE_FROM_ALL ${AMALGAMATION})
target_include_directories(amalgamated INTERFACE ${ROOT}/include)
target_compile_options(amalgamated PRIVATE -ffunction-sections -fdata-sections)

function(link_for_board name flash ram)
  target_link_options(${name} PRIVATE -nostartfiles -T${CMAKE_CURRENT_SOURCE_DIR}/link.ld
    -Wl,--defsym=link_flash_size=${flash},--defsym=link_ram_size=${ram}
    -Wl,--gc-sections,-Map=${name}.map)
endfunction()

# program(NAME BOARD CORE SOURCES...) links NAME for mps2-an385, microbit, roomy-microbit or host.
function(program name board core)
  add_executable(${name} ${ARGN} report.c wire.c)
  target_link_libraries(${name} PRIVATE ${core})
  target_include_directories(${name} PRIVATE ${ROOT})
  target_compile_options(${name} PRIVATE -Wall -Werror -ffunction-sections -fdata-sections
    -Wa,-I${FONTS} -Wa,-I${ROOT}/tests/bench -Wa,-I${CMAKE_CURRENT_SOURCE_DIR})
  if(board STREQUAL "host")
    target_sources(${name} PRIVATE board_host.c)
    return()
  endif()
  target_sources(${name} PRIVATE board_qemu.c)
  if(board STREQUAL "microbit")
    target_compile_definitions(${name} PRIVATE BOARD_IS_SMALL)
    link_for_board(${name} 256K 16K)
  elseif(board STREQUAL "roomy-microbit")
    link_for_board(${name} 4M 64K)
  else()
    target_compile_definitions(${name} PRIVATE BOARD_HAS_TIMER)
    link_for_board(${name} 4M 4M)
  endif()
endfunction()

function(profile name source)
  program(${name} mps2-an385 glyphwire::core ${ROOT}/tests/bench/profile.c
    ${ROOT}/tests/bench/workloads.c ${ROOT}/tests/bench/${source})
  target_compile_definitions(${name} PRIVATE PROFILE_NAME="${name}" ${ARGN})
endfunction()

# image(NAME SCREEN) links a whole firmware of one screen, for its size.
function(image name screen)
  add_executable(image.${name} ${ROOT}/tests/bench/screens/image.c)
  target_compile_definitions(image.${name} PRIVATE SCREEN=${screen})
  target_link_libraries(image.${name} PRIVATE screen_parts)
  target_link_options(image.${name} PRIVATE --specs=nano.specs)
  link_for_board(image.${name} 4M 4M)
endfunction()

set(bench ${ROOT}/tests/bench/measure.c ${ROOT}/tests/bench/extras.c
  ${ROOT}/tests/bench/linearity.c ${ROOT}/tests/bench/workloads.c ${FONTS}/chip_map.c)
set(stack stack.c stack_fonts.c ${FONTS}/chip_map.c)
if(NOT CMAKE_CROSSCOMPILING)
  program(bench host glyphwire::core ${bench})
elseif(CMAKE_SYSTEM_PROCESSOR STREQUAL "arm" AND GLYPHWIRE_UNICODE)
  program(bench mps2-an385 glyphwire::core ${bench})
  program(bench_microbit microbit glyphwire::core ${bench})
  program(stack roomy-microbit glyphwire::core ${stack})
  program(stack_amalgamated roomy-microbit amalgamated ${stack})
  profile(unicode profile_scene.c)

  set(parts any_text.c dashboard.c drawings.c lines.c messages.c stage.c)
  list(TRANSFORM parts PREPEND ${ROOT}/tests/bench/screens/)
  file(GLOB screen_fonts ${FONTS}/font_*.c)
  add_library(screen_parts STATIC ${parts} ${screen_fonts})
  target_link_libraries(screen_parts PUBLIC amalgamated)
  target_include_directories(screen_parts PUBLIC ${ROOT})
  target_compile_options(screen_parts PUBLIC -Wall -Werror -ffunction-sections -fdata-sections)
  program(screens mps2-an385 screen_parts ${ROOT}/tests/bench/screens/count.c)
  program(color mps2-an385 screen_parts ${ROOT}/tests/bench/color.c)
  program(unseen mps2-an385 screen_parts ${ROOT}/tests/bench/unseen.c)
  set_target_properties(unseen PROPERTIES EXCLUDE_FROM_ALL ON)
  set_source_files_properties(${ROOT}/tests/bench/unseen.c PROPERTIES
    OBJECT_DEPENDS "${FONTS}/unseen.gwf;${FONTS}/unseen.bin")
  image(hello hello)
  image(G dashboard)
  image(J.ar arabic)
  image(J.hi hindi)
elseif(CMAKE_SYSTEM_PROCESSOR STREQUAL "arm")
  profile(draw profile_draw.c)
  profile(scene profile_scene.c PROFILE_LEAN)
  profile(scene_no_shadow profile_scene.c PROFILE_NO_SHADOW)
endif()
