# No package has these SDKs and toolkits, so each port is built against a stand-in.

# glyphwire_port_test(NAME HEADERS name... EXAMPLE file [VARIANT macro] [LIBRARIES ...]) builds
# NAME/test_NAME.c with backends/NAME and an example. Each of HEADERS leads to NAME/stand_in.h.
function(glyphwire_port_test name)
  cmake_parse_arguments(PORT "" "EXAMPLE;VARIANT" "HEADERS;LIBRARIES" ${ARGN})
  string(JOIN _ test ${name} ${PORT_VARIANT})
  string(TOLOWER ${test} test)
  set(headers ${CMAKE_CURRENT_BINARY_DIR}/${name}_headers)
  foreach(header IN LISTS PORT_HEADERS)
    file(CONFIGURE OUTPUT ${headers}/${header} CONTENT "#include \"tests/ports/${name}/stand_in.h\"\n")
  endforeach()

  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/backends/${name}/*.c)
  set(example ${PROJECT_SOURCE_DIR}/examples/${PORT_EXAMPLE})
  add_library(port_${test} OBJECT ${sources} ${example})
  glyphwire_compile(port_${test})
  target_include_directories(port_${test} PUBLIC ${headers})
  target_compile_definitions(port_${test} PUBLIC ${PORT_VARIANT})
  target_link_libraries(port_${test} PUBLIC glyphwire::core)
  set_source_files_properties(${example} PROPERTIES
    COMPILE_DEFINITIONS main=example_main COMPILE_OPTIONS -Wno-missing-prototypes)

  add_executable(test_${test} ${name}/test_${name}.c ${name}/stand_in.c)
  target_compile_options(test_${test} PRIVATE
    -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers)
  target_link_libraries(test_${test} PRIVATE port_${test} test_support ${PORT_LIBRARIES})
  add_test(NAME ${test} COMMAND test_${test})
endfunction()

add_library(bus_cases OBJECT bus_cases.c wires.c)
target_link_libraries(bus_cases PRIVATE test_support)

glyphwire_port_test(esp_idf EXAMPLE esp_idf/main/main.c LIBRARIES bus_cases
  HEADERS driver/gpio.h driver/i2c_master.h driver/spi_master.h esp_rom_sys.h
          freertos/FreeRTOS.h freertos/task.h)
glyphwire_port_test(pico EXAMPLE pico/main.c LIBRARIES bus_cases
  HEADERS hardware/dma.h hardware/gpio.h hardware/i2c.h hardware/spi.h pico/time.h)
glyphwire_port_test(stm32 EXAMPLE stm32/hello.c LIBRARIES bus_cases HEADERS main.h)
foreach(variant SINCE_4_4 BEFORE_4_4)
  glyphwire_port_test(zephyr VARIANT ${variant} EXAMPLE zephyr/main.c
    HEADERS zephyr/device.h zephyr/drivers/display.h zephyr/kernel.h)
endforeach()
glyphwire_port_test(lvgl EXAMPLE lvgl/hello.c HEADERS lvgl.h lvgl_private.h)
glyphwire_port_test(u8g2 EXAMPLE u8g2/hello.c HEADERS u8g2.h)

add_test(NAME packaging COMMAND_EXPAND_LISTS
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/packaging/check.py ${PROJECT_VERSION}
          "$<TARGET_PROPERTY:glyphwire_core,SOURCES>")
