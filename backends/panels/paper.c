/* E-paper panels. Their makers advise a full refresh after a few partial ones. */
#include "backends/panels/panels.h"

#define PAPER(chip, glass_width, glass_height)                                                     \
    {                                                                                              \
        NAME(#chip "-" #glass_width "x" #glass_height),                                            \
            .controller = &gw_controller_##chip, .interfaces = ONLY_SPI4, .width = (glass_width),  \
            .height = (glass_height), .full_refresh_every = 10                                     \
    }

const gw_panel gw_panel_ssd1680_122x250 = PAPER(ssd1680, 122, 250);
const gw_panel gw_panel_ssd1680_128x296 = PAPER(ssd1680, 128, 296);
const gw_panel gw_panel_ssd1681_200x200 = PAPER(ssd1681, 200, 200);
