/* A generated NAME_open() draws as gw_pack_open() does, and links only what its pack needs. */
#include "tests/support/command.h"
#include "tools/cli/pack/describe.h"

#include "accents.h"
#include "any_bengali.h"
#include "any_thai.h"
#include "arabic.h"
#include "ascii.h"
#include "cjk.h"
#include "coded.h"
#include "conjuncts.h"
#include "cyrillic.h"
#include "hebrew.h"
#include "hindi.h"
#include "latin.h"
#include "swatches.h"
#include "tamil.h"
#include "thai.h"
#include "thumbs.h"

#include <unistr.h>

#define ROUNDS 600
#define LONGEST_TEXT 512

static gw_cache cache;

static gw_status coded_open_with_cache(gw_pack *pack) {
    return coded_open(pack, &cache);
}

typedef struct sample {
    const uint8_t *bytes;
    size_t size;
    gw_status (*open)(gw_pack *pack);
    const char *words; /* Divided by spaces, with one at the end. */
} sample;

#define PACK_OF(name) name, sizeof(name), name##_open

enum {
    ASCII,
    LATIN,
    ACCENTS,
    CYRILLIC,
    CJK,
    HEBREW,
    ARABIC,
    HINDI,
    THAI,
    TAMIL,
    THUMBS,
    SWATCHES,
    CODED
};

static const sample samples[] = {
    {PACK_OF(ascii), "Hello, well-known (12.5%) a/b "},
    {PACK_OF(latin), "office AVATAR fiancée Wave To, déjà «oui» "},
    {PACK_OF(accents), "e\u0301te\u0301 q\u0302\u0301 A\u030Angstro\u0308m "},
    {PACK_OF(cyrillic), "Влажность 41% по-русски (ёж) "},
    {PACK_OF(cjk), "「一丁」、ちょっと。 カード（三） 가각간 "},
    {PACK_OF(hebrew), "שָׁלוֹם עולם (abc) 12.5% "},
    {PACK_OF(arabic), "السَّلَامُ لا درجة (23) Wi-Fi، ١٢٣ "},
    {PACK_OF(hindi), "नमस्ते क्षत्रिय हिंदी कृपया तापमान डिग्री है 23 "},
    {PACK_OF(thai), "สวัสดีครับ น้ำที่นี่ ผู้ใหญ่ อุณหภูมิ ๑๒ การเชื่อมต่อล้มเหลวโปรดลองใหม่ "},
    {PACK_OF(tamil), "க\u0BCAண்டு க\u0BC6\u0BBEண்டு ப\u0BC7\u0BBEகும் க\u0BC6\u0BD7ரவம் "},
    {PACK_OF(thumbs), "👍🏽 👎🏿👍 (👍🏻) 12 "},
    {PACK_OF(swatches), "👍🏽 👎🏿👍 (👍🏻) 12 "},
    {coded, sizeof coded, coded_open_with_cache, "office AVATAR fiancée Wave To, déjà "},
    {PACK_OF(any_bengali),
     "শ্রীলঙ্কা কর্মক্ষেত্র র‍্যাব নয় "
     "কোথাও "
     "১২। "},
    {PACK_OF(any_thai), "กำลังทำงาน ปั๊มน้ำ ๑๒ การเชื่อมต่อล้มเหลวโปรดลองใหม่ "}};

/* One pack, opened in both ways. */
typedef struct twins {
    const sample *sample;
    gw_pack lean, full;
    uint32_t characters[2048];
    int count;
} twins;

static void open_twins(twins *self, const sample *of) {
    self->sample = of;
    self->count = 0;
    assert_ok(of->open(&self->lean));
    assert_ok(gw_pack_open_cached(&self->full, of->bytes, of->size, &cache));
    gw_glyph glyph;
    for (uint32_t c = 0; pack_next_character(&self->full.font, &c, &glyph); c++) {
        assert_in_range(self->count, 0, COUNT(self->characters) - 1);
        self->characters[self->count++] = c;
    }
}

static char *add_character(char *out, uint32_t code_point) {
    return out + u8_uctomb((uint8_t *)out, code_point, 4);
}

static char *add_word(char *out, const char *words, uint64_t *seed) {
    const char *word = words + random_between(seed, 0, (int)strlen(words) - 1);
    while (word != words && word[-1] != ' ') {
        word--;
    }
    size_t length = strcspn(word, " ") + (size_t)random_between(seed, 0, 1);
    return (char *)memcpy(out, word, length) + length;
}

/* Words, any of the pack's characters, and the invisible ones that stray into text. */
static char *add_text(char *out, const twins *pack, uint64_t *seed) {
    static const uint32_t invisibles[] = {' ', '\n', '\t', 0xAD, 0x200B, 0x2060, 0x2028, 0xFEFF};
    int last_invisible = pack->sample == &samples[ASCII] ? 2 : (int)COUNT(invisibles) - 1;
    for (int parts = random_between(seed, 1, 7); parts > 0; parts--) {
        int kind = random_between(seed, 0, 6);
        if (kind < 3) {
            out = add_word(out, pack->sample->words, seed);
        } else if (kind < 6) {
            out = add_character(out, pack->characters[random_between(seed, 0, pack->count - 1)]);
        } else {
            out = add_character(out, invisibles[random_between(seed, 0, last_invisible)]);
        }
    }
    *out = '\0';
    return out;
}

