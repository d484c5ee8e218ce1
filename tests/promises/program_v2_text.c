/* The second release's text API, as the code that `glyphwire pack` generates uses it. */
#include <glyphwire/glyphwire.h>

#include <stdio.h>
#include <stdlib.h>

#define EXPECT(condition)                                                                          \
    ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), exit(1)))

static uint8_t bytes[1 << 16];

static size_t load(const char *path) {
    FILE *file = fopen(path, "rb");
    EXPECT(file != NULL);
    size_t size = fread(bytes, 1, sizeof bytes, file);
    fclose(file);
    return size;
}

static gw_status note_line(void *context, const gw_piece *piece) {
    *(gw_line *)context = *piece->line;
    return GW_OK;
}

static gw_line last_line(gw_font *font, const char *string) {
    gw_line line = {0};
    gw_status status = gw_text_visit(&(gw_text){.string = string, .font = font}, note_line, &line);
    EXPECT(status == GW_OK || status == GW_ERR_NO_GLYPH);
    return line;
}

/* Generated code holds these numbers: Hebrew letters, and then U+2028, which ends a line. */
static const gw_class_block blocks[] = {
    {0x05D0, 0x05EA, 0, 0x0}, {0x2028, 0x2028, 1, 0xFFFF}, {0x110000, 0x110000, 0, 0x0}};
static const uint8_t kinds[] = {0, 1};
static const uint32_t classes[] = {0x38230021, 0x8DC00004};

/* The top of an upright "T" is a bar. Turned clockwise, it is at the right. */
static void turn_text(void) {
    static uint8_t pixels[GW_PAGES_MEMORY(10, 6)], memory[GW_LABEL_MEMORY(1)];
    const gw_rect box = {0, 0, 10, 6};
    gw_pack pack;
    gw_canvas canvas;
    gw_label label;
    gw_pack_open_builtin(&pack);
    EXPECT(gw_canvas_init(&canvas, &gw_pixels_pages, box, pixels, sizeof pixels) == GW_OK);
    gw_text text = {.string = "T", .font = &pack.font, .box = box};
    EXPECT(gw_text_draw_turned(&text, &canvas, GW_INK_SET, GW_ROTATE_90) == GW_OK);
    EXPECT(pixels[8] == 0x1F && pixels[2] == 0x04);
    gw_label_init(&label, &pack.font, box, memory, sizeof memory);
    EXPECT(gw_label_set_rotation(&label, GW_ROTATE_90) == GW_OK);
    EXPECT(gw_label_text(&label).box.width == 6);
}

int main(void) {
    turn_text();
    static const gw_font_type plain = {gw_pack_find, gw_pack_pixels, gw_pack_kern, gw_pack_shape};
    static const gw_font_type unspaced = {gw_pack_find, gw_pack_pixels, NULL,
                                          gw_pack_shape_with_breaks, gw_pack_find_breaks};
    static const gw_pack_needs coded = {
        {gw_pack_find, gw_pack_decoded_pixels, NULL, gw_pack_shape_by_language}};
    static const gw_rules sets[] = {
        {&gw_rules_words, &gw_rules_bidi, blocks, kinds, classes, NULL},
        {&gw_rules_joining, &gw_rules_bidi, blocks, kinds, classes, NULL},
        {&gw_rules_marks, &gw_rules_bidi, blocks, kinds, classes, NULL},
        {&gw_rules_syllables, &gw_rules_bidi, blocks, kinds, classes, NULL},
        {&gw_rules_all_scripts, &gw_rules_bidi, blocks, kinds, classes, NULL},
        {&gw_rules_composing, &gw_rules_bidi, NULL, NULL, NULL, gw_classify_any}};
    gw_pack pack;
    gw_pack_needs needs;
    size_t size = load("pack-v1-1.gwf");
    for (size_t i = 0; i < sizeof sets / sizeof sets[0]; i++) {
        needs = (gw_pack_needs){i % 2 == 0 ? plain : unspaced, sets[i], 0, 0};
        EXPECT(gw_pack_open_with(&pack, bytes, size, NULL, &needs) == GW_OK);
        gw_line line = last_line(&pack.font, "a\xE2\x80\xA8\xD7\x90");
        EXPECT(line.right_to_left && line.start == 4);
    }
    pack.font.rules = &gw_rules_ascii;
    EXPECT(!last_line(&pack.font, "\xD7\x90").right_to_left);
    pack.font.rules = &gw_rules_unicode;
    EXPECT(last_line(&pack.font, "\xD7\x90").right_to_left);

    static uint8_t memory[GW_CACHE_MEMORY(4, 256)];
    gw_cache cache;
    uint32_t identity = pack.font.identity;
    size = load("pack-v1-1-coded.gwf");
    EXPECT(gw_cache_init(&cache, memory, sizeof memory) == GW_OK);
    EXPECT(gw_pack_open_with(&pack, bytes, size, &cache, &coded) == GW_OK);
    EXPECT(pack.font.identity != identity);
    EXPECT(gw_pack_open_with(&pack, bytes, size, NULL, &needs) == GW_ERR_UNSUPPORTED);
    return 0;
}
