target_sources(glyphwire_core PRIVATE
  bitmap.c
  canvas.c
  frame.c
  grey.c
  pages.c
  rows.c
)
