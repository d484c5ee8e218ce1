/*
 * Sharp's memory LCDs, as a backend outside the library.
 *
 * Use gw_bus_spi4 and leave D/C unconnected. The select is active high: raise it 6 us before the
 * clock, and leave it low for 6 us between transfers. A transfer must hold one line and 4 bytes.
 * Wire DISP to the bus's `supply`, and EXTMODE low.
 */
#ifndef SHARP_MEMORY_H
#define SHARP_MEMORY_H

#include <glyphwire/display.h>

extern const gw_panel sharp_128x128; /* LS013B7DH03 */
extern const gw_panel sharp_400x240; /* LS027B7DH01 */

#define SHARP_MEMORY(width, height) (GW_DISPLAY_MEMORY(width, height, 1) + GW_PROTOCOL_MEMORY)

/*
 * The glass is harmed unless its voltage alternates, even under a still picture. Call this twice a
 * second, and flush.
 */
void sharp_alternate(gw_display *display);

#endif
