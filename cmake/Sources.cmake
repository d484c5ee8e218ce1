# Has each folder add its sources to glyphwire_core, whichever build made that target, and with
# GLYPHWIRE_HOSTED to glyphwire_hosted.
foreach(_gw_part glyphcache fonts backends render)
  add_subdirectory(${CMAKE_CURRENT_LIST_DIR}/../${_gw_part} ${_gw_part})
endforeach()
