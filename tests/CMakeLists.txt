pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)
find_package(ZLIB REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

add_library(test_support STATIC support/random.c)
target_include_directories(test_support PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(test_support PUBLIC _POSIX_C_SOURCE=200809L
  SOURCE_DIR="${PROJECT_SOURCE_DIR}" BUILD_DIR="${PROJECT_BINARY_DIR}"
  $<$<BOOL:${GLYPHWIRE_SANITIZE}>:SANITIZED>)
target_link_libraries(test_support PUBLIC glyphwire::hosted PkgConfig::CMOCKA ZLIB::ZLIB)

# glyphwire_test(NAME [SOURCES more.c...] [LIBRARIES lib...]) builds test_NAME.c as a cmocka test.
# A test that exits with 77 counts as skipped.
function(glyphwire_test name)
  cmake_parse_arguments(TEST "" "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(test_${name} test_${name}.c ${TEST_SOURCES})
  target_compile_options(test_${name} PRIVATE -Wall -Wextra -Wno-unused-parameter)
  target_link_libraries(test_${name} PRIVATE test_support ${TEST_LIBRARIES})
  add_test(NAME ${name} COMMAND test_${name})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

add_library(command_support STATIC support/command.c)
target_link_libraries(command_support PUBLIC test_support glyphwire_cli)

add_library(pack_support STATIC support/packs.c)
target_link_libraries(pack_support PUBLIC command_support)

# As glyphwire_test(), for a test that runs the command (support/command.h) or calls its parts.
function(glyphwire_command_test name)
  glyphwire_test(${name} ${ARGN})
  target_link_libraries(test_${name} PRIVATE command_support)
  add_dependencies(test_${name} glyphwire)
endfunction()

add_subdirectory(glyphcache)
add_subdirectory(fonts)
add_subdirectory(backends)
add_subdirectory(outside)
add_subdirectory(ports)
add_subdirectory(arduino)
add_subdirectory(render)
add_subdirectory(tools)
add_subdirectory(examples)
add_subdirectory(bench)
add_subdirectory(docs)
add_subdirectory(house)
add_subdirectory(fuzz)
add_subdirectory(promises)
include(promises/release2.cmake)
