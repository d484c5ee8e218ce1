#include "fonts/freetype/charmap.h"

#include "render/base/explain.h"

#include FT_BDF_H
#include FT_WINFONTS_H
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define LAST_CODE_POINT 0x10FFFFU
#define SYMBOL_PAGE 0xF000U /* Where Windows symbol fonts keep their 8-bit codes. */

typedef struct legacy_encoding {
    const char *registry; /* How X11's CHARSET_REGISTRY starts, or NULL. */
    const char *iconv_name;
    FT_Encoding tag; /* As FreeType knows it in other formats, or FT_ENCODING_NONE. */
    bool is_94_by_94;
} legacy_encoding;

static const legacy_encoding legacy_encodings[] = {
    {"gb2312", "EUC-CN", FT_ENCODING_NONE, true},
    {"jisx0208", "EUC-JP", FT_ENCODING_NONE, true},
    {"ksc5601", "EUC-KR", FT_ENCODING_NONE, true},
    {"ksx1001", "EUC-KR", FT_ENCODING_NONE, true},
    {"tis620", "TIS-620", FT_ENCODING_NONE, false},
    {"jisx0201", "SHIFT_JIS", FT_ENCODING_SJIS, false},
    {"gbk", "GBK", FT_ENCODING_PRC, false},
    {"big5", "BIG5", FT_ENCODING_BIG5, false},
    {NULL, "CP949", FT_ENCODING_WANSUNG, false},
    {NULL, "JOHAB", FT_ENCODING_JOHAB, false},
    {NULL, "MACINTOSH", FT_ENCODING_APPLE_ROMAN, false},
};

static const legacy_encoding *find_legacy(FT_Encoding tag, const char *registry) {
    for (size_t i = 0; i < sizeof legacy_encodings / sizeof *legacy_encodings; i++) {
        const legacy_encoding *known = &legacy_encodings[i];
        if ((tag != FT_ENCODING_NONE && tag == known->tag) ||
            (known->registry != NULL &&
             strncasecmp(registry, known->registry, strlen(known->registry)) == 0)) {
            return known;
        }
    }
    return NULL;
}

static bool convert_to(gw_charmap *charmap, const char *iconv_name) {
    charmap->converter = iconv_open(iconv_name, "UTF-32BE");
    charmap->converts = (intptr_t)charmap->converter != -1;
    return charmap->converts;
}

/* Other X11 names are iconv's too, whole (ISO8859-5, KOI8-R) or in part (microsoft-cp1251). */
static void convert_by_name(gw_charmap *charmap, const char *registry, const char *encoding) {
    char name[64];
    (void)snprintf(name, sizeof name, "%s-%s", registry, encoding);
    if (!convert_to(charmap, name) && strncasecmp(encoding, "cp", 2) == 0) {
        (void)convert_to(charmap, encoding);
    }
}

/* The iconv name of a Windows .fon's code page, or NULL. A symbol font has none. */
static const char *windows_code_page(FT_Face face) {
    static const char *const names[UINT8_MAX + 1] = {
        [FT_WinFNT_ID_CP1252] = "CP1252", [FT_WinFNT_ID_DEFAULT] = "CP1252",
        [FT_WinFNT_ID_CP1250] = "CP1250", [FT_WinFNT_ID_CP1251] = "CP1251",
        [FT_WinFNT_ID_CP1253] = "CP1253", [FT_WinFNT_ID_CP1254] = "CP1254",
        [FT_WinFNT_ID_CP1255] = "CP1255", [FT_WinFNT_ID_CP1256] = "CP1256",
        [FT_WinFNT_ID_CP1257] = "CP1257", [FT_WinFNT_ID_CP1258] = "CP1258",
        [FT_WinFNT_ID_CP874] = "CP874",   [FT_WinFNT_ID_CP932] = "CP932",
        [FT_WinFNT_ID_CP936] = "CP936",   [FT_WinFNT_ID_CP949] = "CP949",
        [FT_WinFNT_ID_CP950] = "CP950",   [FT_WinFNT_ID_CP1361] = "JOHAB",
        [FT_WinFNT_ID_MAC] = "MACINTOSH", [FT_WinFNT_ID_OEM] = "CP437"};
    FT_WinFNT_HeaderRec header;
    return FT_Get_WinFNT_Header(face, &header) == 0 ? names[header.charset] : NULL;
}

