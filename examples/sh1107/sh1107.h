/* A controller and a panel added from outside the library. Pass the panel to gw_display_init(). */
#ifndef EXAMPLES_SH1107_H
#define EXAMPLES_SH1107_H

#include <glyphwire/panel.h>

extern const gw_panel sh1107_128x128;

#endif
