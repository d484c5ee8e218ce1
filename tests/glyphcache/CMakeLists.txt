glyphwire_test(cache)
