/* A label's text, font and style. */
#include "render/scene/label.h"

#include "render/text/utf8.h"

/* This many bytes more than fit are enough to see where the last cluster ends. */
#define LONGEST_CHARACTER 4U

void gw_label_init(gw_label *label, gw_font *font, gw_rect box, void *memory, size_t size) {
    memset(label, 0, sizeof *label);
    gw_node_init(&label->node, &gw_unstyled_label.node, box);
    label->font = font;
    label->font_identity = font != NULL ? font->identity : 0U;
    size_t skipped = gw_misalignment(memory);
    if (memory != NULL && size > skipped) {
        label->marks = (gw_mark *)(void *)((uint8_t *)memory + skipped);
        label->size = size - skipped < UINT16_MAX ? (uint16_t)(size - skipped) : UINT16_MAX;
        *gw_label_bytes(label) = 0;
    }
}

gw_text gw_label_text(const gw_label *label) {
    gw_text text = gw_label_as_shown(label);
    if (gw_label_type_of(label)->rotation % 2U != 0U) {
        text.box = (gw_rect){0, 0, text.box.height, text.box.width};
    }
    return text;
}

/* The length of the whole clusters that the label's memory holds, by the rules of its fonts. */
GW_NOINLINE size_t cut_to_fit(const gw_label *label, const uint8_t *text, size_t length) {
    gw_layout layout;
    gw_label_start_layout(label, &layout);
    gw_reader *reader = &layout.reader;
    size_t fits = label->size - 1U;
    if (layout.shaping == NULL || layout.status != GW_OK) {
        while (fits != 0U && gw_utf8_is_continuation(text[fits])) {
            fits--;
        }
        return fits;
    }
    reader->end = text + length;
    for (reader->at = text; (size_t)(reader->at - text) < label->size;
         reader->at = layout.shaping->cluster_end(reader)) {
        fits = (size_t)(reader->at - text);
    }
    return fits;
}

/* Where the text ends, looking from `at` and at no more than `most` bytes. */
GW_INLINE const uint8_t *end_of(const uint8_t *at, size_t most) {
    size_t length = 0;
    if (most != 0U) {
        do {
            if (at[length] == 0U) {
                break;
            }
        } while (++length != most);
    }
    return at + length;
}

/* Puts the text in place, giving up the marks if it needs their room. */
GW_INLINE void replace_text(gw_label *label, const uint8_t *text, size_t length) {
    if (label->count * sizeof(gw_mark) >= label->size - length) {
        gw_label_clear(label);
    }
    label->length = (uint16_t)length;
    memmove(gw_label_bytes(label), text, length);
}

/* The text first differs from the label's at byte `prefix`. Returns whether layout is due. */
GW_NOINLINE bool change_text(gw_label *label, const uint8_t *text, size_t most, gw_edit *edit) {
    size_t prefix = edit->prefix;
    bool is_endless = most > label->size && most - label->size > LONGEST_CHARACTER;
    most = is_endless ? label->size + LONGEST_CHARACTER : most;
    size_t length = (size_t)(end_of(text + prefix, most - prefix) - text);
    bool is_sound = !gw_label_is_due(label) && (label->notes & GW_NOTE_TRUNCATED) == 0U;
    label->notes &= (uint8_t)~GW_NOTE_TRUNCATED;
    if (length >= label->size) {
        length = cut_to_fit(label, text, length);
        label->notes = GW_NOTE_TRUNCATED;
        is_sound = false;
    }
    /* The change starts with the old character, of which the new text may have only a part. */
    uint8_t *kept = gw_label_bytes(label);
    prefix = is_sound ? prefix : 0U;
    while (prefix != 0U && gw_utf8_is_continuation(kept[prefix])) {
        prefix--;
    }
    size_t old_end = label->length;
    size_t end = length;
    while (is_sound && end > prefix && old_end > prefix && kept[old_end - 1U] == text[end - 1U]) {
        old_end--;
        end--;
    }
    if (is_sound && end == old_end && gw_label_state(label) == GW_LABEL_ONE_TO_ONE &&
        gw_label_swap(label, text, prefix, end)) {
        memcpy(kept + prefix, text + prefix, end - prefix);
        return false;
    }
    *edit = (gw_edit){(uint16_t)prefix, (uint16_t)(length - end), (int32_t)end - (int32_t)old_end};
    replace_text(label, text, length);
    return true;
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

bool gw_label_store(gw_label *label, const char *string, size_t length, gw_edit *edit) {
    const uint8_t *text = (const uint8_t *)(string != NULL ? string : "");
    if (label->size == 0U) {
        label->notes = length == 0U || text[0] == 0U ? 0U : GW_NOTE_TRUNCATED;
        return false;
    }
    size_t same =
        common_prefix(gw_label_bytes(label), text, length < label->length ? length : label->length);
    if (same == label->length && (length == same || text[same] == 0U) && !gw_label_is_due(label) &&
        (label->notes & GW_NOTE_TRUNCATED) == 0U) {
        return false;
    }
    edit->prefix = (uint16_t)same;
    return change_text(label, text, length, edit);
}

GW_INLINE gw_status set(gw_label *label, const char *string, size_t length) {
    gw_edit edit;
    return gw_label_store(label, string, length, &edit) ? gw_label_lay_out(label, &edit)
                                                        : gw_status_of_notes(label->notes);
}

gw_status gw_label_set_bytes(gw_label *label, const char *string, size_t length) {
    return set(label, string, length);
}

gw_status gw_label_set(gw_label *label, const char *string) {
    return set(label, string, SIZE_MAX);
}

gw_status gw_label_set_from(gw_label *label,
                            gw_status (*write)(void *context, char *out, size_t size),
                            void *context) {
    if (label->size == 0U) {
        return GW_ERR_TRUNCATED;
    }
    gw_label_clear(label);
    uint8_t *text = (uint8_t *)label->marks;
    text[0] = 0;
    gw_status written = write(context, (char *)text, label->size);
    replace_text(label, text, (size_t)(end_of(text, label->size - 1U) - text));
    gw_label_bytes(label)[label->length] = 0;
    label->notes = written == GW_ERR_TRUNCATED ? GW_NOTE_TRUNCATED : 0U;
    gw_status status = gw_label_lay_out(label, NULL);
    return written != GW_OK ? written : status;
}

/* Equal ids mean nothing across fonts, and a style may have been edited in place. */
static gw_status start_again(gw_label *label) {
    gw_label_clear(label);
    return gw_label_lay_out(label, NULL);
}

gw_status gw_label_set_font(gw_label *label, gw_font *font) {
    label->font = font;
    return start_again(label);
}

gw_status gw_label_set_style(gw_label *label, const gw_style *style) {
    if (gw_label_type_of(label)->rotation == GW_ROTATE_0) {
        label->node.type = &gw_styled_label.node;
    }
    label->style = style;
    return start_again(label);
}
