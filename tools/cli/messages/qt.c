/* Qt Linguist's .ts files. As with lrelease, an unfinished translation counts if it has text. */
#include "tools/cli/messages/xml.h"

#include <string.h>
#include <unistr.h>

/* <byte> is a character that XML cannot hold. Of a text's length variants the first is the full. */
static bool write_inline(buffer *out, const node *element) {
    const char *at = node_is(element, "byte") ? node_attribute(element, "value") : NULL;
    if (at != NULL) {
        uint8_t bytes[4];
        uint32_t code = 0;
        bool is_hex = *at == 'x';
        at += is_hex;
        (void)take_digits(&at, is_hex ? 16 : 10, 7, &code);
        int size = code != 0 ? u8_uctomb(bytes, code, sizeof bytes) : 0;
        buffer_add(out, bytes, size > 0 ? (size_t)size : 0);
    }
    return false;
}

static char *text_of(const reader *r, const node *element) {
    const node *variant = node_child(element, "lengthvariant");
    return xml_text(r, variant != NULL ? variant : element, write_inline);
}

static gw_status add_numerus(reader *r, file_entry item, const node *translation) {
    phrase forms[PLURAL_FORMS_MAX];
    gw_status status = GW_OK;
    for (const node *form = node_child(translation, "numerusform"); form != NULL && status == GW_OK;
         form = form->next) {
        if (node_is(form, "numerusform")) {
            phrase text = {.text = text_of(r, form), .line = form->line};
            status = reader_add_form(r, forms, &item.form_count, text);
        }
    }
    for (size_t i = 0; i < item.form_count; i++) {
        forms[i].category = plural_by_place(r->language, i, item.form_count);
    }
    item.plural = item.key;
    item.forms = forms;
    return status == GW_OK ? reader_add(r, item) : status;
}

static gw_status add_message(reader *r, const char *context, const node *message) {
    const node *source = node_child(message, "source");
    const node *translation = node_child(message, "translation");
    if (node_has(translation, "type", "vanished") || node_has(translation, "type", "obsolete")) {
        return GW_OK;
    }
    file_entry item = {
        .kind = ENTRY_SOURCED,
        .language = r->language,
        .context = context,
        .context_is_place = true,
        .key = {.text = text_of(r, source), .line = (source ? source : message)->line},
        .c_format = FORMAT_DENIED};
    const char *comment = text_of(r, node_child(message, "comment"));
    if (comment != NULL && comment[0] != '\0') {
        item.context = pool_printf(r->pool, "%s|%s", context != NULL ? context : "", comment);
    }
    if (item.key.text == NULL || item.key.text[0] == '\0') {
        const char *id = node_attribute(message, "id");
        if (id == NULL) {
            return GW_OK; /* It only holds a comment on its context. */
        }
        item.kind = ENTRY_NAMED;
        item.context = NULL;
        item.key.text = pool_copy(r->pool, id, strlen(id));
    }
    if (node_has(message, "numerus", "yes")) {
        return add_numerus(r, item, translation);
    }
    return reader_add_text(r, item, text_of(r, translation),
                           (translation != NULL ? translation : message)->line);
}

gw_status read_qt(reader *r, const node *root) {
    gw_status status = GW_OK;
    reader_declare(r, node_attribute(root, "language"));
    for (const node *context = root->first; context != NULL; context = context->next) {
        const char *name = text_of(r, node_child(context, "name"));
        name = name != NULL && name[0] != '\0' ? name : NULL;
        for (const node *child = context->first; child && status == GW_OK; child = child->next) {
            if (node_is(child, "message")) {
                status = reader_spend(r, child->line, name != NULL ? strlen(name) : 0);
                status = status == GW_OK ? add_message(r, name, child) : status;
            }
        }
    }
    return status;
}
