# A user's project. The script `check` copies it out of the checkout and builds it in several ways.
cmake_minimum_required(VERSION 3.21)
project(user C)

if(REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(glyphwire GIT_REPOSITORY ${REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(glyphwire)
elseif(SUBDIRECTORY)
  add_subdirectory(${SUBDIRECTORY} glyphwire)
else()
  find_package(glyphwire 1.0 REQUIRED ${COMPONENTS})
endif()

add_executable(draw draw.c)
target_link_libraries(draw PRIVATE glyphwire::core)

if("hosted" IN_LIST COMPONENTS)
  add_executable(draw_hosted draw.c)
  target_compile_definitions(draw_hosted PRIVATE HOSTED)
  target_link_libraries(draw_hosted PRIVATE glyphwire::hosted)

  add_executable(draw_packed draw.c)
  target_compile_definitions(draw_packed PRIVATE PACKED)
  target_link_libraries(draw_packed PRIVATE glyphwire::core)
  glyphwire_add_font(draw_packed user_font TEXTS text.txt STRICT)
endif()
