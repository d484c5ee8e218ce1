add_subdirectory(unicode)
