target_sources(glyphwire_core PRIVATE charset.c chip.c encoding.c maps.c record.c routes.c
  tables/codes_big5.c tables/codes_gb12345.c tables/codes_gb12345_variants.c tables/codes_gb2312.c
  tables/codes_jis.c tables/decoding_big5.c tables/decoding_gb12345.c tables/decoding_gb2312.c
  tables/decoding_jis.c)
