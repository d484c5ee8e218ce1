#include "tests/render/scene/model_fonts.h"

#include "tests/support/command.h"
#include "tests/support/installed_fonts.h"

static const char *const noise_words[] = {"0", "1", "7", "a",  "W",  " ",
                                          ".", "é", "Ж", "温", "度", NULL};
static const char *const latin[] = {"A",       "V",   "T",      "o",     "7", "1", " ", " ",
                                    "AVATAR ", "To ", "office", "Wavy-", "é", ".", NULL};
static const char *const arabic[] = {"درجة ", "الحرارة ", "سلام", "لا", "مَرْحَبًا ", " ",
                                     " ",     "2",        "3",    "ب",  ".",      NULL};
static const char *const hindi[] = {"किताब ", "नमस्ते ", "क्षि", "तापमान", "र्द्ध", " ",
                                    " ",      "क",     "४",   "1",      NULL};
static const char *const cjk[] = {"温", "度",       "設定",  "。", "「", "」",
                                  "っ", "メニュー", "한글 ", "2",  "5",  NULL};
static const char *const mixed[] = {"AVATAR ", "To", "الحرارة ", "سلام", "किताब ", "क्षि",
                                    "温",      "度", " ",        "1",    "7",      NULL};

static const struct {
    const char *font, *bits, *coding;
    const char *const *words;
} recipes[PACK_FONTS] = {{NOTO("") "@12", "1", "--no-compress", latin},
                         {NOTO("Arabic") "@11", "1", "--compress", arabic},
                         {NOTO("Devanagari") "@12", "4", "--compress", hindi},
                         {NOTO_CJK "@12", "2", "--no-compress", cjk}};

static uint8_t image[1 << 17];
static size_t addresses[PACK_FONTS + 1];

int model_fonts_build(void **state) {
    if (scratch_enter(state) != 0) {
        return -1;
    }
    for (size_t i = 0; i < PACK_FONTS; i++) {
        FILE *words = fopen("words.txt", "w");
        assert_non_null(words);
        for (const char *const *word = recipes[i].words; *word != NULL; word++) {
            (void)fprintf(words, "%s\n", *word);
        }
        assert_int_equal(fclose(words), 0);
        assert_succeeds(run("pack", "--font", recipes[i].font, "--text", "words.txt", "--bpp",
                            recipes[i].bits, recipes[i].coding, "-o", "font.gwf"));
        size_t size;
        char *bytes = read_file("font.gwf", &size);
        addresses[i + 1] = addresses[i] + size;
        assert_in_range(addresses[i + 1], 1, sizeof image);
        memcpy(image + addresses[i], bytes, size);
        free(bytes);
    }
    return 0;
}

const uint8_t *model_fonts_latin(size_t *size) {
    *size = addresses[1];
    return image;
}

/* A read that fails must not pass for a fault of a display's bus. */
static gw_status exchange(void *context, const uint8_t *command, size_t command_size, uint8_t *out,
                          size_t size) {
    return gw_flash_emulator_exchange(context, command, command_size, out, size) == GW_OK
               ? GW_OK
               : GW_ERR_IO;
}

static void open_flash(model_fonts *self, const gw_bus *shared_bus) {
    self->flash =
        (gw_flash_emulator){.image = image, .size = sizeof image, .shared_bus = shared_bus};
    self->flash_config = (gw_spi_flash_config){.exchange = exchange,
                                               .context = &self->flash,
                                               .shared_bus = shared_bus,
                                               .size = sizeof image};
    assert_ok(gw_spi_flash_init(&self->storage, &self->flash_config));
    assert_ok(gw_cache_init(&self->small_cache, self->small_memory, sizeof self->small_memory));
    assert_ok(gw_cache_init(&self->large_cache, self->large_memory, sizeof self->large_memory));
}

void model_fonts_open(model_fonts *self, uint64_t seed, const gw_bus *shared_bus) {
    memset(self, 0, sizeof *self);
    model_font *font = self->all;
    faulty_font *faulty = self->faulty;
    for (size_t i = 0; i < NOISE_FONTS; i++) {
        gw_font *noise = &self->noise[i].font;
        noise_font_init(&self->noise[i], seed + i, i < 2 ? GW_PACKING_PAGES : GW_PACKING_GREY4,
                        i == 0);
        *font++ =
            (model_font){faulty_font_init(faulty++, noise, &self->faults), noise, noise_words};
    }
    open_flash(self, shared_bus);
    for (size_t i = 0; i < PACK_FONTS; i++) {
        assert_ok(gw_pack_open_storage(&self->stored[i], &self->storage, (uint32_t)addresses[i],
                                       &self->small_cache));
        assert_ok(gw_pack_open_cached(&self->in_memory[i], image + addresses[i],
                                      addresses[i + 1] - addresses[i], &self->large_cache));
        self->members[0][i] = faulty_font_init(faulty++, &self->stored[i].font, &self->faults);
        self->members[1][i] = &self->in_memory[i].font;
        *font++ = (model_font){self->members[0][i], self->members[1][i], recipes[i].words};
    }
    for (size_t i = 0; i < 2; i++) {
        assert_ok(gw_chain_init(&self->chains[i], self->members[i], PACK_FONTS));
    }
    *font = (model_font){&self->chains[0].font, &self->chains[1].font, mixed};
}
