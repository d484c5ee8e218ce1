add_subdirectory(sh1107)
