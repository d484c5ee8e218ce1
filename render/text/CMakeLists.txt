target_sources(glyphwire_core PRIVATE
  caret.c
  clusters.c
  emit.c
  fit.c
  layout.c
  paragraph.c
  pieces.c
  plain.c
  rules.c
  shape.c
  text.c
  utf8.c
  walk.c
)
add_subdirectory(unicode)
