# glyphwire_add_font(TARGET NAME [FONTS spec...] [RANGES range...] [TEXTS file...] [BPP 1|2|4]
#                    [LANGUAGE tag] [ANY_TEXT] [STRICT] [OPTIONS argument...])
#
# Compiles a font pack into TARGET as the array NAME, which "NAME.h" declares, and makes it again
# when a font file, a text or an option changes. Relative paths start at the current source folder.
#
# The glyphwire command must run on the build machine. It is the first of: GLYPHWIRE_COMMAND; the
# target glyphwire::glyphwire, unless that is cross-compiled; a `glyphwire` on the PATH; and one
# built for this machine from the sources beside this file.

function(_glyphwire_find_command command_variable depends_variable)
  set(root ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/..)
  if(NOT GLYPHWIRE_COMMAND AND TARGET glyphwire::glyphwire AND NOT CMAKE_CROSSCOMPILING)
    set(${command_variable} glyphwire::glyphwire PARENT_SCOPE)
    set(${depends_variable} glyphwire::glyphwire PARENT_SCOPE)
    return()
  endif()
  find_program(GLYPHWIRE_COMMAND glyphwire NO_CMAKE_FIND_ROOT_PATH
    DOC "The glyphwire command, built for the machine that runs the build")
  if(GLYPHWIRE_COMMAND)
    set(${command_variable} "${GLYPHWIRE_COMMAND}" PARENT_SCOPE)
    set(${depends_variable} "${GLYPHWIRE_COMMAND}" PARENT_SCOPE)
    return()
  endif()
  if(NOT EXISTS "${root}/tools/cli/pack")
    message(FATAL_ERROR "glyphwire_add_font needs the glyphwire command of this machine. "
                        "Put it on the PATH, or set GLYPHWIRE_COMMAND to it.")
  endif()

  set(folder "${CMAKE_BINARY_DIR}/glyphwire-host")
  if(NOT TARGET glyphwire_host_command)
    include(ExternalProject)
    # Whatever the environment says of compilers is meant for the device.
    ExternalProject_Add(glyphwire_host_command
      SOURCE_DIR "${root}" BINARY_DIR "${folder}"
      CONFIGURE_COMMAND ${CMAKE_COMMAND} -E env --unset=CC --unset=CFLAGS --unset=LDFLAGS
        --unset=CMAKE_TOOLCHAIN_FILE ${CMAKE_COMMAND} -S <SOURCE_DIR> -B <BINARY_DIR>
        -G ${CMAKE_GENERATOR} -DCMAKE_MAKE_PROGRAM=${CMAKE_MAKE_PROGRAM} -DGLYPHWIRE_TESTS=OFF
      BUILD_COMMAND ${CMAKE_COMMAND} --build <BINARY_DIR> --target glyphwire
      BUILD_BYPRODUCTS "${folder}/glyphwire"
      INSTALL_COMMAND "")
  endif()
  set(${command_variable} "${folder}/glyphwire" PARENT_SCOPE)
  set(${depends_variable} glyphwire_host_command PARENT_SCOPE)
endfunction()

# Compiles the C array that the command writes when given the remaining arguments.
function(_glyphwire_add_array target name inputs)
  _glyphwire_find_command(command depends)
  set(folder "${CMAKE_CURRENT_BINARY_DIR}/glyphwire-fonts/${target}")
  add_custom_command(OUTPUT "${folder}/${name}.c" "${folder}/${name}.h"
    COMMAND ${CMAKE_COMMAND} -E make_directory "${folder}"
    COMMAND "${command}" ${ARGN} --name ${name} -o "${folder}/${name}.c"
    DEPENDS ${depends} ${inputs}
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
    COMMENT "Making ${name} with glyphwire ${ARGV3}"
    VERBATIM)
  target_sources(${target} PRIVATE "${folder}/${name}.c" "${folder}/${name}.h")
  target_include_directories(${target} PRIVATE "${folder}")
endfunction()

# The file that a SPEC names, or nothing. Size, face and properties come off until one exists.
function(_glyphwire_file_of_spec file_variable spec)
  set(${file_variable} "" PARENT_SCOPE)
  set(longer "")
  while(NOT "${spec}" STREQUAL "${longer}")
    cmake_path(ABSOLUTE_PATH spec OUTPUT_VARIABLE file)
    if(EXISTS "${file}" AND NOT IS_DIRECTORY "${file}")
      set(${file_variable} "${file}" PARENT_SCOPE)
      return()
    endif()
    set(longer "${spec}")
    string(REGEX REPLACE "^(.*)[@#:][^@#:]*$" "\\1" spec "${spec}")
  endwhile()
