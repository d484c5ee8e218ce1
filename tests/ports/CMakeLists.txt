# No package has these SDKs and toolkits, so each port is built against a stand-in.

# glyphwire_port_test(NAME HEADERS name... EXAMPLE file [SOURCES ...] [LIBRARIES ...]) builds
# NAME/test_NAME.c with backends/NAME and an example. Each of HEADERS leads to NAME/stand_in.h.
function(glyphwire_port_test name)
  cmake_parse_arguments(PORT "" "EXAMPLE" "HEADERS;SOURCES;LIBRARIES" ${ARGN})
  set(headers ${CMAKE_CURRENT_BINARY_DIR}/${name}_headers)
  foreach(header IN LISTS PORT_HEADERS)
    file(CONFIGURE OUTPUT ${headers}/${header} CONTENT "#include \"tests/ports/${name}/stand_in.h\"\n")
  endforeach()

  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/backends/${name}/*.c)
  set(example ${PROJECT_SOURCE_DIR}/examples/${PORT_EXAMPLE})
  add_library(port_${name} OBJECT ${sources} ${example})
  glyphwire_compile(port_${name})
  target_include_directories(port_${name} PUBLIC ${headers})
  target_link_libraries(port_${name} PUBLIC glyphwire::core)
  set_source_files_properties(${example} PROPERTIES
    COMPILE_DEFINITIONS main=example_main COMPILE_OPTIONS -Wno-missing-prototypes)

  add_executable(test_${name} ${name}/test_${name}.c ${name}/stand_in.c ${PORT_SOURCES})
  target_compile_options(test_${name} PRIVATE
    -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers)
  target_link_libraries(test_${name} PRIVATE port_${name} test_support ${PORT_LIBRARIES})
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

add_library(bus_cases OBJECT bus_cases.c wires.c)
target_link_libraries(bus_cases PRIVATE test_support)

glyphwire_port_test(esp_idf EXAMPLE esp_idf/main/main.c LIBRARIES bus_cases
  HEADERS driver/gpio.h driver/i2c_master.h driver/spi_master.h esp_rom_sys.h
          freertos/FreeRTOS.h freertos/task.h)
glyphwire_port_test(pico EXAMPLE pico/main.c LIBRARIES bus_cases
  HEADERS hardware/dma.h hardware/gpio.h hardware/i2c.h hardware/spi.h pico/time.h)
glyphwire_port_test(stm32 EXAMPLE stm32/hello.c LIBRARIES bus_cases HEADERS main.h)

add_test(NAME packaging COMMAND_EXPAND_LISTS
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/packaging/check.py ${PROJECT_VERSION}
          "$<TARGET_PROPERTY:glyphwire_core,SOURCES>")
