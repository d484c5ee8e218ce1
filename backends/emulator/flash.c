#include <glyphwire/hosted/flash_emulator.h>

#include <inttypes.h>
#include <string.h>

static const char *broken_rule(const gw_flash_emulator *flash, const uint8_t *command,
                               size_t size) {
    const gw_bus *bus = flash->shared_bus;
    if (bus != NULL && bus->poll != NULL && bus->poll(bus->context) == GW_PENDING) {
        return "the font chip was selected during a transfer to the display";
    }
    if (size == 0U || (command[0] != 0x03U && command[0] != 0x0BU)) {
        return "the command is neither READ (03) nor FAST_READ (0B)";
    }
    if (command[0] == 0x03U) {
        return size == 4U ? NULL : "READ takes three address bytes";
    }
    return size == 5U ? NULL : "FAST_READ takes three address bytes and one dummy byte";
}

gw_status gw_flash_emulator_exchange(void *context, const uint8_t *command, size_t command_size,
                                     uint8_t *out, size_t size) {
    gw_flash_emulator *flash = context;
    const char *broken = broken_rule(flash, command, command_size);
    flash->reads++;
    memset(out, flash->floating, size);
    if (broken != NULL) {
        flash->violation = flash->violation != NULL ? flash->violation : broken;
        return GW_OK;
    }
    uint32_t address = (uint32_t)command[1] << 16 | (uint32_t)command[2] << 8 | command[3];
    if (flash->trace != NULL) {
        (void)fprintf(flash->trace, "G %06" PRIx32 " %02zx\n", address, size);
    }
    if (flash->failing_read != 0U && flash->reads == flash->failing_read) {
        return GW_ERR_BUS;
    }
    for (size_t i = 0; i < size && flash->image != NULL && flash->size > 0U; i++) {
        out[i] = flash->image[(address + i) % flash->size];
    }
    return GW_OK;
}
