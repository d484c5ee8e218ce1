#include "fonts/chip/charset.h"

const gw_chip_route gw_route_gb12345 = {&gw_codes_gb12345, NULL, GW_CHARSET_GB12345};
const gw_chip_route gw_route_gb12345_variants = {&gw_codes_gb12345, &gw_codes_gb12345_variants,
                                                 GW_CHARSET_GB12345};
const gw_chip_route gw_route_gb2312 = {&gw_codes_gb2312, NULL, GW_CHARSET_GB2312};
const gw_chip_route gw_route_big5 = {&gw_codes_big5, NULL, GW_CHARSET_BIG5};
const gw_chip_route gw_route_jis = {&gw_codes_jis, NULL, GW_CHARSET_JIS};
