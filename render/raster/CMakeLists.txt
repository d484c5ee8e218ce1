target_sources(glyphwire_core PRIVATE
  bitmap.c
  canvas.c
  frame.c
  grey.c
  image.c
  pages.c
  rows.c
  shape.c
)
