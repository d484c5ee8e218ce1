target_sources(glyphwire_cli PRIVATE
  colors.c
  content.c
  damage.c
  feed.c
  lit.c
  overrides.c
  panels.c
  screen.c
  show.c
  tap.c
  viewer.c
)
