# The Arduino layer on the host, over stand-ins. `make arduino` adds real builds, and simavr.

glyphwire_test(esp8266_reads SOURCES ${PROJECT_SOURCE_DIR}/render/base/progmem.c)
target_compile_definitions(test_esp8266_reads PRIVATE ESP8266)

include(CheckLanguage)
check_language(CXX)
if(NOT CMAKE_CXX_COMPILER OR NOT GLYPHWIRE_UNICODE)
  glyphwire_skipped_test(arduino_layer "g++, and GLYPHWIRE_UNICODE")
  return()
endif()
enable_language(CXX)
set(CMAKE_CXX_STANDARD 11)
set(CMAKE_CXX_EXTENSIONS OFF)

add_library(arduino_board STATIC board.cpp)
target_include_directories(arduino_board PUBLIC stand_in ${PROJECT_SOURCE_DIR}/backends/arduino)
target_link_libraries(arduino_board PUBLIC test_support)
target_compile_options(arduino_board PUBLIC
  $<$<COMPILE_LANGUAGE:CXX>:-Wall -Wextra -Wpedantic -Wconversion
                            $<$<BOOL:${GLYPHWIRE_STRICT}>:-Werror>>)

set(names scene plain)
set(values 0 1)
foreach(name value IN ZIP_LISTS names values)
  add_executable(test_arduino_${name} test_layer.cpp)
  target_compile_definitions(test_arduino_${name} PRIVATE GW_PLAIN_TEXT=${value})
  target_link_libraries(test_arduino_${name} PRIVATE arduino_board)
  add_test(NAME arduino_${name} COMMAND test_arduino_${name})
endforeach()
glyphwire_add_font(test_arduino_scene smooth
  FONTS /usr/share/fonts/truetype/noto/NotoSans-Regular.ttf@20 RANGES ascii BPP 4)

set(tables ${CMAKE_CURRENT_BINARY_DIR}/Tables)
set(table_sources ${tables}/any_text.c ${tables}/badge.c
                  ${tables}/coded.c ${tables}/messages.c ${tables}/shaped.c)
add_custom_command(OUTPUT ${table_sources}
  COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/make-tables $<TARGET_FILE:glyphwire> ${tables}
  DEPENDS glyphwire make-tables Tables/Tables.ino
  VERBATIM)
add_library(arduino_tables STATIC ${table_sources})
target_include_directories(arduino_tables SYSTEM PUBLIC ${tables})
target_link_libraries(arduino_tables PRIVATE glyphwire::core)

# Each sketch as a program of the host's, with the kind of text that its board has.
add_library(arduino_main OBJECT run_on_host.cpp)
target_link_libraries(arduino_main PUBLIC arduino_board)
add_custom_target(arduino_runners)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS sketches.txt)
file(STRINGS sketches.txt sketches REGEX "^[A-Z]")
foreach(line ${sketches})
  separate_arguments(line)
  list(POP_FRONT line name board)
  set(folder ${PROJECT_SOURCE_DIR}/examples/arduino/${name})
  file(GLOB sources ${folder}/*.c)
  if(NOT EXISTS ${folder})
    set(folder ${CMAKE_CURRENT_SOURCE_DIR}/${name})
  endif()
  add_executable(sketch_${name} ${folder}/${name}.ino ${sources})
  set_source_files_properties(${folder}/${name}.ino PROPERTIES LANGUAGE CXX)
  target_compile_definitions(sketch_${name} PRIVATE GW_PLAIN_TEXT=$<STREQUAL:${board},uno>)
  target_link_libraries(sketch_${name} PRIVATE arduino_main arduino_tables)
  add_dependencies(arduino_runners sketch_${name})
endforeach()

if(TARGET test_simavr)
  add_executable(run_on_simavr run_on_simavr.c)
  target_compile_options(run_on_simavr PRIVATE -Wall -Wextra -Wno-unused-parameter)
  target_include_directories(run_on_simavr SYSTEM PRIVATE ${SIMAVR_INCLUDE})
  target_link_libraries(run_on_simavr PRIVATE test_support ${SIMAVR_PARTS} ${SIMAVR})
  add_dependencies(arduino_runners run_on_simavr)
endif()
