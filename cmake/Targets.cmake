# How the project's own targets are compiled.

if(GLYPHWIRE_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
                      -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

if(GLYPHWIRE_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

# Strict C hides POSIX on Linux until it is asked for. On macOS and the BSDs, asking hides the rest.
if(NOT APPLE AND NOT CMAKE_SYSTEM_NAME MATCHES "BSD|DragonFly")
  set(GLYPHWIRE_POSIX _XOPEN_SOURCE=700)
endif()

# Strict C11. Private headers are included by their path from the root.
function(glyphwire_compile target)
  set_target_properties(${target} PROPERTIES C_STANDARD 11 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wconversion -Wshadow -Wvla -Wstrict-prototypes -Wmissing-prototypes
      $<$<BOOL:${GLYPHWIRE_STRICT}>:-Werror>)
  endif()
endfunction()

# A library that users link as glyphwire::<name>. Sections let the linker drop what is not called.
function(glyphwire_library target name)
  glyphwire_compile(${target})
  add_library(glyphwire::${name} ALIAS ${target})
  set_target_properties(${target} PROPERTIES EXPORT_NAME ${name})
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE -ffunction-sections -fdata-sections)
  endif()
endfunction()
