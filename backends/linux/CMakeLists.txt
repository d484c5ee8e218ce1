target_sources(glyphwire_hosted PRIVATE device.c gpio.c i2c.c port.c spi.c)
