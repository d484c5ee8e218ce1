# glyphwire::pico, ::stm32, ::lvgl and ::u8g2. Each adds its few sources to the target that links
# it, since only that target knows the SDK's or the toolkit's headers and configuration.

set(_gw_ports pico stm32 lvgl u8g2)
set(_gw_needs_pico hardware_dma hardware_gpio hardware_i2c hardware_spi pico_time)

set(_gw_backends ${CMAKE_CURRENT_LIST_DIR}/backends) # In an installation.
if(NOT EXISTS ${_gw_backends})
  cmake_path(SET _gw_backends NORMALIZE ${CMAKE_CURRENT_LIST_DIR}/../backends)
endif()

foreach(_gw_port IN LISTS _gw_ports)
  if(NOT TARGET glyphwire::${_gw_port})
    file(GLOB _gw_port_sources CONFIGURE_DEPENDS ${_gw_backends}/${_gw_port}/*.c)
    add_library(glyphwire_${_gw_port} INTERFACE)
    add_library(glyphwire::${_gw_port} ALIAS glyphwire_${_gw_port})
    target_sources(glyphwire_${_gw_port} INTERFACE ${_gw_port_sources})
    target_link_libraries(glyphwire_${_gw_port} INTERFACE glyphwire::core ${_gw_needs_${_gw_port}})
  endif()
endforeach()
