#include "tests/firmware/stack_fonts.h"

#include "tests/firmware/board.h"

/* Noto, with kerning and shaped words, and Unifont, whose letters layout must join and mark. */
EMBED(shaped, "stack_shaped.gwf");
EMBED(cells, "stack_cells.gwf");
EMBED(shaped_coded, "stack_shaped_coded.gwf");
EMBED(cells_coded, "stack_cells_coded.gwf");
EMBED(chip_image, "chip.bin");

extern const gw_chip_map chip_map;

typedef struct image {
    const uint8_t *bytes, *end;
} image;

enum { PLAIN_IMAGES = 2, PACK_IMAGES = 4, CHIP_IMAGE = PACK_IMAGES };

static const image images[] = {{shaped, shaped_end},
                               {cells, cells_end},
                               {shaped_coded, shaped_coded_end},
                               {cells_coded, cells_coded_end},
                               {chip_image, chip_image_end}};

static struct {
    source_kind kind;
    const image *pack_image;
    bool is_busy;
    gw_pack pack, ascii;
    gw_chip chip;
    gw_chain chain;
    gw_cache cache;
} source;

static size_t size_of(const image *file) {
    return (size_t)(file->end - file->bytes);
}

/* It calls nothing, so that the stack measured is the library's. */
static gw_status exchange(void *context, const uint8_t *command, size_t command_size, uint8_t *out,
                          size_t size) {
    (void)command_size;
    const volatile uint8_t *from = ((const image *)context)->bytes +
                                   ((uint32_t)command[1] << 16 | command[2] << 8 | command[3]);
    if (source.is_busy) {
        return GW_PENDING;
    }
    while (size-- != 0U) {
        *out++ = *from++;
    }
    return GW_OK;
}

typedef struct flash {
    gw_spi_flash_config config;
    gw_storage storage;
} flash;

static const gw_storage *wire_up(flash *self, const image *file) {
    self->config = (gw_spi_flash_config){exchange, (void *)file, .size = (uint32_t)size_of(file)};
    (void)gw_spi_flash_init(&self->storage, &self->config);
    return &self->storage;
}

size_t source_variants(source_kind kind) {
    if (kind == FONT_CHIP) {
        return 1;
    }
    return kind == SPI_FLASH || kind == CHAIN_OF_ALL ? PACK_IMAGES : PLAIN_IMAGES;
}

gw_font *source_choose(source_kind kind, size_t variant) {
    source.kind = kind;
    source.pack_image = &images[variant + (kind == COMPRESSED ? PLAIN_IMAGES : 0)];
    if (kind == CHAIN_IN_PLACE || kind == CHAIN_OF_ALL) {
        return &source.chain.font;
    }
    return kind == FONT_CHIP ? &source.chip.font : &source.pack.font;
}

static gw_status open_chip(void) {
    static flash chip_flash;
    static gw_chip_config config = {.map = &chip_map, .cache = &source.cache};
    config.storage = wire_up(&chip_flash, &images[CHIP_IMAGE]);
    return gw_chip_open(&source.chip, &config);
}

static gw_status open_pack(void) {
    static flash pack_flash;
    const image *file = source.pack_image;
    if (source.kind == COMPRESSED) {
        return gw_pack_open_cached(&source.pack, file->bytes, size_of(file), &source.cache);
    }
    if (source.kind < COMPRESSED) {
        return gw_pack_open(&source.pack, file->bytes, size_of(file));
    }
    return gw_pack_open_storage(&source.pack, wire_up(&pack_flash, file), 0, &source.cache);
}

static gw_status link_chain(void) {
    static gw_font *const in_place[] = {&source.ascii.font, &source.pack.font};
    static gw_font *const of_all[] = {&source.chip.font, &source.pack.font};
    gw_pack_open_builtin(&source.ascii);
    return gw_chain_init(&source.chain, source.kind == CHAIN_OF_ALL ? of_all : in_place, 2);
}

gw_status source_open(void) {
    /* So small that glyphs are evicted, and the gaps that they leave are closed. */
    static uint8_t memory[GW_CACHE_MEMORY(3, 64)];
    gw_status status = gw_cache_init(&source.cache, memory, sizeof memory);
    status = status == GW_OK ? open_chip() : status;
    status = status == GW_OK ? open_pack() : status;
    return status == GW_OK ? link_chain() : status;
}

/* Storage is busy. A pack in place never is, but another may be opened in its stead. */
void source_hold(void) {
    (void)source_open();
    source.is_busy = true;
    if (source.kind < SPI_FLASH) {
        gw_pack_open_builtin(&source.pack);
        (void)link_chain();
    }
}

void source_release(void) {
    source.is_busy = false;
    if (source.kind < SPI_FLASH) {
        (void)source_open();
    }
}
