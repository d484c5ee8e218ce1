/* The whole of glyphwire::core. The headers of glyphwire::hosted are under <glyphwire/hosted/>. */
#ifndef GLYPHWIRE_GLYPHWIRE_H
#define GLYPHWIRE_GLYPHWIRE_H

#include <glyphwire/base.h>
#include <glyphwire/bitmap.h>
#include <glyphwire/bus.h>
#include <glyphwire/cache.h>
#include <glyphwire/canvas.h>
#include <glyphwire/care.h>
#include <glyphwire/catalog.h>
#include <glyphwire/chip.h>
#include <glyphwire/console.h>
#include <glyphwire/controller.h>
#include <glyphwire/display.h>
#include <glyphwire/encoding.h>
#include <glyphwire/font.h>
#include <glyphwire/fonts.h>
#include <glyphwire/format.h>
#include <glyphwire/image.h>
#include <glyphwire/label.h>
#include <glyphwire/marquee.h>
#include <glyphwire/pack.h>
#include <glyphwire/panel.h>
#include <glyphwire/plain.h>
#include <glyphwire/present.h>
#include <glyphwire/protocol.h>
#include <glyphwire/rules.h>
#include <glyphwire/scene.h>
#include <glyphwire/shapes.h>
#include <glyphwire/storage.h>
#include <glyphwire/text.h>

#endif
