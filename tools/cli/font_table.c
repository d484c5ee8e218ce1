#include "tools/cli/font_table.h"

/* clang-format off */
#define BITMAP(file, package, pixels, least, most) {file, package, least, most, pixels, 0}
#define X11(name, package, pixels, most) BITMAP(name ".pcf.gz", package, pixels, pixels, most)
#define HINTED(file, package, least, most) {file, package, least, most, 0, 0}
#define ANY(file, package) {file, package, 0, 0, 0, 0}

#define NOTO(script) ANY("NotoSans" script "-Regular.ttf", "fonts-noto-core")
#define NOTO_CJK(face) {"NotoSansCJK-Regular.ttc", "fonts-noto-cjk", 0, 0, 0, face}
#define EMOJI ANY("NotoColorEmoji.ttf", "fonts-noto-color-emoji")
#define DEJAVU ANY("DejaVuSans.ttf", "fonts-dejavu-core")
#define DEJAVU_HINTED HINTED("DejaVuSans.ttf", "fonts-dejavu-core", 1, 17)
#define UNIFONT(name, least) BITMAP(name ".otf", "fonts-unifont", 16, least, 17)
#define TINY BITMAP("4x6.pcf.gz", "xfonts-base", 6, 1, 6), X11("5x7", "xfonts-base", 7, 7), \
             X11("5x8", "xfonts-base", 8, 9)

#define IDEOGRAPHS "2E80-2FDF,3000-303F,3200-4DBF,4E00-9FFF,F900-FAFF,FE30-FE4F,FF00-FF60," \
                   "FFE0-FFEE,20000-3FFFF"
#define DANDAS ",964-965"

const font_script font_scripts[] = {
    {"Latin", "20-36F,1D00-1EFF,2000-218F,FB00-FB06,FFFD", .choices = {
        TINY,
        BITMAP("helvR08.pcf.gz", "xfonts-75dpi", 8, 8, 9),
        X11("helvR10", "xfonts-75dpi", 10, 11),
        X11("helvR12", "xfonts-75dpi", 12, 13),
        X11("helvR14", "xfonts-75dpi", 14, 14),
        DEJAVU_HINTED, NOTO(""), DEJAVU}},
    {"Greek and Cyrillic", "370-52F,1F00-1FFF", .choices = {
        TINY, DEJAVU_HINTED, NOTO(""), DEJAVU}},
    {"Armenian", "530-58F", .smallest = 10, .choices = {
        BITMAP("6x13.pcf.gz", "xfonts-base", 13, 10, 13), UNIFONT("unifont", 14),
        NOTO("Armenian"), DEJAVU}},
    {"Georgian", "10A0-10FF", .smallest = 10, .choices = {
        DEJAVU_HINTED, NOTO("Georgian"), DEJAVU}},
    {"Hebrew", "590-5FF,FB1D-FB4F", .choices = {
        TINY, DEJAVU_HINTED, NOTO("Hebrew"), DEJAVU}},
    {"Arabic", "600-6FF,750-77F,8A0-8FF,FB50-FDFF,FE70-FEFE", .smallest = 8, .choices = {
        UNIFONT("unifont", 12),
        HINTED("NotoKufiArabic-Regular.ttf", "fonts-noto-core", 8, 13),
        BITMAP("NotoKufiArabic-Regular.ttf", "fonts-noto-core", 13, 14, 17),
        NOTO("Arabic"), DEJAVU}},
    {"Devanagari", "900-97F,A8E0-A8FF", .smallest = 11, .choices = {
        HINTED("Lohit-Devanagari.ttf", "fonts-lohit-deva", 14, 17), NOTO("Devanagari")}},
    {"Bengali", "980-9FF" DANDAS, .smallest = 11, .choices = {NOTO("Bengali")}},
    {"Gurmukhi", "A00-A7F" DANDAS, .smallest = 11, .choices = {NOTO("Gurmukhi")}},
    {"Gujarati", "A80-AFF" DANDAS, .smallest = 11, .choices = {NOTO("Gujarati")}},
    {"Odia", "B00-B7F" DANDAS, .smallest = 12, .choices = {NOTO("Oriya")}},
    {"Tamil", "B80-BFF", .smallest = 10, .choices = {
        HINTED("Lohit-Tamil.ttf", "fonts-lohit-taml", 14, 17), NOTO("Tamil")}},
    {"Telugu", "C00-C7F", .smallest = 12, .choices = {NOTO("Telugu")}},
    {"Kannada", "C80-CFF", .smallest = 12, .choices = {NOTO("Kannada")}},
    {"Malayalam", "D00-D7F", .smallest = 11, .choices = {NOTO("Malayalam")}},
    {"Thai", "E00-E7F", .smallest = 10, .choices = {
        HINTED("Loma.otf", "fonts-tlwg-loma-otf", 10, 17), NOTO("Thai")}},
    {"Khmer", "1780-17FF,19E0-19FF", .smallest = 12, .choices = {NOTO("Khmer")}},
    {"Chinese", IDEOGRAPHS ",3100-312F", "zh", 12, {
        BITMAP("wenquanyi_9pt.pcf", "xfonts-wqy", 12, 12, 12),
        BITMAP("wenquanyi_10pt.pcf", "xfonts-wqy", 13, 13, 13),
        BITMAP("wenquanyi_13px.pcf", "xfonts-wqy", 14, 14, 14),
        BITMAP("wenquanyi_11pt.pcf", "xfonts-wqy", 15, 15, 15),
        BITMAP("wenquanyi_12pt.pcf", "xfonts-wqy", 16, 16, 17),
        X11("b12", "xfonts-efont-unicode", 12, 13),
        X11("b14", "xfonts-efont-unicode", 14, 15),
        UNIFONT("unifont", 16), NOTO_CJK(2)}},
    {"Japanese", IDEOGRAPHS ",3040-30FF,31F0-31FF,FF61-FF9F", "ja", 8, {
        BITMAP("misaki_gothic.ttf", "fonts-misaki", 8, 8, 9),
        X11("mplus_j10r", "xfonts-mplus", 10, 11),
        X11("shnmk12", "xfonts-shinonome", 12, 13),
        X11("shnmk14", "xfonts-shinonome", 14, 15),
        X11("shnmk16", "xfonts-shinonome", 16, 17),
        BITMAP("12x13ja.pcf.gz", "xfonts-base", 13, 12, 13),
        X11("k14", "xfonts-base", 14, 15),
        UNIFONT("unifont_jp", 16), NOTO_CJK(0)}},
    {"Korean", IDEOGRAPHS ",1100-11FF,3130-318F,AC00-D7FF", "ko", 10, {
        X11("gulim10", "xfonts-baekmuk", 10, 11),
        X11("gulim12", "xfonts-baekmuk", 12, 13),
        X11("gulim14", "xfonts-baekmuk", 14, 15),
        X11("gulim16", "xfonts-baekmuk", 16, 17),
        X11("b10", "xfonts-efont-unicode", 10, 11),
        X11("b12", "xfonts-efont-unicode", 12, 13),
        X11("b14", "xfonts-efont-unicode", 14, 15),
        UNIFONT("unifont", 16), NOTO_CJK(1)}},
    {"symbols", "2190-2BFF", .choices = {TINY, DEJAVU, EMOJI}},
    {"emoji", "1F000-1FAFF", .smallest = 10, .choices = {EMOJI}},
    {0},
};
/* clang-format on */
