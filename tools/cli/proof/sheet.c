#include "tools/cli/proof/sheet.h"

#include "tools/cli/pack/fit.h"
#include "tools/cli/proof/html.h"

#include <stdlib.h>
#include <string.h>

/* A picture is cut off here. */
#define SIDE_MAX 1024
#define MISSING_SHOWN 12U

/* The page has no script and loads nothing, and says so, whatever a translation may hold. */
static const char page_start[] =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta http-equiv=\"Content-Security-Policy\" "
    "content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n"
    "<meta name=\"viewport\" content=\"width=device-width\">\n<title>Proof sheet</title>\n<style>\n"
    "body { font: 15px/1.4 sans-serif; margin: 1.5em; color: #222; background: #fff }\n"
    "nav a { margin-right: 1em; white-space: nowrap }\n"
    "table { border-collapse: collapse; width: 100% }\n"
    "th, td { text-align: start; vertical-align: top; padding: .4em .8em; "
    "border-bottom: 1px solid #ddd }\n"
    "th { position: sticky; top: 0; background: #eee }\n"
    ".key, .text { white-space: pre-wrap; overflow-wrap: anywhere; width: 22% }\n"
    "td:last-child { min-width: 16em }\n"
    ".key, small { color: #666 }\nsmall { display: block; overflow-wrap: anywhere }\n"
    "img { display: block; image-rendering: pixelated; border: 3px solid #456 }\n"
    ".whole { overflow-x: auto; max-width: 30vw; margin-top: .3em }\n"
    ".whole img { border-color: #c22 }\nstrong { display: block; color: #b11 }\n"
    "</style>\n<h1>Proof sheet</h1>\n";

typedef struct proof_row {
    const message *source;
    size_t section; /* Its language's number. */
    gw_text_metrics needs;
    bool overflows;
} proof_row;

typedef struct proof {
    FILE *out;
    gw_font *font;
    gw_rect box;
    buffer rows;
    string_set languages; /* "" for text that has none. */
    fit_sample sample;
} proof;

static bool has_problem(const proof_row *row) {
    return row->overflows || (row->needs.notes & (GW_NOTE_MISSING | GW_NOTE_UNSHAPED)) != 0U;
}

static void add_to_identity(buffer *identity, const char *text) {
    buffer_add(identity, text, text != NULL ? strlen(text) : 0);
    (void)buffer_grow(identity, 1);
}

/* Every file repeats the source text, which gets one row all the same. */
static void list_rows(proof *self, const message_list *messages) {
    string_set seen = {0};
    buffer identity = {0};
    for (size_t i = 0; i < messages->count; i++) {
        const message *m = &messages->items[i];
        const char *language = m->language != NULL ? m->language : "";
        identity.size = 0;
        add_to_identity(&identity, language);
        add_to_identity(&identity, m->context);
        add_to_identity(&identity, m->key);
        add_to_identity(&identity, m->text);
        size_t known = set_count(&seen);
        if (!m->is_aside && set_add(&seen, identity.bytes, identity.size) == known) {
            proof_row *row = LIST_ADD(&self->rows, proof_row);
            row->source = m;
            row->section = set_add(&self->languages, language, strlen(language));
            fit_prepare(&self->sample, self->font, self->box, m);
            row->overflows = fit_overflows(&self->sample, self->box, &row->needs);
        }
    }
    buffer_free(&identity);
    set_free(&seen);
}

static int16_t side_of(int32_t length) {
    return (int16_t)(length < 1 ? 1 : length < SIDE_MAX ? length : SIDE_MAX);
}

/* The top left of the text's box, at this size. */
static gw_status write_picture(FILE *out, const gw_text *text, int32_t width, int32_t height,
                               gw_error *error) {
    gw_rect area = {.width = side_of(width), .height = side_of(height)};
    size_t size = GW_ROWS_MEMORY(area.width, (size_t)area.height, 8);
    uint8_t *pixels = allocate(size, 1);
    gw_canvas canvas;
    (void)gw_canvas_init(&canvas, &gw_pixels_grey8, area, pixels, size);
    (void)gw_text_draw(text, &canvas, GW_INK_SET); /* What goes wrong is what the picture shows. */
    gw_bitmap bitmap = {pixels, area.width, area.height, GW_PACKING_GREY8};
    gw_status status = html_picture(out, &bitmap, error);
    free(pixels);
    return status;
}

/* As a label shows it, less the empty rows below; and then whole, if that is not all of it. */
static gw_status write_pictures(const proof *self, const proof_row *row, gw_error *error) {
    gw_text boxed = self->sample.text;
    boxed.box = self->box;
    boxed.box.height = (int16_t)(boxed.box.height > 0 ? boxed.box.height : self->font->line_height);
    int32_t height = row->overflows || row->needs.height > boxed.box.height ? boxed.box.height
                                                                            : row->needs.height;
    gw_status status = write_picture(self->out, &boxed, boxed.box.width, height, error);
    if (status == GW_OK && row->overflows) {
        const gw_text *whole = &self->sample.text;
        (void)fputs("<div class=\"whole\">", self->out);
        status = write_picture(self->out, whole,
                               whole->box.width != 0 ? whole->box.width : row->needs.width,
                               row->needs.height, error);
        (void)fputs("</div>", self->out);
    }
    return status;
}

static gw_status note_missing(void *context, const gw_piece *piece) {
    if (piece->kind == GW_PIECE_MISSING) {
        (void)set_add(context, &piece->glyph.id, sizeof piece->glyph.id);
    }
    return GW_OK;
}

