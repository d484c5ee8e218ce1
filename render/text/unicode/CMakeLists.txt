target_sources(glyphwire_core PRIVATE
  bidi_explicit.c
  bidi_implicit.c
  bidi_line.c
  bidi_stretches.c
  breaks.c
  classify.c
  clusters.c
  compose.c
  forms.c
  properties.c
  syllables.c
)
