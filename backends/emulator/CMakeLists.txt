target_sources(glyphwire_hosted PRIVATE chip.c commands.c emulator.c flash.c glass.c power.c ram.c)
