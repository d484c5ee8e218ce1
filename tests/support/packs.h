/* Packs in tests: opening them in each way, and comparing what they draw with their fonts. */
#ifndef TESTS_SUPPORT_PACKS_H
#define TESTS_SUPPORT_PACKS_H

#include "tests/support/command.h"
#include "tools/cli/font_spec.h"

#define PACK_NOTO_AT(name, size) ("/usr/share/fonts/truetype/noto/Noto" name "-Regular.ttf" size)
#define PACK_NOTO(name) PACK_NOTO_AT(name, "")
#define PACK_CJK "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc"

typedef enum pack_way { PACK_IN_PLACE, PACK_CACHED, PACK_IN_STORAGE } pack_way;

/* The bytes and the cache have heap blocks of their exact sizes, so ASan sees any overrun. */
typedef struct test_pack {
    gw_pack pack;
    uint8_t *bytes;
    size_t size;
    gw_cache cache;
    void *memory;
    gw_storage storage;
    size_t reads;
    size_t failing_read; /* The read with this number, from 1, scribbles and returns `failure`. */
    gw_status failure;
} test_pack;

/* Copies the bytes. Close the pack whatever the result. */
gw_status test_pack_open(test_pack *self, const void *bytes, size_t size, pack_way way,
                         size_t cache_size);

/* Opens a file, which must be a sound pack. */
gw_font *test_pack_load(test_pack *self, const char *path, pack_way way, size_t cache_size);
void test_pack_close(test_pack *self);

/* `specs` end with NULL. */
font_set *open_fonts(const char *const *specs, uint8_t bits);
#define OPEN_FONTS(bits, ...) open_fonts((const char *const[]){__VA_ARGS__, NULL}, bits)

/* Text as it is drawn on a grey canvas, which has room for all of it. */
typedef struct text_look {
    gw_status status;
    gw_text_metrics metrics;
    uint32_t crc; /* Of the pixels. */
} text_look;

/* `width` is the box's, or 0. */
text_look look_of(gw_font *font, const char *string, const char *language, int16_t width);

/* At several widths, one of which breaks words. */
bool look_alike(gw_font *first, gw_font *second, const char *string, const char *language);

#define assert_look_alike(first, second, string, language)                                         \
    do {                                                                                           \
        if (!look_alike(first, second, string, language)) {                                        \
            fail_msg("'%s' differs", string);                                                      \
        }                                                                                          \
    } while (0)

#endif
