# ESP-IDF reads this before any component, so that all of them can make fonts and string tables.
include(${CMAKE_CURRENT_LIST_DIR}/cmake/AddFont.cmake)
