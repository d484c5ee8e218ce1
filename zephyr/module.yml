name: glyphwire
build:
  cmake: zephyr
  kconfig: zephyr/Kconfig
