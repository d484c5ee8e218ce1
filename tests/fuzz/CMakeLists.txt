# With GLYPHWIRE_FUZZ each target is a libFuzzer program. Without, it is only compiled.
add_library(fuzz_support STATIC fuzz.c)
glyphwire_compile(fuzz_support)
target_link_libraries(fuzz_support PUBLIC glyphwire_cli ZLIB::ZLIB)
add_custom_target(fuzzers DEPENDS glyphwire)

function(glyphwire_fuzzer name source)
  if(GLYPHWIRE_FUZZ)
    add_executable(fuzz_${name} ${source})
    target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(fuzz_${name} OBJECT ${source})
  endif()
  glyphwire_compile(fuzz_${name})
  target_compile_definitions(fuzz_${name} PRIVATE FUZZ_TARGET="${name}")
  target_link_libraries(fuzz_${name} PRIVATE fuzz_support)
  add_dependencies(fuzzers fuzz_${name})
endfunction()

foreach(name pack catalog format chip scan hex png xbm text scene shapes)
  glyphwire_fuzzer(${name} ${name}.c)
endforeach()
foreach(name po mo csv tsv json yml xml properties c)
  glyphwire_fuzzer(${name} messages.c)
endforeach()

# Tracing comparisons helps a parser past its magic numbers. In loops over pixels it only takes most
# of the time. The emulator and the targets' own checks need no coverage at all.
if(GLYPHWIRE_FUZZ)
  set(root ${PROJECT_SOURCE_DIR})
  file(GLOB_RECURSE drawing ${root}/render/text/*.c ${root}/render/raster/*.c
       ${root}/render/scene/*.c ${root}/backends/*.c)
  file(GLOB_RECURSE judges ${root}/backends/emulator/*.c *.c)
  set_source_files_properties(${drawing} DIRECTORY ${root}
    PROPERTIES COMPILE_OPTIONS -fno-sanitize-coverage=trace-cmp)
  set_source_files_properties(${judges} DIRECTORY ${root} .
    PROPERTIES COMPILE_OPTIONS -fno-sanitize=fuzzer-no-link)
endif()
