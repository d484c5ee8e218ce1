# The root of the checkout as a component of ESP-IDF, which first runs this as a script that ends
# at idf_component_register().

set(_gw_root ${COMPONENT_DIR})
idf_component_register(SRC_DIRS ${_gw_root}/backends/esp_idf INCLUDE_DIRS ${_gw_root}/include
  REQUIRES esp_driver_i2c esp_driver_spi PRIV_REQUIRES esp_driver_gpio)

# A target of this folder, so it is compiled with the flags that ESP-IDF has just set here.
set(GLYPHWIRE_HOSTED OFF)
add_library(glyphwire_core STATIC)
target_include_directories(glyphwire_core PRIVATE ${_gw_root} ${_gw_root}/include)
target_link_libraries(${COMPONENT_LIB} PUBLIC glyphwire_core)
include(${_gw_root}/cmake/Sources.cmake)

# A toolkit's adapter comes along if the project has that toolkit, under any owner's prefix.
idf_build_get_property(_gw_components BUILD_COMPONENTS)
foreach(_gw_component IN LISTS _gw_components)
  if(_gw_component MATCHES "^(.+__)?(lvgl|u8g2)$")
    file(GLOB _gw_adapter ${_gw_root}/backends/${CMAKE_MATCH_2}/*.c)
    target_sources(${COMPONENT_LIB} PRIVATE ${_gw_adapter})
    target_link_libraries(${COMPONENT_LIB} PUBLIC idf::${_gw_component})
  endif()
endforeach()
