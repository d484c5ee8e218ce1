target_sources(glyphwire_core PRIVATE
  indic.c letters.c match.c position.c reorder.c shape.c steps.c substitute.c window.c)
