target_sources(glyphwire_cli PRIVATE
  build.c build_command.c compare.c dump.c dump_command.c forms.c full_map.c image.c map.c
  map_command.c map_load.c map_parse.c map_write.c scan.c scan_bases.c scan_command.c scan_faces.c
  scan_findings.c scan_forms.c scan_glyphs.c scan_index.c shape.c sources.c specimen.c)
target_link_libraries(glyphwire_cli PUBLIC m)
