# The packs' NAME_open(), generated as a user's build would.
glyphwire_command_test(opener LIBRARIES unistring)

set(noto /usr/share/fonts/truetype/noto/NotoSans)
set(latin ${noto}-Regular.ttf@14)
set(unifont /usr/share/unifont/unifont.hex)
glyphwire_add_font(test_opener ascii FONTS ${unifont} RANGES ascii)
glyphwire_add_font(test_opener latin FONTS ${latin} RANGES latin-1 TEXTS latin.txt)
glyphwire_add_font(test_opener accents FONTS ${latin} RANGES latin-1 300-30C)
glyphwire_add_font(test_opener cyrillic FONTS ${unifont} RANGES 20-7E 400-45F)
glyphwire_add_font(test_opener cjk FONTS ${unifont}
  RANGES 20-40 3000-301F 3041-3096 30A1-30FC 4E00-4E40 AC00-AC80 FF01-FF20)
glyphwire_add_font(test_opener hebrew FONTS ${unifont} RANGES ascii hebrew)
glyphwire_add_font(test_opener arabic FONTS ${unifont} RANGES ascii arabic)
glyphwire_add_font(test_opener hindi FONTS ${noto}Devanagari-Regular.ttf@14 RANGES 20 28-3F
  TEXTS hindi.txt)
glyphwire_add_font(test_opener thai FONTS ${noto}Thai-Regular.ttf@14 ${latin} RANGES 20-3F thai
  TEXTS thai.txt)
glyphwire_add_font(test_opener tamil FONTS ${noto}Tamil-Regular.ttf@14 RANGES 20 TEXTS tamil.txt)
set(emoji /usr/share/fonts/opentype/unifont/unifont_upper.otf ${unifont})
glyphwire_add_font(test_opener thumbs FONTS ${emoji} RANGES 20-3F 1F44D-1F44E)
glyphwire_add_font(test_opener swatches FONTS ${emoji} RANGES 20-3F 1F44D-1F44E 1F3FB-1F3FF)
glyphwire_add_font(test_opener any_bengali FONTS ${noto}Bengali-Regular.ttf@14 RANGES bengali
  ANY_TEXT)
glyphwire_add_font(test_opener any_thai FONTS ${noto}Thai-Regular.ttf@14 ${latin} RANGES 20-3F
  TEXTS thai.txt ANY_TEXT)
glyphwire_add_font(test_opener coded FONTS ${latin} RANGES latin-1 BPP 4 TEXTS latin.txt)
glyphwire_add_font(test_opener conjuncts FONTS ${noto}Devanagari-Regular.ttf@24 BPP 4
  TEXTS conjunct.txt OPTIONS --bare)

target_compile_definitions(test_opener PRIVATE
  PACKS="${CMAKE_CURRENT_BINARY_DIR}/glyphwire-fonts/test_opener")
add_dependencies(test_opener amalgamation)
