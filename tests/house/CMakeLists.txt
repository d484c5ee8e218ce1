add_test(NAME house COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_layout.py)
add_test(NAME rings COMMAND_EXPAND_LISTS
  COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_rings.py ${CMAKE_NM}
          "$<TARGET_OBJECTS:glyphwire_core>" "$<TARGET_OBJECTS:glyphwire_hosted>"
          "$<TARGET_OBJECTS:glyphwire_cli>")
