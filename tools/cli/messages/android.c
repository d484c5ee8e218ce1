/* Android's strings.xml, as its build tools read it. Styling is dropped, and its text kept. */
#include "tools/cli/messages/map.h"
#include "tools/cli/messages/xml.h"

#include <string.h>

#define BLANKS " \t\n"
#define REFERENCE "@string/"
#define REFERENCES_MAX 8

typedef struct resources {
    reader *reader;
    string_map strings; /* The first <string> of each name. */
} resources;

/* In place. Outside double quotes a run of blanks is one space, and none at either end. */
static gw_status unescape(const reader *r, size_t line, char *text) {
    char *out = text;
    bool quoted = false;
    gw_status status = GW_OK;
    for (const char *at = text + strspn(text, BLANKS); *at != '\0' && status == GW_OK;) {
        size_t blanks = quoted ? 0 : strspn(at, BLANKS);
        char c = *at;
        at += blanks != 0 ? blanks : 1;
        if (blanks != 0) {
            *out = ' ';
            out += *at != '\0';
        } else if (c == '"') {
            quoted = !quoted;
        } else if (c != '\\') {
            *out++ = c;
        } else if (*at == 'u') {
            at++;
            status = take_utf16_escape(r, line, &at, &out);
        } else if (*at != '\0') {
            c = *at++;
            *out++ = (char)(c == 'n' ? '\n' : c == 't' ? '\t' : c);
        }
    }
    *out = '\0';
    return status;
}

static const node **string_named(resources *all, const char *name) {
    return MAP_VALUE(&all->strings, name, strcspn(name, BLANKS), const node *);
}

/* `*text` is NULL for a reference that leads out of the file. */
static gw_status text_of(resources *all, const node *element, char **text) {
    size_t line = element->line;
    for (size_t hops = 0; element != NULL && hops < REFERENCES_MAX; hops++) {
        *text = xml_text(all->reader, element, NULL);
        const char *start = *text + strspn(*text, BLANKS);
        gw_status status = reader_spend(all->reader, line, strlen(*text));
        if (status != GW_OK || start[0] != '@' || start[strcspn(start, BLANKS "/")] != '/') {
            return status == GW_OK ? unescape(all->reader, line, *text) : status;
        }
        bool is_local = strncmp(start, REFERENCE, strlen(REFERENCE)) == 0;
        element = is_local ? *string_named(all, start + strlen(REFERENCE)) : NULL;
    }
    *text = NULL;
    return GW_OK;
}

static gw_status add_string(resources *all, file_entry item, const node *element) {
    char *text = NULL;
    gw_status status = text_of(all, element, &text);
    return status == GW_OK ? reader_add_text(all->reader, item, text, element->line) : status;
}

static gw_status add_array(resources *all, file_entry item, const node *array) {
    const char *name = item.key.text;
    size_t place = 0;
    gw_status status = GW_OK;
    for (const node *child = array->first; child != NULL && status == GW_OK; child = child->next) {
        if (node_is(child, "item")) {
            item.key.text = pool_printf(all->reader->pool, "%s.%zu", name, place++);
            status = reader_spend(all->reader, child->line, strlen(name));
            status = status == GW_OK ? add_string(all, item, child) : status;
        }
    }
    return status;
}

static gw_status add_plurals(resources *all, file_entry item, const node *plurals) {
    phrase forms[PLURAL_FORMS_MAX];
    gw_status status = GW_OK;
    for (const node *child = plurals->first; child != NULL && status == GW_OK;
         child = child->next) {
        if (!node_is(child, "item")) {
            continue;
        }
        const char *quantity = node_attribute(child, "quantity");
        plural_category category = plural_named(quantity, quantity ? strlen(quantity) : 0);
        char *text = NULL;
        status = category != PLURAL_UNNAMED
                     ? text_of(all, child, &text)
                     : REFUSE(all->reader, child->line,
                              "an item's quantity must be zero, one, two, few, many or other");
        if (status == GW_OK && text != NULL) {
            phrase form = {text, child->line, category, 0};
            status = reader_add_form(all->reader, forms, &item.form_count, form);
        }
    }
    item.forms = forms;
    return status == GW_OK ? reader_add(all->reader, item) : status;
}

static gw_status add_resource(resources *all, const node *element) {
    reader *r = all->reader;
    const char *name = node_attribute(element, "name");
    bool is_string = node_is(element, "string");
    bool is_plural = node_is(element, "plurals");
    bool is_for_product =
        node_attribute(element, "product") && !node_has(element, "product", "default");
    if (is_for_product || !(is_string || is_plural || node_is(element, "string-array"))) {
        return GW_OK;
    }
    if (name == NULL) {
        return REFUSE(r, element->line, "this <%s> needs a name", element->name);
    }
    file_entry item = {
        .kind = ENTRY_NAMED,
        .language = r->language,
        .is_base = r->language == NULL,
        .key = {.text = pool_copy(r->pool, name, strlen(name)), .line = element->line},
        .c_format = node_has(element, "formatted", "false") ? FORMAT_DENIED : FORMAT_UNSTATED};
    return is_string   ? add_string(all, item, element)
           : is_plural ? add_plurals(all, item, element)
                       : add_array(all, item, element);
}

gw_status read_android(reader *r, const node *root) {
    resources all = {.reader = r};
    /* tools:locale is meant for values/, and is often copied from there by mistake. */
    if (r->language == NULL) {
        reader_declare(r, node_attribute(root, "locale"));
    }
    for (const node *child = root->first; child != NULL; child = child->next) {
        const char *name = node_is(child, "string") ? node_attribute(child, "name") : NULL;
        if (name != NULL && *string_named(&all, name) == NULL) {
            *string_named(&all, name) = child;
        }
    }
    gw_status status = GW_OK;
    for (const node *child = root->first; child != NULL && status == GW_OK; child = child->next) {
        status = add_resource(&all, child);
    }
    map_free(&all.strings);
    return status;
}
