set(translations po/ar.po po/de.po po/hi.po po/ja.po po/ru.po)
set(MENU_FONTS "Noto Sans@11" "Noto Sans Arabic@11" "Noto Sans Devanagari@12" "Noto Sans CJK JP@12")

glyphwire_example(settings_menu main.c)
glyphwire_add_font(settings_menu menu_font FONTS ${MENU_FONTS} TEXTS ${translations} STRICT
                   OPTIONS --line-height 16)
glyphwire_add_strings(settings_menu menu_strings FILES ${translations})