static gw_style any_style(gw_span *span, uint64_t *seed) {
    size_t start = (size_t)random_between(seed, 0, 20);
    *span = (gw_span){
        .start = start, .end = start + 9, .inverse = start % 2 == 0, .underline = start % 3 == 0};
    if (random_between(seed, 0, 2) == 0) {
        return (gw_style){0};
    }
    gw_style style = {.spans = span};
    style.span_count = (uint8_t)random_between(seed, 0, 1);
    style.align = (uint8_t)random_between(seed, GW_ALIGN_START, GW_ALIGN_END);
    style.vertical_align = (uint8_t)random_between(seed, GW_ALIGN_START, GW_ALIGN_END);
    style.direction = (uint8_t)random_between(seed, GW_DIRECTION_AUTO, GW_DIRECTION_LTR);
    style.max_lines = (uint8_t)random_between(seed, 0, 3);
    style.scale = (uint8_t)random_between(seed, 0, 2);
    style.letter_spacing = (int8_t)random_between(seed, -1, 1);
    style.no_wrap = random_between(seed, 0, 4) == 0;
    style.ellipsis = random_between(seed, 0, 1) == 0;
    return style;
}

typedef struct look {
    gw_status status;
    gw_text_metrics metrics;
    uint8_t pixels[GW_ROWS_MEMORY(128, 96, 4)];
} look;

static void take_look(look *out, gw_text text, gw_font *font) {
    gw_canvas canvas;
    text.font = font;
    memset(out, 0, sizeof *out);
    assert_ok(gw_canvas_init(&canvas, &gw_pixels_grey4, (gw_rect){0, 0, 128, 96}, out->pixels,
                             sizeof out->pixels));
    (void)gw_text_measure(&text, &out->metrics);
    out->status = gw_text_draw(&text, &canvas, GW_INK_SET);
}

/* Returns whether there was anything to see. */
static bool assert_same_look(gw_font *lean, gw_font *full, const char *string, uint64_t *seed) {
    static look found, expected;
    static const uint8_t dark[sizeof found.pixels];
    gw_span span;
    gw_style style = any_style(&span, seed);
    gw_text text = {.string = string, .style = &style, .box = {2, 1, 0, 90}};
    text.box.width = (int16_t)random_between(seed, 0, 120);
    take_look(&found, text, lean);
    take_look(&expected, text, full);
    if (found.status != expected.status || found.metrics.width != expected.metrics.width ||
        found.metrics.lines != expected.metrics.lines ||
        memcmp(found.pixels, expected.pixels, sizeof dark) != 0) {
        fail_msg("'%s' differs at width %d", string, text.box.width);
    }
    return memcmp(found.pixels, dark, sizeof dark) != 0;
}

static void it_draws_as_the_general_opener_does(void **state) {
    static twins pack;
    uint64_t seed = 1;
    for (const sample *of = samples; of != samples + COUNT(samples); of++) {
        int visible = 0;
        open_twins(&pack, of);
        for (int round = 0; round < ROUNDS; round++) {
            char string[LONGEST_TEXT];
            (void)add_text(string, &pack, &seed);
            visible += assert_same_look(&pack.lean.font, &pack.full.font, string, &seed);
        }
        assert_in_range(visible, ROUNDS * 3 / 4, ROUNDS);
    }
}

static void a_chain_has_the_rules_of_all_its_members(void **state) {
    static twins first, second;
    uint64_t seed = 2;
    for (size_t pair = 0; pair < COUNT(samples) * COUNT(samples); pair++) {
        gw_chain lean;
        gw_chain full;
        gw_font *const lean_members[] = {&first.lean.font, &second.lean.font};
        gw_font *const full_members[] = {&first.full.font, &second.full.font};
        open_twins(&first, &samples[pair / COUNT(samples)]);
        open_twins(&second, &samples[pair % COUNT(samples)]);
        assert_ok(gw_chain_init(&lean, lean_members, 2));
        assert_ok(gw_chain_init(&full, full_members, 2));
        for (int round = 0; round < ROUNDS / 20; round++) {
            char string[2 * LONGEST_TEXT];
            (void)add_text(add_text(string, &first, &seed), &second, &seed);
            (void)assert_same_look(&lean.font, &full.font, string, &seed);
        }
    }
}

