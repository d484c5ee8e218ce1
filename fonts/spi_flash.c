#include <glyphwire/storage.h>

#define ADDRESS_SPACE (UINT32_C(1) << 24)

enum { READ = 0x03, FAST_READ = 0x0B };

static gw_status flash_read(void *context, uint32_t address, uint8_t *out, size_t size) {
    const gw_spi_flash_config *flash = context;
    const gw_bus *shared = flash->shared_bus;
    if (shared != NULL && shared->poll != NULL && shared->poll(shared->context) == GW_PENDING) {
        return GW_PENDING;
    }
    const uint8_t command[] = {flash->fast_read ? FAST_READ : READ, (uint8_t)(address >> 16),
                               (uint8_t)(address >> 8), (uint8_t)address, 0};
    return flash->exchange(flash->context, command, flash->fast_read ? 5U : 4U, out, size);
}

gw_status gw_spi_flash_init(gw_storage *storage, const gw_spi_flash_config *config) {
    *storage = (gw_storage){.read = flash_read, .context = (void *)config};
    if (config->exchange == NULL || config->size > ADDRESS_SPACE) {
        return GW_ERR_ARGUMENT;
    }
    storage->size = config->size != 0U ? config->size : ADDRESS_SPACE;
    return GW_OK;
}