gw_status gw_charmap_open(gw_charmap *charmap, FT_Face face, const char *path, gw_error *error) {
    *charmap = (gw_charmap){.face = face};
    if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0) {
        return GW_OK;
    }
    if (face->num_charmaps == 0 || FT_Set_Charmap(face, face->charmaps[face->num_charmaps - 1])) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "%s: the font maps no characters to its glyphs; use another font", path);
    }
    const char *encoding = NULL;
    const char *registry = NULL;
    bool named = FT_Get_BDF_Charset_ID(face, &encoding, &registry) == 0 && encoding != NULL &&
                 registry != NULL;
    const legacy_encoding *known = find_legacy(face->charmap->encoding, named ? registry : "");
    const char *iconv_name = known != NULL ? known->iconv_name : windows_code_page(face);
    if (iconv_name == NULL) {
        if (named) {
            convert_by_name(charmap, registry, encoding);
        }
        return GW_OK;
    }
    if (!convert_to(charmap, iconv_name)) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "%s: this system's iconv lacks the font's encoding, %s; use a Unicode font",
                       path, iconv_name);
    }
    charmap->is_94_by_94 = known != NULL && known->is_94_by_94;
    return GW_OK;
}

static uint32_t legacy_index(const gw_charmap *charmap, uint32_t code_point) {
    uint8_t wide[4] = {0, (uint8_t)(code_point >> 16), (uint8_t)(code_point >> 8),
                       (uint8_t)code_point};
    uint8_t bytes[2];
    char *in = (char *)wide;
    char *out = (char *)bytes;
    size_t in_left = sizeof wide;
    size_t room = sizeof bytes;
    /* A positive result counts characters that were only approximated. */
    if (iconv(charmap->converter, &in, &in_left, &out, &room) != 0U || room == sizeof bytes) {
        return 0;
    }
    uint32_t code = room == 0U ? (uint32_t)bytes[0] << 8 | bytes[1] : bytes[0];
    if (!charmap->is_94_by_94) {
        return FT_Get_Char_Index(charmap->face, code);
    }
    if (code < 0xA1A1U) {
        return 0;
    }
    /* Most such fonts drop the high bits, and some keep them. */
    uint32_t index = FT_Get_Char_Index(charmap->face, code & 0x7F7FU);
    return index != 0U ? index : FT_Get_Char_Index(charmap->face, code);
}

uint32_t gw_charmap_index(const gw_charmap *charmap, uint32_t code_point) {
    if (code_point > LAST_CODE_POINT) {
        return 0;
    }
    if (charmap->converts) {
        return legacy_index(charmap, code_point);
    }
    uint32_t index = FT_Get_Char_Index(charmap->face, code_point);
    if (index == 0U && code_point <= UINT8_MAX &&
        charmap->face->charmap->encoding == FT_ENCODING_MS_SYMBOL) {
        return FT_Get_Char_Index(charmap->face, SYMBOL_PAGE + code_point);
    }
    return index;
}

uint32_t gw_charmap_character(const gw_charmap *charmap, uint32_t index) {
    for (uint32_t code_point = 1; index != 0U && code_point <= LAST_CODE_POINT; code_point++) {
        if (gw_charmap_index(charmap, code_point) == index) {
            return code_point;
        }
    }
    return 0;
}

void gw_charmap_close(gw_charmap *charmap) {
    if (charmap->converts) {
        (void)iconv_close(charmap->converter);
    }
}
