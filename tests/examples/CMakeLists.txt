glyphwire_command_test(examples)
add_dependencies(test_examples color_dashboard first_label immediate_menu linux_status settings_menu)

get_directory_property(fonts DIRECTORY ${PROJECT_SOURCE_DIR}/examples/settings_menu
                       DEFINITION MENU_FONTS)
list(JOIN fonts "\",\"" fonts)
target_compile_definitions(test_examples PRIVATE "MENU_FONTS=\"${fonts}\"")
