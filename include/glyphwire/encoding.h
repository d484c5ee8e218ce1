/* Text as older firmware stores it. Only the encodings that a program names are linked. */
#ifndef GLYPHWIRE_ENCODING_H
#define GLYPHWIRE_ENCODING_H

#include <glyphwire/base.h>

GW_BEGIN_DECLS

typedef struct gw_encoding gw_encoding;

/* These convert to Unicode through tables in flash, so the text suits any font. */
extern const gw_encoding gw_encoding_gb12345;
extern const gw_encoding gw_encoding_gb2312;
extern const gw_encoding gw_encoding_big5;
extern const gw_encoding gw_encoding_shift_jis;
extern const gw_encoding gw_encoding_euc_jp;

/*
 * These need no such table: codes become private-use characters, which a font chip draws from its
 * table or index of that character set. GB codes start at U+FA1A1, JIS at U+F2121 and BIG5 at
 * U+10A140. Lines may break between any two of them, punctuation included.
 */
extern const gw_encoding gw_encoding_chip_gb;
extern const gw_encoding gw_encoding_chip_big5;
extern const gw_encoding gw_encoding_chip_shift_jis;
extern const gw_encoding gw_encoding_chip_euc_jp;

/**
 * Converts `string` to UTF-8 in `out`, which always ends with a NUL if `size` is above 0.
 * NULL is empty, and an invalid code becomes U+FFFD. `out` must not overlap `string`; 3 bytes for
 * each of its bytes, NUL included, suffice. Fails with GW_ERR_TRUNCATED, having cut at a character,
 * or with GW_ERR_ARGUMENT if there is no encoding.
 */
gw_status gw_to_utf8(char *out, size_t size, const gw_encoding *encoding, const char *string);

GW_END_DECLS

#endif
