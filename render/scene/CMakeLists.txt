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
  label_turn.c
  marquee.c
  node.c
  test_picture.c
)
