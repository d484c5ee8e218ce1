/* The decisions of a bitmap, for an encoder. */
#include "fonts/pack/coding.h"

void gw_pack_code(gwf_coder *coder, const gw_bitmap *bitmap, uint8_t *pixels) {
    code_bitmap(coder, coder->decide, bitmap, pixels);
}