static void write_notes(const proof *self, const proof_row *row) {
    FILE *out = self->out;
    if ((row->needs.notes & GW_NOTE_MISSING) != 0U) {
        string_set missing = {0};
        (void)gw_text_visit(&self->sample.text, note_missing, &missing);
        (void)fputs("<strong>No font has", out);
        for (size_t i = 0; i < set_count(&missing) && i < MISSING_SHOWN; i++) {
            uint32_t code = 0;
            memcpy(&code, set_string(&missing, i), sizeof code);
            (void)fprintf(out, " U+%04X", code);
        }
        (void)fprintf(out, "%s</strong>", set_count(&missing) > MISSING_SHOWN ? " and more" : "");
        set_free(&missing);
    }
    if (row->overflows) {
        (void)fprintf(out, "<strong>Overflows: needs %d&times;%d</strong>", row->needs.width,
                      row->needs.height);
    }
    if ((row->needs.notes & (GW_NOTE_UNSHAPED | GW_NOTE_MISSING)) == GW_NOTE_UNSHAPED) {
        (void)fputs("<strong>The font cannot shape this script</strong>", out);
    }
    const message *source = row->source;
    (void)fputs(source->is_source && source->language != NULL ? "Not translated<small>" : "<small>",
                out);
    html_text(out, source->file);
    (void)fprintf(out, "%s%.0zu</small>", source->line != 0 ? ":" : "", source->line);
}

static gw_status write_row(proof *self, const proof_row *row, bool with_language, gw_error *error) {
    FILE *out = self->out;
    const message *source = row->source;
    const char *language = set_string(&self->languages, row->section);
    (void)fputs("<tr>", out);
    if (with_language) {
        (void)fprintf(out, "<td><a href=\"#in-%s\">%s</a>", language,
                      *language ? language : "Source");
    }
    (void)fputs("<td class=\"key\">", out);
    if (source->context != NULL) {
        (void)fputs("<small>", out);
        html_text(out, source->context);
        (void)fputs("</small>", out);
    }
    html_text(out, source->key != NULL ? source->key : "");
    (void)fprintf(out, "<td class=\"text\" lang=\"%s\" dir=\"auto\">", language);
    html_text(out, source->text);
    (void)fputs("<td>", out);
    fit_prepare(&self->sample, self->font, self->box, source);
    gw_status status = write_pictures(self, row, error);
    (void)fputs("<td>", out);
    write_notes(self, row);
    (void)fputs("</tr>\n", out);
    return status;
}

#define PROBLEMS SIZE_MAX

static bool is_in_section(const proof_row *row, size_t section) {
    return section == PROBLEMS ? has_problem(row) : row->section == section;
}

static size_t count_rows(const proof *self, size_t section) {
    size_t count = 0;
    for (size_t i = 0; i < LIST_COUNT(&self->rows, proof_row); i++) {
        count += is_in_section(&LIST_ITEMS(&self->rows, proof_row)[i], section);
    }
    return count;
}

/* A tag needs no escaping. */
static void write_heading(const proof *self, size_t section, bool is_link) {
    const char *tag = section != PROBLEMS ? set_string(&self->languages, section) : "problems";
    const char *title = section == PROBLEMS ? "Problems" : *tag != '\0' ? tag : "Source";
    (void)fprintf(self->out,
                  is_link ? "<a href=\"#in-%s\">%s (%zu)</a>\n"
                          : "<h2 id=\"in-%s\">%s (%zu)</h2>\n",
                  tag, title, count_rows(self, section));
}

static gw_status write_section(proof *self, size_t section, gw_error *error) {
    write_heading(self, section, false);
    if (count_rows(self, section) == 0) {
        (void)fputs("<p>Every message fits, and has all its glyphs.</p>\n", self->out);
        return GW_OK;
    }
    (void)fprintf(self->out, "<table>\n<tr>%s<th>Key<th>Text<th>On the panel<th>Notes</tr>\n",
                  section == PROBLEMS ? "<th>Language" : "");
    gw_status status = GW_OK;
    for (size_t i = 0; i < LIST_COUNT(&self->rows, proof_row) && status == GW_OK; i++) {
        const proof_row *row = &LIST_ITEMS(&self->rows, proof_row)[i];
        if (is_in_section(row, section)) {
            status = write_row(self, row, section == PROBLEMS, error);
        }
    }
    (void)fputs("</table>\n", self->out);
    return status;
}

gw_status proof_write(FILE *out, gw_font *font, gw_rect box, bool keep_words,
                      const message_list *messages, gw_error *error) {
    proof self = {.out = out, .font = font, .box = box, .sample.style.keep_words = keep_words};
    list_rows(&self, messages);
    size_t sections = set_count(&self.languages);
    (void)fputs(page_start, out);
    (void)fprintf(
        out,
        "<p>Each message is drawn in a box of %d&times;%d pixels, shown at twice its size, "
        "with 0 for each placeholder.</p>\n<nav>\n",
        box.width, box.height > 0 ? box.height : font->line_height);
    write_heading(&self, PROBLEMS, true);
    for (size_t i = 0; i < sections; i++) {
        write_heading(&self, i, true);
    }
    (void)fputs("</nav>\n", out);
    gw_status status = write_section(&self, PROBLEMS, error);
    for (size_t i = 0; i < sections && status == GW_OK; i++) {
        status = write_section(&self, i, error);
    }
    (void)fputs("</html>\n", out);
    fit_sample_free(&self.sample);
    buffer_free(&self.rows);
    set_free(&self.languages);
    return status;
}
