# Zephyr reads this for every application that has the module, whether it is wanted or not.
if(NOT CONFIG_GLYPHWIRE)
  return()
endif()

get_filename_component(_gw_root ${CMAKE_CURRENT_LIST_DIR} DIRECTORY)
set(GLYPHWIRE_HOSTED OFF)
zephyr_library_named(glyphwire_core)
zephyr_library_include_directories(${_gw_root})
zephyr_include_directories(${_gw_root}/include)
include(${_gw_root}/cmake/Sources.cmake)
include(${_gw_root}/cmake/AddFont.cmake)

file(GLOB _gw_display_port ${_gw_root}/backends/zephyr/*.c)
file(GLOB _gw_lvgl_adapter ${_gw_root}/backends/lvgl/*.c)
zephyr_library_sources_ifdef(CONFIG_DISPLAY ${_gw_display_port})
zephyr_library_sources_ifdef(CONFIG_LVGL ${_gw_lvgl_adapter})
