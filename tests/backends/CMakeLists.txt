add_library(test_by_hand STATIC by_hand.c)
target_link_libraries(test_by_hand PUBLIC test_support)
foreach(name emulator emulator_bus emulator_dcs emulator_epaper emulator_glass)
  glyphwire_test(${name} LIBRARIES test_by_hand)
endforeach()
glyphwire_command_test(emulator_snapshot)
glyphwire_test(sharp_memory LIBRARIES example_sharp_memory)

add_library(test_rig STATIC rig.c)
target_link_libraries(test_rig PUBLIC test_support)
foreach(name arguments care display faults flush panels paper planner present tft)
  glyphwire_test(${name} LIBRARIES test_rig)
endforeach()

add_library(test_kernel OBJECT kernel.c)
target_link_libraries(test_kernel PRIVATE test_support)
target_link_options(test_kernel INTERFACE
  LINKER:--wrap=open,--wrap=close,--wrap=ioctl,--wrap=nanosleep)
glyphwire_test(linux LIBRARIES test_rig test_kernel)

# For the linters. tests/package/portable.py links and runs it.
add_library(linux_absent OBJECT ${PROJECT_SOURCE_DIR}/backends/linux/absent.c)
glyphwire_compile(linux_absent)
target_link_libraries(linux_absent PRIVATE glyphwire::core)