endfunction()

# Makes the path of FILE or TAG=FILE absolute, and adds it to a list of what the output depends on.
function(_glyphwire_text_argument file argument_variable list_variable)
  set(tag)
  if(NOT EXISTS "${CMAKE_CURRENT_SOURCE_DIR}/${file}" AND file MATCHES "^([A-Za-z0-9_@-]+=)(.+)$")
    set(tag "${CMAKE_MATCH_1}")
    set(file "${CMAKE_MATCH_2}")
  endif()
  cmake_path(ABSOLUTE_PATH file)
  set(${argument_variable} "${tag}${file}" PARENT_SCOPE)
  set(${list_variable} ${${list_variable}} "${file}" PARENT_SCOPE)
endfunction()

function(glyphwire_add_font target name)
  cmake_parse_arguments(PARSE_ARGV 2 FONT "ANY_TEXT;STRICT" "BPP;LANGUAGE" "FONTS;RANGES;TEXTS;OPTIONS")
  if(FONT_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "glyphwire_add_font: put FONTS, RANGES or TEXTS before "
                        "'${FONT_UNPARSED_ARGUMENTS}'")
  endif()

  set(arguments)
  set(depends)
  foreach(spec IN LISTS FONT_FONTS)
    _glyphwire_file_of_spec(file "${spec}")
    list(APPEND depends ${file})
    list(APPEND arguments "--font=${spec}")
  endforeach()
  foreach(file IN LISTS FONT_TEXTS)
    _glyphwire_text_argument("${file}" argument depends)
    list(APPEND arguments --text "${argument}")
  endforeach()
  foreach(range IN LISTS FONT_RANGES)
    list(APPEND arguments --range "${range}")
  endforeach()
  if(DEFINED FONT_BPP)
    list(APPEND arguments --bpp ${FONT_BPP})
  endif()
  if(DEFINED FONT_LANGUAGE)
    list(APPEND arguments --lang ${FONT_LANGUAGE})
  endif()
  if(FONT_ANY_TEXT)
    list(APPEND arguments --any-text)
  endif()
  if(FONT_STRICT)
    list(APPEND arguments --strict)
  endif()

  _glyphwire_add_array(${target} ${name} "${depends}" pack ${arguments} ${FONT_OPTIONS})
endfunction()

# glyphwire_add_strings(TARGET NAME FILES file... [LANGUAGE tag] [OPTIONS argument...])
#
# Likewise compiles a string table, made from translations, into TARGET as the array NAME.
function(glyphwire_add_strings target name)
  cmake_parse_arguments(PARSE_ARGV 2 STRINGS "" "LANGUAGE" "FILES;OPTIONS")
  if(STRINGS_UNPARSED_ARGUMENTS OR NOT STRINGS_FILES)
    message(FATAL_ERROR "glyphwire_add_strings: list the translations after FILES")
  endif()
  set(files)
  set(arguments)
  foreach(file IN LISTS STRINGS_FILES)
    _glyphwire_text_argument("${file}" argument files)
    list(APPEND arguments "${argument}")
  endforeach()
  if(DEFINED STRINGS_LANGUAGE)
    list(APPEND STRINGS_OPTIONS --lang ${STRINGS_LANGUAGE})
  endif()
  _glyphwire_add_array(${target} ${name} "${files}" strings ${arguments} ${STRINGS_OPTIONS})
endfunction()

# glyphwire_add_image(TARGET NAME FILE file [BPP 1|2|4|16] [OPTIONS argument...])
#
# Likewise compiles a PNG or an XBM into TARGET as the gw_bitmap NAME, and NAME_mask if it has one.
function(glyphwire_add_image target name)
  cmake_parse_arguments(PARSE_ARGV 2 IMAGE "" "FILE;BPP" "OPTIONS")
  if(IMAGE_UNPARSED_ARGUMENTS OR NOT IMAGE_FILE)
    message(FATAL_ERROR "glyphwire_add_image: name one picture after FILE")
  endif()
  cmake_path(ABSOLUTE_PATH IMAGE_FILE)
  if(DEFINED IMAGE_BPP)
    list(APPEND IMAGE_OPTIONS --bpp ${IMAGE_BPP})
  endif()
  _glyphwire_add_array(${target} ${name} "${IMAGE_FILE}" image "${IMAGE_FILE}" ${IMAGE_OPTIONS})
endfunction()
