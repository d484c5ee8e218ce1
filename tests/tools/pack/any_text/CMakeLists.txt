add_library(unseen_support STATIC unseen.c)
target_link_libraries(unseen_support PUBLIC pack_support)

add_executable(unseen_words unseen_words.c)
target_link_libraries(unseen_words PRIVATE unseen_support)

glyphwire_command_test(any_text LIBRARIES unseen_support)
