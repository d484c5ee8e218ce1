target_sources(glyphwire_core PRIVATE
  braces.c
  catalog.c
  conversion.c
  cursor.c
  decoder.c
  fixed.c
  format.c
  label_printf.c
  label_printf_real.c
  message.c
  open_any.c
  open_ids.c
  plural.c
  real.c
  translate.c
  writer.c
)
