target_sources(glyphwire_hosted PRIVATE chip.c commands.c emulator.c glass.c power.c ram.c)
