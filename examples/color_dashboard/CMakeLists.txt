glyphwire_example(color_dashboard main.c)
glyphwire_add_font(color_dashboard dashboard_text
                   FONTS "Noto Sans@16" "Noto Sans Devanagari@16" "Noto Sans Thai@16"
                         "Noto Sans Arabic@16"
                   TEXTS main.c BPP 4 STRICT OPTIONS --no-compress --line-height 26)
glyphwire_add_font(color_dashboard dashboard_digits FONTS "Noto Sans@40" RANGES 2E,30-39,B0 BPP 4
                   OPTIONS --no-compress)
