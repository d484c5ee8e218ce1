# The core inside a firmware project, as a user's would hold it. tests/firmware/boards.py configures
# this once for each target, with FONTS set to the folder of packs that it has made.
cmake_minimum_required(VERSION 3.21)
project(glyphwire_firmware C)

set(ROOT ${CMAKE_CURRENT_SOURCE_DIR}/../..)
set(GLYPHWIRE_STRICT ON)
add_subdirectory(${ROOT} glyphwire)

file(GLOB embedded ${FONTS}/*.gwf)
set_source_files_properties(${ROOT}/tests/bench/measure.c ${ROOT}/tests/bench/extras.c
  ${ROOT}/tests/bench/profile.c PROPERTIES OBJECT_DEPENDS "${embedded}")

# program(NAME BOARD SOURCES...) links NAME for mps2-an385, microbit or the host.
function(program name board)
  add_executable(${name} ${ARGN} ${ROOT}/tests/bench/workloads.c report.c wire.c)
  target_link_libraries(${name} PRIVATE glyphwire::core)
  target_include_directories(${name} PRIVATE ${ROOT})
  target_compile_options(${name} PRIVATE -Wall -Werror -ffunction-sections -fdata-sections
    -Wa,-I${FONTS} -Wa,-I${ROOT}/tests/bench)
  if(board STREQUAL "host")
    target_sources(${name} PRIVATE board_host.c)
    return()
  endif()
  target_sources(${name} PRIVATE board_qemu.c)
  if(board STREQUAL "microbit")
    target_compile_definitions(${name} PRIVATE BOARD_IS_SMALL)
    set(sizes --defsym=link_flash_size=256K,--defsym=link_ram_size=16K)
  else()
    target_compile_definitions(${name} PRIVATE BOARD_HAS_TIMER)
    set(sizes --defsym=link_flash_size=4M,--defsym=link_ram_size=4M)
  endif()
  target_link_options(${name} PRIVATE -nostartfiles -Wl,${sizes},--gc-sections,-Map=${name}.map
    -T${CMAKE_CURRENT_SOURCE_DIR}/link.ld)
endfunction()

function(profile name source)
  program(${name} mps2-an385 ${ROOT}/tests/bench/profile.c ${ROOT}/tests/bench/${source})
  target_compile_definitions(${name} PRIVATE PROFILE_NAME="${name}" ${ARGN})
endfunction()

set(bench ${ROOT}/tests/bench/measure.c ${ROOT}/tests/bench/extras.c
  ${ROOT}/tests/bench/linearity.c ${FONTS}/chip_map.c)
if(NOT CMAKE_CROSSCOMPILING)
  program(bench host ${bench})
elseif(CMAKE_SYSTEM_PROCESSOR STREQUAL "arm" AND GLYPHWIRE_UNICODE)
  program(bench mps2-an385 ${bench})
  program(bench_microbit microbit ${bench})
  profile(unicode profile_scene.c)
elseif(CMAKE_SYSTEM_PROCESSOR STREQUAL "arm")
  profile(draw profile_draw.c)
  profile(scene profile_scene.c PROFILE_LEAN)
  profile(scene_no_shadow profile_scene.c PROFILE_NO_SHADOW)
endif()
