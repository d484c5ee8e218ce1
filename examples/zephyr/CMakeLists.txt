cmake_minimum_required(VERSION 3.21)
# In a project of your own, name the repository in west.yml instead.
get_filename_component(EXTRA_ZEPHYR_MODULES ../.. ABSOLUTE)
find_package(Zephyr REQUIRED HINTS $ENV{ZEPHYR_BASE})
project(hello)
target_sources(app PRIVATE main.c)
