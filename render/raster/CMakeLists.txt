target_sources(glyphwire_core PRIVATE
  bitmap.c
  canvas.c
  convert.c
  frame.c
  grey.c
  image.c
  packed.c
  pages.c
  pages_draw.c
  rows.c
  shape.c
  stretch.c
)
