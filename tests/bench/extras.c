/* Benchmarks beyond the six workloads: other positions, fonts, scripts, storage and scene sizes. */
#include "tests/bench/measure.h"

#include <string.h>

#ifdef BOARD_IS_SMALL
#define MOST_CACHED 32
#define MOST_NODES 100
#else
#define MOST_CACHED 2048
#define MOST_NODES 1000
#endif

static gw_cache cache;
static uint8_t cache_memory[GW_CACHE_MEMORY(MOST_CACHED, 32)];

/* Paragraphs: a label of the whole screen changes between two sentences. */

EMBED(paragraph_pack, "paragraphs.gwf");
EMBED(paragraph_text, "paragraphs.txt");

static const char *sentences[7];
static size_t first_sentence;

static void paragraph_set_up(rig *self) {
    gw_label_init(&self->labels[0], self->font, (gw_rect){0, 0, 128, 64}, self->memory.whole,
                  sizeof self->memory.whole);
    gw_display_add(&self->display, &self->labels[0].node);
}

static void paragraph_apply(rig *self, int frame) {
    const char **sentence = &sentences[first_sentence + (size_t)frame % 2];
    gw_label_set_bytes(&self->labels[0], sentence[0], (size_t)(sentence[1] - sentence[0]) - 1);
}

static bool measure_paragraphs(void) {
    static const workload load = {"", 0, paragraph_set_up, format_nothing, paragraph_apply};
    static const char *const names[] = {"arabic", "hindi", "latin"};
    static gw_pack pack;
    sentences[0] = (const char *)paragraph_text;
    for (size_t i = 1; i < 7; i++) {
        sentences[i] = strchr(sentences[i - 1], '\n') + 1;
    }
    bool is_right = gw_pack_open(&pack, paragraph_pack, EMBEDDED_SIZE(paragraph_pack)) == GW_OK;
    for (size_t i = 0; i < 3; i++) {
        first_sentence = 2 * i;
        is_right &= measure(&(trial){.name = names[i], .load = &load, .font = &pack.font});
    }
    return is_right;
}

/* Scenes: dots in rows over the screen, of which one blinks. */

static gw_node nodes[MOST_NODES];
static int node_count;

static void nodes_set_up(rig *self) {
    for (int i = 0; i < node_count; i++) {
        int cell = i * 1000 / node_count;
        gw_fill_init(&nodes[i], (gw_rect){(int16_t)(cell % 40 * 3), (int16_t)(cell / 40 * 2), 2, 1},
                     GW_INK_SET);
        gw_display_add(&self->display, &nodes[i]);
    }
}

static void nodes_apply(rig *self, int frame) {
    (void)self;
    gw_node_set_hidden(&nodes[node_count >> 1], (frame & 1) != 0);
}

static bool measure_nodes(void) {
    static const workload load = {"", 0, nodes_set_up, format_nothing, nodes_apply};
    static const char *const names[] = {"nodes.10", "nodes.100", "nodes.1000"};
    bool is_right = true;
    node_count = 10;
    for (size_t i = 0; node_count <= MOST_NODES; i++, node_count *= 10) {
        is_right &= measure(&(trial){.name = names[i], .load = &load});
    }
    return is_right;
}

/* Storage: workload C from a pack in SPI flash, and from a font chip before a pack in place. */

extern const gw_chip_map chip_map;

static struct {
    const char *path;
    size_t cached_glyphs;
    bool is_chip, keeps_cache;
    uint32_t bytes_read;
    gw_storage storage;
    gw_chip chip;
    gw_font *members[2];
    union {
        gw_font font;
        gw_chain chain;
        gw_pack pack;
    } source;
} flash;

static gw_status exchange(void *context, const uint8_t *command, size_t command_size, uint8_t *out,
                          size_t size) {
    (void)context;
    flash.bytes_read += (uint32_t)(command_size + size);
    uint32_t address = (uint32_t)command[1] << 16 | (uint32_t)command[2] << 8 | command[3];
    return command[0] == 0x03 && board_read(flash.path, address, out, size) ? GW_OK : GW_ERR_IO;
}

