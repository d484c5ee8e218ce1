/* The rows that an OLED controller scans. Solomon's scan no fewer than 16, whatever the glass. */
#ifndef GW_BACKENDS_CONTROLLERS_SCAN_H
#define GW_BACKENDS_CONTROLLERS_SCAN_H

#include "render/base/machine.h"
#include <glyphwire/controller.h>

#define GW_FEWEST_SCANNED_ROWS 16

typedef struct gw_scan {
    int last_row, offset;
} gw_scan;

GW_INLINE gw_scan gw_scan_of(const gw_panel *panel) {
    gw_scan scan = {panel->height - 1, panel->row_offset};
    int lacking = GW_FEWEST_SCANNED_ROWS - 1 - scan.last_row;
    if (lacking > 0) {
        scan.last_row += lacking;
        /* A reversed scan starts with the rows that the glass lacks, so they are moved off it. */
        scan.offset -= lacking * panel->flip_rows;
        if (scan.offset < 0) {
            scan.offset += panel->controller->ram_height;
        }
    }
    return scan;
}

#endif
