#include "fonts/pack/builtin_font.h"

#include <glyphwire/pack.h>

void gw_pack_open_builtin(gw_pack *pack) {
    (void)gw_builtin_font_open(pack);
}
