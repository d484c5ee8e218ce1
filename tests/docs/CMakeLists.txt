add_test(NAME docs COMMAND Python3::Interpreter ${CMAKE_CURRENT_SOURCE_DIR}/check_docs.py
                           ${CMAKE_C_COMPILER} $<TARGET_FILE:glyphwire>)