/* What a program holds that shows a chain of those packs in a label, as a word for each part. */
static const char *parts_linked(const char *first, const char *second) {
    static const char program[] =
        "#include <glyphwire/glyphwire.h>\n"
        "static gw_pack packs[2];\n"
        "static gw_font *const members[] = {&packs[0].font, &packs[1].font};\n"
        "static gw_cache cache;\n"
        "static gw_chain chain;\n"
        "static gw_label label;\n"
        "static char memory[GW_LABEL_MEMORY(8)];\n"
        "int main(void) {\n"
        "    gw_pack *pack = packs;\n"
        "    %s;\n"
        "    pack++;\n"
        "    %s;\n"
        "    gw_chain_init(&chain, members, 2);\n"
        "    gw_label_init(&label, &chain.font, (gw_rect){0, 0, 64, 16}, memory, sizeof memory);\n"
        "    return gw_label_set(&label, \"12\");\n"
        "}\n";
    char source[sizeof program + 256];
    (void)snprintf(source, sizeof source, program, first, second);
    write_text("main.c", source);
    assert_succeeds(run_shell("cc -I'" SOURCE_DIR "/include' -include packs.h main.c *.o "
                              "-Wl,--gc-sections -o program"));
    return run_shell("nm program >symbols && for part in bidi:gw_bidi_resolve unicode:gw_props_of "
                     "decoder:gw_pack_decode joining:gw_joined_form composing:gw_compose "
                     "kerning:gw_pack_kern words:gw_pack_word_key syllables:gw_syllable_at "
                     "tables:gw_window_shape; do "
                     "! grep -qw ${part#*:} symbols || printf '%s ' ${part%:*}; done")
        .out;
}

#define assert_links(call, parts) assert_string_equal(parts_linked(call, call), parts)

static void it_links_only_what_its_pack_needs(void **state) {
    /* As for a microcontroller. On an operating system, every program has all the rules. */
    assert_succeeds(run_shell("cc -c -U__unix__ -ffunction-sections -fdata-sections -I'" SOURCE_DIR
                              "/include' '" BUILD_DIR "/amalgamation/glyphwire.c' '" PACKS
                              "'/*.c && cat '" PACKS "'/*.h >packs.h"));
    assert_links("gw_pack_open_cached(pack, ascii, sizeof ascii, &cache)",
                 "bidi unicode decoder joining composing kerning words syllables tables ");
    assert_links("any_bengali_open(pack)", "joining composing tables ");
    assert_links("gw_pack_open_builtin(pack)", "");
    assert_links("ascii_open(pack)", "");
    assert_links("cyrillic_open(pack)", "");
    assert_links("cjk_open(pack)", "");
    assert_links("thai_open(pack)", "joining kerning words syllables ");
    assert_links("latin_open(pack)", "kerning words ");
    assert_links("coded_open(pack, &cache)", "decoder kerning words ");
    assert_links("arabic_open(pack)", "bidi joining composing ");
    assert_string_equal(parts_linked("latin_open(pack)", "arabic_open(pack)"),
                        "bidi joining composing kerning words ");
}

static gw_status draw_conjunct(size_t cache_size) {
    static uint8_t memory[CONJUNCTS_CACHE_MEMORY(1)];
    static uint8_t pixels[64 * 32];
    gw_cache small;
    gw_pack pack;
    gw_canvas canvas;
    assert_ok(gw_cache_init(&small, memory, cache_size));
    assert_ok(conjuncts_open(&pack, &small));
    assert_ok(
        gw_canvas_init(&canvas, &gw_pixels_grey8, (gw_rect){0, 0, 64, 32}, pixels, sizeof pixels));
    return gw_text_draw(&(gw_text){.string = "क्ष्मी", .font = &pack.font}, &canvas, GW_INK_SET);
}

static void its_header_knows_the_least_cache(void **state) {
    assert_ok(draw_conjunct(CONJUNCTS_CACHE_MEMORY(1)));
    assert_int_equal(draw_conjunct(CONJUNCTS_CACHE_MEMORY(1) * 3 / 4), GW_ERR_MEMORY);
}

static void plain_text_refuses_what_it_cannot_draw(void **state) {
    write_text("plain.c", "#include \"coded.h\"\nvoid *opener = coded_open;\n");
    const command_result result =
        run_shell("cc -c -DGW_PLAIN_TEXT=1 -I'" SOURCE_DIR "/include' -I'" PACKS "' plain.c");
    assert_int_not_equal(result.code, 0);
    assert_contains(result.err, "this_board_needs_an_uncompressed_font_of_1_bpp");
}

static int set_up(void **state) {
    static uint8_t memory[GW_CACHE_MEMORY(64, 128)];
    return gw_cache_init(&cache, memory, sizeof memory) == GW_OK ? scratch_enter(state) : -1;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_draws_as_the_general_opener_does),
        cmocka_unit_test(a_chain_has_the_rules_of_all_its_members),
        cmocka_unit_test(it_links_only_what_its_pack_needs),
        cmocka_unit_test(its_header_knows_the_least_cache),
        cmocka_unit_test(plain_text_refuses_what_it_cannot_draw),
    };
    return cmocka_run_group_tests(tests, set_up, scratch_leave);
}
