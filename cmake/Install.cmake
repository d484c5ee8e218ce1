# What `cmake --install` puts in place. All of it can be moved to another prefix.

include(CMakePackageConfigHelpers)

set(_gw_package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/glyphwire)
set(_gw_hosted_modules "freetype2 harfbuzz icu-uc zlib") # libunistring has no pkg-config file.

# Installs a target, and the file from which find_package() learns of it.
function(glyphwire_install_target target name)
  add_dependencies(product ${target})
  install(TARGETS ${target} EXPORT glyphwire-${name})
  install(EXPORT glyphwire-${name} NAMESPACE glyphwire:: DESTINATION ${_gw_package_dir})
endfunction()

function(glyphwire_install_pc name description requires libraries)
  set(to_prefix ${CMAKE_INSTALL_PREFIX})
  cmake_path(RELATIVE_PATH to_prefix BASE_DIRECTORY ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig)
  set(prefix "\${prefix}")
  cmake_path(APPEND prefix ${CMAKE_INSTALL_LIBDIR} OUTPUT_VARIABLE libdir)
  cmake_path(APPEND prefix ${CMAKE_INSTALL_INCLUDEDIR} OUTPUT_VARIABLE includedir)
  configure_file(cmake/glyphwire.pc.in ${name}.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

glyphwire_install_target(glyphwire_core core)
glyphwire_install_pc(glyphwire "${PROJECT_DESCRIPTION}" "" -lglyphwire_core)
install(DIRECTORY include/glyphwire TYPE INCLUDE PATTERN hosted EXCLUDE)
foreach(_gw_port IN LISTS _gw_ports)
  install(DIRECTORY backends/${_gw_port} DESTINATION ${_gw_package_dir}/backends)
endforeach()
install(FILES LICENSE TYPE DOC)
install(FILES fonts/ready/LICENSES TYPE DOC RENAME LICENSES.fonts)
install(DIRECTORY docs/ TYPE DOC)

configure_file(cmake/glyphwire-config.cmake.in glyphwire-config.cmake @ONLY)
write_basic_package_version_file(glyphwire-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/glyphwire-config.cmake
              ${PROJECT_BINARY_DIR}/glyphwire-config-version.cmake
              cmake/AddFont.cmake cmake/Ports.cmake
        DESTINATION ${_gw_package_dir})

if(NOT GLYPHWIRE_HOSTED)
  return()
endif()

# The paths of this machine's libraries stay out of the package, which finds its own.
get_target_property(_gw_links glyphwire_hosted INTERFACE_LINK_LIBRARIES)
list(TRANSFORM _gw_links REPLACE "^(\\$<LINK_ONLY:.*)" "$<BUILD_INTERFACE:\\1>")
set_target_properties(glyphwire_hosted PROPERTIES INTERFACE_LINK_LIBRARIES "${_gw_links}")

find_package(Iconv REQUIRED)
if(NOT Iconv_IS_BUILT_IN)
  set(_gw_iconv " -liconv")
endif()

glyphwire_install_target(glyphwire_hosted hosted)
glyphwire_install_target(glyphwire command)
glyphwire_install_pc(glyphwire-hosted "Font files, Linux buses and emulators for Glyphwire"
  "glyphwire ${_gw_hosted_modules}" "-lglyphwire_hosted -lunistring${_gw_iconv}")
install(DIRECTORY include/glyphwire/hosted DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/glyphwire)

# The manual page is written by a program, which must be able to run here.
if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
  add_executable(make_manual tools/cli/make_manual.c)
  glyphwire_compile(make_manual)
  target_link_libraries(make_manual PRIVATE glyphwire_cli)
  set_target_properties(make_manual PROPERTIES RUNTIME_OUTPUT_DIRECTORY tools)
  add_custom_command(OUTPUT glyphwire.1 COMMAND make_manual glyphwire.1 DEPENDS make_manual)
  add_custom_target(manual ALL DEPENDS glyphwire.1)
  add_dependencies(product manual)
  install(FILES ${PROJECT_BINARY_DIR}/glyphwire.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()
