version: "1.1.0"
description: Text in any language on small displays
license: MIT
tags: [display, font, i18n, oled, tft, e-paper, unicode]
dependencies:
  idf: ">=5.4"
