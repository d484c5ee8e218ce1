/* What the ways to open a table with ids share. */
#ifndef GW_RENDER_STRINGS_OPEN_IDS_H
#define GW_RENDER_STRINGS_OPEN_IDS_H

#include <glyphwire/catalog.h>

/* Completes a catalog that has its place, the most that its size may be, and its parts. */
gw_status gw_catalog_read_header(gw_catalog *catalog, uint32_t fingerprint);

/* Empties the catalog unless `status`, which it returns, is GW_OK. */
static inline gw_status gw_catalog_keep_if(gw_catalog *catalog, gw_status status) {
    if (status != GW_OK) {
        *catalog = (gw_catalog){0};
    }
    return status;
}

#endif
