# Models and drivers that others wrote. A test whose package is missing says so and is skipped.

function(glyphwire_skipped_test name package)
  add_test(NAME ${name} COMMAND sh -c "echo 'skipped: needs ${package}'; exit 77")
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
endfunction()

add_library(test_doodle STATIC doodle.c)
target_link_libraries(test_doodle PUBLIC test_support)

# The shared library of the parts needs OpenGL.
find_library(SIMAVR_PARTS libsimavrparts.a)
find_library(SIMAVR simavr)
find_path(SIMAVR_INCLUDE sim_avr.h PATH_SUFFIXES simavr)
if(SIMAVR_PARTS AND SIMAVR AND SIMAVR_INCLUDE)
  glyphwire_test(simavr LIBRARIES test_doodle ${SIMAVR_PARTS} ${SIMAVR})
  target_include_directories(test_simavr SYSTEM PRIVATE ${SIMAVR_INCLUDE})
else()
  glyphwire_skipped_test(simavr libsimavr-dev)
endif()

find_program(QEMU_ARM qemu-system-arm)
if(QEMU_ARM)
  glyphwire_command_test(qemu SOURCES qemu.c LIBRARIES test_doodle)
  target_compile_definitions(test_qemu PRIVATE QEMU_ARM="${QEMU_ARM}")
  set_tests_properties(qemu PROPERTIES TIMEOUT 300)
else()
  glyphwire_skipped_test(qemu qemu-system-arm)
endif()

# The system's packages are not seen by a Python that pyenv or a virtual environment put first.
foreach(python ${Python3_EXECUTABLE} /usr/bin/python3)
  execute_process(COMMAND ${python} -c "import luma.lcd, luma.oled" RESULT_VARIABLE failed ERROR_QUIET)
  if(NOT failed)
    set(luma_python ${python})
  endif()
endforeach()
if(luma_python)
  glyphwire_command_test(luma)
  target_compile_definitions(test_luma PRIVATE LUMA_PYTHON="${luma_python}")
else()
  glyphwire_skipped_test(luma "python3-luma.lcd and python3-luma.oled")
endif()
