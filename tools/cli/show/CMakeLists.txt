target_sources(glyphwire_cli PRIVATE
  content.c
  damage.c
  feed.c
  lit.c
  panels.c
  screen.c
  show.c
  viewer.c
)
