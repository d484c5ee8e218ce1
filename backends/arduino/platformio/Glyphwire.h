/* Alone in the folder that PlatformIO searches, so that no board.h or text.h hides a sketch's. */
#include "backends/arduino/Glyphwire.h"
