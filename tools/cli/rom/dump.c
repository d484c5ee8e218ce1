#include "tools/cli/rom/dump.h"

#include "tools/cli/progress.h"
#include "tools/cli/rom/image.h"

#include "render/base/explain.h"

#include <string.h>

#define BLOCK 2048U

/* How much is compared to tell that a chip has started over. */
#define SAMPLE (8U * BLOCK)

static gw_status read_span(const gw_storage *storage, uint32_t start, uint32_t end, uint8_t *image,
                           gw_error *error) {
    gw_status status = GW_OK;
    progress_start("Reading the chip", end - start);
    for (uint32_t at = start; at < end && status == GW_OK; at += BLOCK) {
        uint8_t again[BLOCK];
        size_t size = end - at < BLOCK ? end - at : BLOCK;
        status = storage->read(storage->context, at, image + at, size);
        if (status == GW_OK) {
            status = storage->read(storage->context, at, again, size);
        }
        if (status == GW_OK && memcmp(image + at, again, size) != 0) {
            status = GW_FAIL(error, GW_ERR_BUS,
                             "two readings from 0x%06X differ; lower --clock, or shorten the wires",
                             (unsigned)at);
        }
        progress_advance(size);
    }
    progress_erase();
    return status;
}

/* A chip ignores the address bits that it lacks. Some may answer with nothing instead. */
static bool ends_at(const uint8_t *image, uint32_t size) {
    return memcmp(image, image + size, SAMPLE) == 0 || rom_is_uniform(image + size, SAMPLE);
}

gw_status rom_dump(const gw_storage *storage, uint32_t at_least, bool exact, uint8_t *image,
                   uint32_t *size, gw_error *error) {
    *size = exact ? at_least : 2U * SAMPLE;
    while (*size < at_least) {
        *size *= 2U;
    }
    gw_status status = read_span(storage, 0, *size, image, error);
    if (status == GW_OK && rom_is_uniform(image, *size)) {
        return GW_FAIL(error, GW_ERR_NO_ANSWER,
                       "the chip reads as all %02X; check its supply, its chip select and the wire "
                       "from its SDO",
                       image[0]);
    }
    for (; status == GW_OK && !exact && *size * 2U <= storage->size; *size *= 2U) {
        status = read_span(storage, *size, *size + SAMPLE, image, error);
        if (status != GW_OK || ends_at(image, *size)) {
            break;
        }
        status = read_span(storage, *size + SAMPLE, *size * 2U, image, error);
    }
    return status;
}
