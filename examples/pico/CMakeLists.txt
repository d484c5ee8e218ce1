cmake_minimum_required(VERSION 3.21)
include($ENV{PICO_SDK_PATH}/pico_sdk_init.cmake)
project(hello C CXX ASM)
pico_sdk_init()

add_subdirectory(../.. glyphwire)
add_executable(hello main.c)
target_link_libraries(hello PRIVATE pico_stdlib glyphwire::pico)
# The SDK reserves 2 KB, which right-to-left and Indic text can exceed.
target_compile_definitions(hello PRIVATE PICO_STACK_SIZE=4096)
pico_add_extra_outputs(hello)
