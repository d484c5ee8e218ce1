target_sources(glyphwire_core PRIVATE
  bitmap.c
  bytes.c
  canvas.c
  chunk.c
  frame.c
  grey.c
  image.c
  packed.c
  pages.c
  pages_draw.c
  rows.c
  shape.c
  stretch.c
  trace.c
)
