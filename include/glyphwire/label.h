/* Text in a scene. A label copies its text, keeps its glyphs, and damages those that change. */
#ifndef GLYPHWIRE_LABEL_H
#define GLYPHWIRE_LABEL_H

#include <glyphwire/scene.h>
#include <glyphwire/text.h>

GW_BEGIN_DECLS

/**
 * Bytes for that many code points in any script. Text that fits a label's memory always shows.
 * Where its glyphs do not fit too, as when a full label has more of them than characters, it is
 * laid out again each time that it is drawn: the picture is the same, but slower.
 */
#define GW_LABEL_MEMORY(characters) (16 * (size_t)(characters) + !(characters))

/**
 * Bytes for a label whose text is known: its glyphs, spaces among them, and its bytes of UTF-8. An
 * underlined or inverse stretch of a line counts as a glyph, and an ellipsis as up to three.
 */
#define GW_LABEL_MEMORY_EXACT(glyphs, bytes) (12 * (size_t)(glyphs) + (size_t)(bytes) + 4)

/** Add `&label.node` to a display or group. `notes` may be read; the rest is private. */
typedef struct gw_label {
    gw_node node;
    uint8_t notes; /**< The GW_NOTE_ flags of the last layout. */
    uint8_t state;
    uint16_t size, length, count;
    struct gw_mark *marks;
    gw_font *font;
    const gw_style *style;
    uint32_t font_identity;
} gw_label;

/**
 * Starts an empty label. `font` and `memory` are kept; memory needs no alignment, and at most
 * 65,535 bytes of it are used. An empty box shows nothing.
 */
void gw_label_init(gw_label *label, gw_font *font, gw_rect box, void *memory, size_t size);

/**
 * Copies and lays out UTF-8 text; NULL is empty. Equal text costs only the comparison. Whatever the
 * status, the text is set:
 * - GW_ERR_NO_GLYPH: it shows a box for each character that the font lacks.
 * - GW_ERR_TRUNCATED: it was cut at a cluster to fit the memory, or has GW_NOTE_TOO_DEEP.
 * - GW_PENDING: the font's storage is busy, and the flush lays it out.
 * - Another failure, of the font or the style: the flush tries again, and reports it if it lasts.
 */
gw_status gw_label_set(gw_label *label, const char *string);

/** As gw_label_set(), for `length` bytes that need no NUL. A NUL among them ends the text. */
gw_status gw_label_set_bytes(gw_label *label, const char *string, size_t length);

/** The label's text, valid until the label is next changed. */
const char *gw_label_string(const gw_label *label);

/** Changes the font, which is kept. Returns as gw_label_set() does. */
gw_status gw_label_set_font(gw_label *label, gw_font *font);

/**
 * Changes the style; NULL is the default. It is kept, not copied, with its spans and language, so
 * make it static. Call again after editing it, or after opening another font into one of its spans.
 * Returns as gw_label_set() does.
 */
gw_status gw_label_set_style(gw_label *label, const gw_style *style);

/**
 * Turns the text within the node's box, which stays as it is, as gw_text_draw_turned() does.
 * Returns as gw_label_set() does. An unknown rotation changes nothing, and is GW_ERR_ARGUMENT.
 */
gw_status gw_label_set_rotation(gw_label *label, gw_rotation rotation);

/**
 * The label as a gw_text in its own coordinates, to measure it or to place a caret. That of a
 * turned label is upright, in its box turned back: a quarter turn exchanges width and height.
 */
gw_text gw_label_text(const gw_label *label);

GW_END_DECLS

#endif
