target_sources(glyphwire_core PRIVATE
  arabic_hebrew_16.c
  bold_12.c
  chinese_16.c
  chinese_traditional_16.c
  digits_24.c
  digits_32.c
  digits_48.c
  fixed_5x8.c
  fixed_6x13.c
  icons_16.c
  icons_24.c
  japanese_12.c
  korean_12.c
  sans_10.c
  sans_12.c
  sans_16.c
)
