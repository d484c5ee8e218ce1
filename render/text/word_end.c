/* Where clusters and words end. Without Unicode's tables, every character is a cluster. */
#include "render/text/utf8.h"
#include "render/text/words.h"

#define JOINER 0x200DU

const uint8_t *gw_cluster_end(const gw_reader *text) {
    gw_reader reader = {text->fonts, text->at, text->end, 0};
    gw_clusterer clusters = {0};
    (void)gw_cluster_starts(&clusters, gw_read(&reader));
    const uint8_t *end = reader.at;
    /* An invalid byte always stands alone, so that the rest of every cluster is valid. */
    while (GW_UNICODE && end != reader.end && !gw_cluster_starts(&clusters, gw_read(&reader)) &&
           reader.code_point != GW_REPLACEMENT) {
        end = reader.at;
    }
    return end;
}

bool gw_has_glyph(gw_layout *layout, gw_font *font, uint32_t code_point, gw_glyph *glyph) {
    gw_status status = font->type->find(font, code_point, layout->fonts.style->language, glyph);
    if (status != GW_OK && status != GW_ERR_NO_GLYPH) {
        (void)gw_layout_check(layout, status);
    }
    return status == GW_OK;
}

bool gw_is_plain_to_end(gw_layout *layout) {
    gw_reader *reader = &layout->reader;
    for (gw_props props = GW_PROP_LETTER | GW_PROP_PLAIN;
         (props & (GW_PROP_LETTER | GW_PROP_EXTENDS)) != 0U; props = gw_read_quickly(reader)) {
        gw_glyph glyph;
        if (reader->at > layout->edge || reader->at - layout->base > GW_WORD_MAX) {
            break;
        }
        if ((props & GW_PROP_PLAIN) == 0U ||
            !gw_has_glyph(layout, layout->font, reader->code_point, &glyph) ||
            (glyph.flags & GW_GLYPH_SHAPES) != 0U) {
            return false;
        }
        if (reader->at == reader->end) {
            break;
        }
    }
    layout->is_in_plain_word = true;
    return true;
}

void gw_find_word_end(gw_word_shaper *self, gw_props props) {
    size_t most = self->is_rewritten ? GW_REWRITTEN_MAX : GW_WORD_MAX;
    gw_layout *layout = self->layout;
    gw_reader *reader = &layout->reader;
    gw_clusterer clusters = {0};
    (void)gw_cluster_starts(&clusters, props);
    bool takes_letters = (props & GW_PROP_LETTER) != 0U && !self->is_rewritten;
    gw_props doubtful = GW_PROP_COMPLEX | (layout->fonts_shape ? GW_PROP_LETTER : 0U);
    const uint8_t *cluster = layout->base;
    const uint8_t *end = reader->at;
    uint32_t last_base = reader->code_point;
    layout->is_joined = (props & GW_PROP_JOINS_BEFORE) != 0U;
    for (;; end = reader->at) {
        self->is_doubtful |= (props & GW_PROP_PLAIN) == 0U && (props & doubtful) != 0U;
        if (end == reader->end) {
            break;
        }
        takes_letters |= reader->code_point == JOINER && !self->is_rewritten;
        gw_props previous = props;
        props = gw_read(reader);
        bool starts_cluster = gw_cluster_starts_quickly(&clusters, props);
        if (reader->code_point == GW_REPLACEMENT ||
            (starts_cluster &&
             (!takes_letters || (props & GW_PROP_LETTER) == 0U || end >= layout->edge))) {
            break;
        }
        cluster = starts_cluster ? end : cluster;
        if ((size_t)(reader->at - layout->base) > most) {
            end = cluster != layout->base ? cluster : end;
            break;
        }
        if (starts_cluster) {
            last_base = reader->code_point;
            layout->is_joined |= (props & GW_PROP_JOINS_BEFORE) != 0U;
        } else {
            self->has_clusters = true;
            layout->solid = GW_BATCH_MAX;
        }
        /* The rest of a word holds no break, but the breaker must know how it ends. */
        bool is_news = (previous & props & GW_PROP_LETTER) == 0U ||
                       (starts_cluster && gw_line_class(props) != layout->breaker.previous);
        if (is_news && layout->purpose == GW_WRAPPING && layout->shaped == 0U) {
            (void)gw_break_before(&layout->breaker, props, reader);
        }
    }
    reader->at = end;
    layout->kerns_with = (layout->heeded_flags & GW_GLYPH_KERNS) * last_base;
}
