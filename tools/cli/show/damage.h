/* A node that draws nothing, and notes where it is asked to: that is the frame's damage. */
#ifndef GW_TOOLS_CLI_SHOW_DAMAGE_H
#define GW_TOOLS_CLI_SHOW_DAMAGE_H

#include <glyphwire/scene.h>

typedef struct damage_probe {
    gw_custom custom;
    gw_rotation rotation;
    bool mirrored;
    uint8_t *damaged; /* A byte a pixel, as the glass stands. */
    uint8_t *edges;   /* The pixels of `outline`. */
    gw_bitmap outline;
} damage_probe;

/* Adds the probe to a display that is turned as given. Fails with GW_ERR_MEMORY. */
gw_status damage_open(damage_probe *probe, gw_display *display, gw_rotation rotation, bool mirrored,
                      gw_error *error);

/* Call it before each flush. */
void damage_forget(damage_probe *probe);

/* The outermost pixels of the damage since then. The probe owns them. */
const gw_bitmap *damage_outline(damage_probe *probe);

/* Harmless on a probe that is all zero. */
void damage_close(damage_probe *probe);

#endif