static void open_flash(void) {
    static const gw_spi_flash_config config = {.exchange = exchange};
    if (flash.keeps_cache) {
        return;
    }
    gw_spi_flash_init(&flash.storage, &config);
    gw_cache_init(&cache, cache_memory, GW_CACHE_MEMORY(flash.cached_glyphs, 32));
    if (flash.is_chip) {
        gw_chip_open(
            &flash.chip,
            &(gw_chip_config){.map = &chip_map, .storage = &flash.storage, .cache = &cache});
        gw_chain_init(&flash.source.chain, flash.members, 2);
    } else {
        gw_pack_open_storage(&flash.source.pack, &flash.storage, 0, &cache);
    }
}

static void zero_counters(void) {
    flash.bytes_read = cache.hits = cache.misses = 0;
}

static bool measure_flash(const char *name, size_t cached_glyphs, bool keeps_cache) {
    if (cached_glyphs > MOST_CACHED) {
        return true;
    }
    flash.cached_glyphs = cached_glyphs;
    flash.keeps_cache = keeps_cache;
    bool is_right = measure(&(trial){name, &workloads[PAGES], &flash.source.font,
                                     .before_run = open_flash, .before_frames = zero_counters});
    report(name, "read_bytes", flash.bytes_read * 10 / (WORKLOAD_FRAMES - 1), true);
    report(name, "hit_percent", cache.hits * 1000 / (cache.hits + cache.misses), true);
    return is_right;
}

static bool measure_storage(gw_font *unifont) {
    static const char *const names[2][4] = {
        {"C.flash.cache4", "C.flash.cache32", "C.flash.cache2048", "C.flash.warm"},
        {"C.chip.cache4", "C.chip.cache32", "C.chip.cache2048", "C.chip.warm"}};
    static const size_t sizes[] = {4, 32, 2048, 2048};
    bool is_right = true;
    flash.members[0] = &flash.chip.font;
    flash.members[1] = unifont;
    for (size_t i = 0; i < 8; i++) {
        flash.is_chip = i >= 4;
        flash.path = flash.is_chip ? "chip.bin" : "workloads.gwf";
        is_right &= measure_flash(names[i / 4][i % 4], sizes[i % 4], i % 4 == 3);
    }
    return is_right;
}

#ifdef BOARD_IS_SMALL
static bool measure_on_a_large_board(void) {
    return true;
}
#else
EMBED(large_pack, "large.gwf");
EMBED(grey_pack, "grey.gwf");
EMBED(outline_pack, "outline.gwf");
EMBED(arabic_pack, "arabic.gwf");

static bool measure_on_a_large_board(void) {
    static gw_pack pack;
    bool is_right =
        gw_pack_open(&pack, large_pack, EMBEDDED_SIZE(large_pack)) == GW_OK &&
        measure(&(trial){.name = "C.20000", .load = &workloads[PAGES], .font = &pack.font});
    is_right &= gw_pack_open(&pack, arabic_pack, EMBEDDED_SIZE(arabic_pack)) == GW_OK;
    measure_linearity(&pack.font);
    is_right &=
        gw_pack_open(&pack, outline_pack, EMBEDDED_SIZE(outline_pack)) == GW_OK &&
        measure(&(trial){.name = "A.noto", .load = &workloads[CLOCK], .font = &pack.font}) &&
        measure(&(trial){.name = "E.noto", .load = &workloads[LOG], .font = &pack.font});
    gw_cache_init(&cache, cache_memory, sizeof cache_memory);
    return gw_pack_open_cached(&pack, grey_pack, EMBEDDED_SIZE(grey_pack), &cache) == GW_OK &&
           measure(
               &(trial){"A.grey", &workloads[CLOCK], &pack.font, .panel = &gw_panel_weo128128a}) &&
           measure(
               &(trial){"D.grey", &workloads[TICKER], &pack.font, .panel = &gw_panel_weo128128a}) &&
           is_right;
}
#endif

bool measure_extras(gw_font *unifont) {
    bool is_right = measure(&(trial){"A.unaligned", &workloads[CLOCK], unifont, .top = 3});
    is_right &= measure(&(trial){"C.unaligned", &workloads[PAGES], unifont, .top = 3});
    is_right &= measure(&(trial){"A.turned", &workloads[CLOCK], unifont, .rotation = GW_ROTATE_90});
    is_right &= measure(&(trial){"C.turned", &workloads[PAGES], unifont, .rotation = GW_ROTATE_90});
    is_right &= measure_paragraphs();
    is_right &= measure_nodes();
    is_right &= measure_storage(unifont);
    return measure_on_a_large_board() && is_right;
}
