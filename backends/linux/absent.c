/* Takes the place of the Linux port in a build without it, so that callers need no #if. */
#include "render/base/explain.h"
#include <glyphwire/hosted/linux.h>

static gw_status refuse(gw_linux_bus **device, gw_error *error) {
    *device = NULL;
    return GW_FAIL(error, GW_ERR_UNSUPPORTED,
                   "this build cannot open SPI or I2C devices; that takes Linux, and "
                   "GLYPHWIRE_LINUX=ON");
}

gw_status gw_linux_open(gw_linux_bus **device, const gw_linux_config *config, gw_error *error) {
    (void)config;
    return refuse(device, error);
}

gw_status gw_linux_open_storage(gw_linux_bus **device, gw_storage *storage,
                                const gw_linux_storage_config *config, gw_error *error) {
    (void)storage;
    (void)config;
    return refuse(device, error);
}

void gw_linux_close(gw_linux_bus *device) {
    (void)device;
}

const gw_bus *gw_linux_port(const gw_linux_bus *device) {
    (void)device;
    return NULL;
}

const char *gw_linux_failure(const gw_linux_bus *device) {
    (void)device;
    return "";
}
