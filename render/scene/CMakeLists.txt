target_sources(glyphwire_core PRIVATE
  basic.c
  console.c
  figure.c
  group.c
  image_node.c
  label.c
  label_draw.c
  label_layout.c
  label_swap.c
  marquee.c
  node.c
  test_picture.c
)
