target_sources(glyphwire_core PRIVATE
  basic.c
  group.c
  label.c
  label_draw.c
  label_marks.c
  label_splice.c
  node.c
)
