/* A label's text, font and style. */
#include "render/scene/label.h"

#include "render/text/layout.h"

void gw_label_init(gw_label *label, gw_font *font, gw_rect box, void *memory, size_t size) {
    memset(label, 0, sizeof *label);
    gw_node_init(&label->node, &gw_label_type, box);
    label->font = font;
    size_t skipped = gw_misalignment(memory);
    if (memory != NULL && size > skipped) {
        label->marks = (gw_mark *)(void *)((uint8_t *)memory + skipped);
        label->size = size - skipped < UINT16_MAX ? (uint16_t)(size - skipped) : UINT16_MAX;
        *gw_label_bytes(label) = 0;
    }
}

static const char nothing[1] = "";

const char *gw_label_string(const gw_label *label) {
    return label->size != 0U ? (const char *)gw_label_bytes(label) : nothing;
}

gw_text gw_label_text(const gw_label *label) {
    return (gw_text){.string = gw_label_string(label),
                     .end = gw_label_string(label) + label->length,
                     .font = label->font,
                     .style = label->style,
                     .box = {0, 0, label->node.box.width, label->node.box.height}};
}

/* Puts text of another length in place, giving up the marks that it needs the room of. */
GW_NOINLINE void replace_text(gw_label *label, const uint8_t *text, size_t length) {
    label->notes = 0;
    if (length >= label->size) {
        length = gw_cluster_floor(text, length, label->size - 1U);
        label->notes = GW_NOTE_TRUNCATED;
    }
    size_t keep = label->count;
    while (keep * sizeof(gw_mark) >= label->size - length) {
        keep--;
    }
    /* This also rules out a splice, which in other alignments would damage glyphs that stay. */
    if (keep != label->count || label->notes != 0U || !gw_label_is_start_aligned(label)) {
        gw_label_drop_marks(label, keep);
    }
    label->length = (uint16_t)length;
    memmove(gw_label_bytes(label), text, length);
}

/*
 * Copies text of the label's own length over it, from its first difference. Returns where the last
 * one ends, and sets `same_sizes` if each character is known to start where one did.
 */
GW_INLINE const uint8_t *overwrite(uint8_t *from, uint8_t *to, const uint8_t *text_end,
                                   bool *same_sizes) {
    if (from == to || to[-1] != text_end[-1]) {
        memcpy(from, text_end - (to - from), (size_t)(to - from));
        return to;
    }
    do {
        to--;
        text_end--;
    } while (to[-1] == text_end[-1]);
    unsigned changed_bits = 0;
    uint8_t *at = to;
    do {
        changed_bits |= *--at ^ *--text_end;
        *at = *text_end;
    } while (at != from);
    *same_sizes = changed_bits < 0x40U;
    return to;
}

/* Where the text ends, looking from `at` and at no more than `most` bytes. */
GW_INLINE const uint8_t *end_of(const uint8_t *at, size_t most) {
    if (most != 0U) {
        do {
            if (*at++ == 0U) {
                return at - 1;
            }
        } while (--most != 0U);
    }
    return at;
}

/* The text first differs from the label's at byte `from`. */
GW_NOINLINE gw_status change_text(gw_label *label, const uint8_t *text, size_t most, size_t from) {
    /* Four bytes more than fit are enough to see where the last cluster ends. */
    size_t enough = most > label->size && most - label->size > 4U ? label->size + 4U : most;
    const uint8_t *end = end_of(text + from, enough - from);
    size_t length = (size_t)(end - text);
    uint8_t *kept = gw_label_bytes(label);
    /* The change starts with the old character, of which the new text may have only a part. */
    while (gw_utf8_is_continuation(kept[from]) && from != 0U) {
        from--;
    }
    const uint8_t *to = kept + label->length;
    bool same_sizes = false;
    if (length == label->length) {
        to = overwrite(kept + from, kept + length, end, &same_sizes);
        label->notes = 0;
    } else {
        replace_text(label, text, length);
        kept = gw_label_bytes(label);
    }
    if ((label->state & GW_LABEL_PLAIN) != 0U &&
        gw_label_splice(label, kept + from, to, same_sizes)) {
        return GW_OK;
    }
    return gw_label_lay_out(label);
}

GW_INLINE size_t common_prefix(const uint8_t *a, const uint8_t *b, size_t most) {
    size_t same = 0;
    if (most != 0U) {
        do {
            if (a[same] != b[same]) {
                break;
            }
        } while (++same != most);
    }
    return same;
}

gw_status gw_label_set_bytes(gw_label *label, const char *string, size_t length) {
    const uint8_t *text = (const uint8_t *)string;
    if (text == NULL) {
        text = (const uint8_t *)nothing;
        length = 0;
    }
    if (label->size == 0U) {
        return length == 0U || text[0] == 0U ? GW_OK : GW_ERR_TRUNCATED;
    }
    const uint8_t *kept = gw_label_bytes(label);
    size_t shared = length < label->length ? length : label->length;
    size_t same = common_prefix(kept, text, shared);
    if (same != label->length || (length != same && text[same] != 0U) ||
        (label->state & GW_LABEL_PENDING) != 0U) {
        return change_text(label, text, length, same);
    }
    label->notes &= (uint8_t)~GW_NOTE_TRUNCATED;
    return gw_status_of_notes(label->notes);
}

gw_status gw_label_set(gw_label *label, const char *string) {
    return gw_label_set_bytes(label, string, SIZE_MAX);
}

/* Equal ids mean nothing across fonts, and a style may have been edited in place. */
static gw_status start_again(gw_label *label) {
    gw_label_drop_marks(label, 0);
    return gw_label_lay_out(label);
}

gw_status gw_label_set_font(gw_label *label, gw_font *font) {
    label->font = font;
    return start_again(label);
}

gw_status gw_label_set_style(gw_label *label, const gw_style *style) {
    label->style = style;
    return start_again(label);
}
