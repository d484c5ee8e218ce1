add_executable(train_model EXCLUDE_FROM_ALL train_model.c)
glyphwire_compile(train_model)
target_link_libraries(train_model PRIVATE glyphwire::hosted)
