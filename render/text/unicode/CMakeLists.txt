target_sources(glyphwire_core PRIVATE
  bidi_explicit.c
  bidi_implicit.c
  bidi_line.c
  breaks.c
  clusters.c
  compose.c
  forms.c
  properties.c
)
