target_sources(glyphwire_core PRIVATE
  care.c
  damage.c
  display.c
  flush.c
  frame.c
  patch.c
  scroll.c
  view.c
)
