glyphwire_command_test(show)
glyphwire_command_test(show_streams)
glyphwire_command_test(show_device LIBRARIES test_kernel)
target_link_options(test_show_device PRIVATE LINKER:--wrap=stat)
