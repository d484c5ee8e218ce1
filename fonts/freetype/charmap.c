#include "fonts/freetype/charmap.h"

#include "render/base/explain.h"

#include FT_BDF_H
#include FT_WINFONTS_H
#include <iconv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define LAST_CODE_POINT 0x10FFFFU
#define TABLE_SIZE 0x30000U /* Hong Kong's additions to Big5 reach the third plane. */
#define SYMBOL_PAGE 0xF000U /* Where Windows symbol fonts keep their 8-bit codes. */

typedef struct legacy_encoding {
    const char *registry; /* How X11's CHARSET_REGISTRY starts, or NULL. */
    const char *iconv_name;
    FT_Encoding tag; /* As FreeType knows it in other formats, or FT_ENCODING_NONE. */
    bool is_94_by_94;
} legacy_encoding;

static const legacy_encoding legacy_encodings[] = {
    {"gb2312", "GB2312", FT_ENCODING_NONE, true},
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

/* Only this direction is in every iconv: musl's cannot write Chinese or Korean encodings. */
static bool open_decoder(iconv_t *decoder, const char *iconv_name) {
    *decoder = iconv_open("UTF-32BE", iconv_name);
    return (intptr_t)*decoder != -1;
}

/* Other X11 names are iconv's too, whole (ISO8859-5, KOI8-R) or in part (microsoft-cp1251). */
static bool open_decoder_by_name(iconv_t *decoder, const char *registry, const char *encoding) {
    char name[64];
    (void)snprintf(name, sizeof name, "%s-%s", registry, encoding);
    return open_decoder(decoder, name) ||
           (strncasecmp(encoding, "cp", 2) == 0 && open_decoder(decoder, encoding));
}

/* The one character that a code of one or two bytes stands for, or 0. */
static uint32_t decode(iconv_t decoder, FT_ULong code) {
    uint8_t bytes[2] = {(uint8_t)(code >> 8), (uint8_t)code};
    uint8_t wide[4];
    size_t in_left = code > UINT8_MAX ? 2U : 1U;
    size_t room = sizeof wide;
    char *in = (char *)bytes + sizeof bytes - in_left;
    char *out = (char *)wide;
    /* A positive result counts characters that were only approximated. */
    bool is_exact = iconv(decoder, &in, &in_left, &out, &room) == 0U;
    /* Some decoders hold a letter back in case a mark follows. */
    bool is_whole = iconv(decoder, NULL, NULL, &out, &room) == 0U;
    return is_exact && is_whole && room == 0U
               ? (uint32_t)wide[1] << 16 | (uint32_t)wide[2] << 8 | wide[3]
               : 0U;
}

/* A Japanese or Korean code may stand for either of two characters, and a decoder gives one. */
static void add_twins(uint32_t *indices) {
    static const uint16_t twins[][2] = {{'\\', 0xA5}, {'~', 0x203E}, {0x20A9, 0xFFE6}};
    for (size_t i = 0; i < sizeof twins / sizeof *twins; i++) {
        if (indices[twins[i][0]] == 0U) {
            indices[twins[i][0]] = indices[twins[i][1]];
        }
    }
}

/* Fills the table from the face's own codes, and closes the decoder. */
static gw_status tabulate(gw_charmap *charmap, iconv_t decoder, bool is_94_by_94, gw_error *error) {
    charmap->indices = calloc(TABLE_SIZE, sizeof *charmap->indices);
    FT_UInt index;
    for (FT_ULong code = FT_Get_First_Char(charmap->face, &index);
         charmap->indices != NULL && index != 0U && code <= UINT16_MAX;
         code = FT_Get_Next_Char(charmap->face, code, &index)) {
        /* Most 94 by 94 fonts drop the high bits of EUC, and some keep them. */
        uint32_t code_point = decode(decoder, is_94_by_94 ? code | 0x8080U : code);
        if (code_point != 0U && code_point < TABLE_SIZE && charmap->indices[code_point] == 0U) {
            charmap->indices[code_point] = index;
        }
    }
    (void)iconv_close(decoder);
    if (charmap->indices == NULL) {
        return GW_FAIL(error, GW_ERR_MEMORY, "out of memory");
    }
    add_twins(charmap->indices);
    return GW_OK;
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
    iconv_t decoder;
    if (iconv_name == NULL) {
        return named && open_decoder_by_name(&decoder, registry, encoding)
                   ? tabulate(charmap, decoder, false, error)
                   : GW_OK;
    }
    if (!open_decoder(&decoder, iconv_name)) {
        return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                       "%s: this system's iconv lacks the font's encoding, %s; use a Unicode font",
                       path, iconv_name);
    }
    return tabulate(charmap, decoder, known != NULL && known->is_94_by_94, error);
}

uint32_t gw_charmap_index(const gw_charmap *charmap, uint32_t code_point) {
    if (code_point > LAST_CODE_POINT) {
        return 0;
    }
    if (charmap->indices != NULL) {
        return code_point < TABLE_SIZE ? charmap->indices[code_point] : 0U;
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
    free(charmap->indices);
}
