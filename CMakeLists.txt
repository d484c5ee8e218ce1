cmake_minimum_required(VERSION 3.21)

# As a component of ESP-IDF, and not merely a subdirectory of one.
if(ESP_PLATFORM AND COMPONENT_DIR STREQUAL CMAKE_CURRENT_LIST_DIR)
  include(${CMAKE_CURRENT_LIST_DIR}/backends/esp_idf/component.cmake)
  return()
endif()

project(glyphwire VERSION 1.1.0 LANGUAGES C
        DESCRIPTION "Text in any language on small displays")

# As part of another project, or for a microcontroller, only the core is built: it needs no package.
set(_gw_standalone OFF)
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_CROSSCOMPILING)
  set(_gw_standalone ON)
endif()
string(COMPARE EQUAL "${CMAKE_SYSTEM_NAME}" Linux _gw_linux)
option(GLYPHWIRE_HOSTED "Build glyphwire::hosted and the glyphwire command" ${_gw_standalone})
option(GLYPHWIRE_LINUX "Drive real panels through spidev and i2c-dev" ${_gw_linux})
if(GLYPHWIRE_LINUX)
  option(GLYPHWIRE_TESTS "Build the tests and examples" ${_gw_standalone})
elseif(GLYPHWIRE_HOSTED AND GLYPHWIRE_TESTS)
  message(FATAL_ERROR "The tests need the Linux port. Set GLYPHWIRE_TESTS=OFF.")
endif()
option(GLYPHWIRE_UNICODE "Bidi, line breaking, joining and shaped words in the core" ON)
option(GLYPHWIRE_STRICT "Treat warnings as errors" OFF)
option(GLYPHWIRE_SANITIZE "Build with ASan and UBSan" OFF)
option(GLYPHWIRE_FUZZ "Build the libFuzzer targets; needs Clang and GLYPHWIRE_SANITIZE" OFF)

if(_gw_standalone AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE RelWithDebInfo CACHE STRING "" FORCE)
endif()
if(PROJECT_IS_TOP_LEVEL)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

include(GNUInstallDirs)
include(cmake/AddFont.cmake)
include(cmake/Targets.cmake)

add_library(glyphwire_core STATIC)
glyphwire_library(glyphwire_core core)
if(NOT GLYPHWIRE_UNICODE)
  target_compile_definitions(glyphwire_core PRIVATE GW_NO_UNICODE)
endif()

if(GLYPHWIRE_HOSTED)
  find_package(PkgConfig REQUIRED)
  add_library(glyphwire_hosted STATIC)
  glyphwire_library(glyphwire_hosted hosted)
  target_link_libraries(glyphwire_hosted PUBLIC glyphwire_core)
  target_compile_definitions(glyphwire_hosted PRIVATE ${GLYPHWIRE_POSIX})
endif()

include(cmake/Sources.cmake)
include(cmake/Ports.cmake)

if(GLYPHWIRE_HOSTED)
  add_subdirectory(tools)
endif()
if(GLYPHWIRE_HOSTED AND GLYPHWIRE_TESTS)
  enable_testing()
  add_subdirectory(examples)
  add_subdirectory(tests)
endif()

if(PROJECT_IS_TOP_LEVEL)
  add_custom_target(product) # All that is installed, without the tests and examples.
  include(cmake/Amalgamation.cmake)
  include(cmake/Arduino.cmake)
  include(cmake/Install.cmake)
  include(cmake/Packages.cmake)
endif()
