# Stands in for Zephyr's build, which adds a module's folder with these commands defined.
cmake_minimum_required(VERSION 3.20)
project(stand_in C)

add_library(zephyr_interface INTERFACE)
target_compile_options(zephyr_interface INTERFACE -DSDK_FLAGS)

macro(zephyr_library_named name)
  set(ZEPHYR_CURRENT_LIBRARY ${name})
  add_library(${name} STATIC)
  target_link_libraries(${name} PUBLIC zephyr_interface)
endmacro()

function(zephyr_include_directories)
  target_include_directories(zephyr_interface INTERFACE ${ARGN})
endfunction()

function(zephyr_library_include_directories)
  target_include_directories(${ZEPHYR_CURRENT_LIBRARY} PRIVATE ${ARGN})
endfunction()

function(zephyr_library_sources_ifdef option)
  if(${option})
    target_sources(${ZEPHYR_CURRENT_LIBRARY} PRIVATE ${ARGN})
  endif()
endfunction()

file(STRINGS ${ROOT}/zephyr/module.yml folder REGEX "^  cmake: ")
string(REPLACE "  cmake: " "" folder "${folder}")
add_subdirectory(${ROOT}/${folder} modules/glyphwire)
