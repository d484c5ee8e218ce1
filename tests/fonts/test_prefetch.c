/* After gw_text_prefetch(), drawing reads nothing, and draws what it would have without. */
#include "tests/support/packs.h"

#define WORDS "AVATAR To office क्षत्रिय Язык"
#define HAN "電源管理 設定 ok"

/* Storage that counts its reads, and refuses all once `allowance` is spent. */
typedef struct gate {
    gw_storage storage;
    uint8_t *bytes;
} gate;

static size_t reads, allowance;
static gw_status refusal;

static gw_status read_gate(void *context, uint32_t address, uint8_t *out, size_t size) {
    if (allowance == 0) {
        memset(out, 0xA5, size);
        return refusal;
    }
    allowance--;
    reads++;
    memcpy(out, ((gate *)context)->bytes + address, size);
    return GW_OK;
}

enum { WORDS_PACK, CODED_PACK, CHIP, CHAIN, SOURCES };

static gate gates[CHAIN];
static gw_cache cache;
static gw_pack packs[CHIP];
static gw_chip chip;
static gw_chain chain;
static gw_font *const fonts[SOURCES] = {&packs[0].font, &packs[1].font, &chip.font, &chain.font};

static int set_up(void **state) {
    static const char *const paths[] = {"words.gwf", "coded.gwf", "chip.bin"};
    int result = scratch_enter(state);
    write_text("a.txt", WORDS "-…");
    for (size_t i = 0; i < CHIP; i++) {
        assert_succeeds(run("pack", "--font", PACK_NOTO_AT("Sans", "@20"), "--font",
                            PACK_NOTO_AT("SansDevanagari", "@20"), "--text", "a.txt", "--bpp",
                            i == CODED_PACK ? "4" : "1", "-o", paths[i]));
    }
    assert_succeeds(run("rom", "build", "--chip", "gt21l16t1w", "-o", paths[CHIP]));
    for (size_t i = 0; i < COUNT(gates); i++) {
        size_t size;
        gates[i].bytes = (uint8_t *)read_file(paths[i], &size);
        gates[i].storage = (gw_storage){read_gate, &gates[i], (uint32_t)size};
    }
    /* The header's flags: compressed, kerning and words. */
    assert_int_equal(gates[WORDS_PACK].bytes[6] & 0x1C, 0x18);
    assert_int_equal(gates[CODED_PACK].bytes[6] & 0x1C, 0x1C);
    return result;
}

static int tear_down(void **state) {
    for (size_t i = 0; i < COUNT(gates); i++) {
        free(gates[i].bytes);
    }
    return scratch_leave(state);
}

/* All share one cache, which starts empty. */
static void open_cold(void) {
    static uint8_t memory[GW_CACHE_MEMORY(512, 32)];
    static gw_font *const members[] = {&packs[WORDS_PACK].font, &chip.font};
    allowance = SIZE_MAX;
    assert_ok(gw_cache_init(&cache, memory, sizeof memory));
    for (size_t i = 0; i < CHIP; i++) {
        assert_ok(gw_pack_open_storage(&packs[i], &gates[i].storage, 0, &cache));
    }
    assert_ok(gw_chip_open(&chip, &(gw_chip_config){&gw_chip_gt21l16t1w, &gates[CHIP].storage,
                                                    &cache, .routes = {&gw_route_gb12345}}));
    assert_ok(gw_chain_init(&chain, members, COUNT(members)));
    reads = 0;
}

typedef struct picture {
    uint8_t pixels[GW_ROWS_MEMORY(400, 100, 4)];
    gw_status status;
} picture;

static void draw(const gw_text *text, picture *out) {
    gw_canvas canvas;
    memset(out, 0, sizeof *out);
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_grey4, (gw_rect){0, 0, 400, 100}, out->pixels,
                             sizeof out->pixels));
    out->status = gw_text_draw(text, &canvas, GW_INK_SET);
}

/* Storage allows `burst` reads, and then answers `busy` until the next call. */
static void check(const gw_text *text, size_t burst, gw_status busy) {
    static picture expected, got;
    open_cold();
    draw(text, &expected);
    assert_true(reads > 0);

    open_cold();
    refusal = busy;
    allowance = 0;
    gw_status status = gw_text_prefetch(text);
    assert_int_equal(status, busy);
    for (int call = 0; call < 1000 && status == busy; call++) {
        allowance = burst;
        status = gw_text_prefetch(text);
    }
    assert_int_equal(status, expected.status);

    allowance = SIZE_MAX;
    reads = 0;
    draw(text, &got);
    assert_memory_equal(&got, &expected, sizeof got);
    gw_text_metrics metrics;
    assert_int_equal(gw_text_measure(text, &metrics), status);
    uint8_t memory[GW_LABEL_MEMORY(100)];
    gw_label label;
    gw_label_init(&label, text->font, text->box, memory, sizeof memory);
    assert_ok(gw_label_set_style(&label, text->style));
    assert_int_equal(gw_label_set(&label, text->string), status);
    assert_int_equal(reads, 0);
}

static void nothing_is_read_afterwards(void **state) {
    static const char *const strings[SOURCES] = {WORDS, WORDS "?", HAN "한", WORDS HAN};
    const gw_span spans[] = {{0, 3, fonts[CHIP], .underline = true},
                             {7, 9, .font = fonts[CODED_PACK]}};
    const gw_style styles[] = {{.language = "ja"},
                               {.max_lines = 1, .ellipsis = true},
                               {.spans = spans, .span_count = COUNT(spans)}};
    for (size_t source = 0; source < SOURCES; source++) {
        for (size_t style = 0; style < COUNT(styles); style++) {
            gw_text text = {.string = strings[source],
                            .font = fonts[source],
                            .style = &styles[style],
                            .box = {0, 0, style == 0 ? 400 : 110, 100}};
            check(&text, SIZE_MAX, GW_PENDING);
            check(&text, 2, GW_PENDING);
            check(&text, 3, GW_ERR_BUS);
        }
    }
}

static void a_compressed_pack_in_memory_is_decoded_ahead(void **state) {
    static picture drawn;
    open_cold();
    const gate *coded = &gates[CODED_PACK];
    assert_ok(gw_pack_open_cached(&packs[0], coded->bytes, coded->storage.size, &cache));
    gw_text text = {.string = WORDS, .font = &packs[0].font};
    assert_ok(gw_text_prefetch(&text));
    assert_true(cache.misses > 0);
    cache.misses = 0;
    draw(&text, &drawn);
    assert_int_equal(cache.misses, 0);
}

static void text_with_nothing_to_read(void **state) {
    open_cold();
    assert_ok(gw_text_prefetch(&(gw_text){.font = fonts[CHIP]}));
    assert_ok(gw_text_prefetch(&(gw_text){.string = "\n\n", .font = fonts[CHIP]}));
    assert_status(gw_text_prefetch(&(gw_text){.string = "a"}), GW_ERR_ARGUMENT);
    assert_int_equal(reads, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nothing_is_read_afterwards),
        cmocka_unit_test(a_compressed_pack_in_memory_is_decoded_ahead),
        cmocka_unit_test(text_with_nothing_to_read),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
