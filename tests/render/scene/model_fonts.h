/* The fonts of the random scenes: noise, and real packs on one emulated flash. */
#ifndef TESTS_RENDER_SCENE_MODEL_FONTS_H
#define TESTS_RENDER_SCENE_MODEL_FONTS_H

#include "tests/render/scene/faulty_font.h"
#include "tests/render/scene/noise_font.h"

#include <glyphwire/hosted/flash_emulator.h>

enum { NOISE_FONTS = 3, PACK_FONTS = 4, MODEL_FONTS = NOISE_FONTS + PACK_FONTS + 1 };

typedef struct model_font {
    gw_font *tested;          /* The scene's. It can fail. */
    gw_font *sound;           /* The model's. It has the same glyphs, and cannot. */
    const char *const *words; /* Text that it has, up to a NULL. */
} model_font;

typedef struct model_fonts {
    model_font all[MODEL_FONTS]; /* The last is a chain of the packs. */
    font_faults faults;
    gw_flash_emulator flash;

    noise_font noise[NOISE_FONTS];
    faulty_font faulty[NOISE_FONTS + PACK_FONTS];
    gw_pack stored[PACK_FONTS], in_memory[PACK_FONTS];
    gw_font *members[2][PACK_FONTS];
    gw_chain chains[2];
    gw_spi_flash_config flash_config;
    gw_storage storage;
    gw_cache small_cache, large_cache;
    uint8_t small_memory[GW_CACHE_MEMORY(24, 64)], large_memory[GW_CACHE_MEMORY(400, 64)];
} model_fonts;

/* For cmocka_run_group_tests(), with scratch_leave(): has the command make the packs. */
int model_fonts_build(void **state);

/* The bytes of the first pack, which can be opened in place. */
const uint8_t *model_fonts_latin(size_t *size);

/* The flash is busy while `shared_bus` is, if there is one. */
void model_fonts_open(model_fonts *self, uint64_t seed, const gw_bus *shared_bus);

#endif
