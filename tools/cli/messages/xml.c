/* XML, by expat, which loads nothing from outside the file and limits what entities expand to. */
#include "tools/cli/messages/xml.h"

#include "tools/cli/input.h"

#include <expat.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#define CHARSET_SIZE 40

typedef struct xml_reader {
    tree document;
    XML_Parser parser;
    buffer text; /* Since the last tag. */
    gw_status status;
} xml_reader;

static size_t current_line(const xml_reader *x) {
    return (size_t)XML_GetCurrentLineNumber(x->parser);
}

static void stop_unless_ok(xml_reader *x, gw_status status) {
    if (status != GW_OK && x->status == GW_OK) {
        x->status = status;
        (void)XML_StopParser(x->parser, XML_FALSE);
    }
}

static const char *keep_name(xml_reader *x, const char *name) {
    const char *colon = strchr(name, ':');
    name = colon != NULL ? colon + 1 : name;
    return pool_copy(&x->document.pool, name, strlen(name));
}

static void end_text(xml_reader *x) {
    if (x->text.size != 0 && x->status == GW_OK) {
        const char *text = pool_copy(&x->document.pool, x->text.bytes, x->text.size);
        node made = {.kind = NODE_TEXT, .text = text, .line = current_line(x)};
        stop_unless_ok(x, tree_add(&x->document, made));
    }
    x->text.size = 0;
}

static void on_start(void *context, const char *name, const char **attributes) {
    xml_reader *x = context;
    end_text(x);
    if (x->status != GW_OK) {
        return;
    }
    size_t count = 0;
    while (attributes[count] != NULL) {
        count += 2;
    }
    const char **kept = pool_copy(&x->document.pool, attributes, (count + 1) * sizeof *attributes);
    for (size_t i = 0; i < count && x->status == GW_OK; i += 2) {
        size_t length = strlen(attributes[i + 1]);
        kept[i] = keep_name(x, attributes[i]);
        kept[i + 1] = pool_copy(&x->document.pool, attributes[i + 1], length);
        stop_unless_ok(x, reader_spend(x->document.reader, current_line(x), sizeof(node) + length));
    }
    node made = {.name = keep_name(x, name), .line = current_line(x), .attributes = kept};
    stop_unless_ok(x, tree_open(&x->document, made));
}

static void on_end(void *context, const char *name) {
    xml_reader *x = context;
    (void)name;
    end_text(x);
    if (x->status == GW_OK) {
        (void)tree_close(&x->document);
    }
}

static void on_text(void *context, const char *text, int length) {
    xml_reader *x = context;
    buffer_add(&x->text, text, (size_t)length);
    stop_unless_ok(x, reader_spend(x->document.reader, current_line(x), (size_t)length));
}

static gw_status refuse_entity(const xml_reader *x, const char *name) {
    return REFUSE(x->document.reader, current_line(x),
                  "the entity '%.60s' is not defined in this file; write its text in its place",
                  name);
}

static void on_skipped_entity(void *context, const char *name, int is_parameter) {
    stop_unless_ok(context, is_parameter ? GW_OK : refuse_entity(context, name));
}

static int on_external_entity(XML_Parser parser, const char *name, const char *base,
                              const char *system_id, const char *public_id) {
    xml_reader *x = XML_GetUserData(parser);
    (void)base, (void)system_id, (void)public_id;
    x->status = refuse_entity(x, name != NULL ? name : "");
    return XML_STATUS_ERROR;
}

static gw_status build(xml_reader *x, const char *text) {
    const reader *r = x->document.reader;
    x->parser = XML_ParserCreate("UTF-8"); /* Whatever it declares, it has been decoded. */
    if (x->parser == NULL) {
        return REFUSE_AS(GW_ERR_MEMORY, r, 0, "out of memory; try a smaller file");
    }
    XML_SetUserData(x->parser, x);
    XML_SetElementHandler(x->parser, on_start, on_end);
    XML_SetCharacterDataHandler(x->parser, on_text);
    XML_SetSkippedEntityHandler(x->parser, on_skipped_entity);
    XML_SetExternalEntityRefHandler(x->parser, on_external_entity);
    if (XML_Parse(x->parser, text, (int)strlen(text), XML_TRUE) != XML_STATUS_OK &&
        x->status == GW_OK) {
        x->status =
            REFUSE(r, current_line(x), "not valid XML: %s; in text, write & as &amp; and < as &lt;",
                   XML_ErrorString(XML_GetErrorCode(x->parser)));
    }
    XML_ParserFree(x->parser);
    return x->status;
}

/* Only a file whose declaration can be read as ASCII needs it. UTF-16 is known by its bytes. */
static bool declared_charset(const reader *r, char charset[CHARSET_SIZE]) {
    char head[128] = "";
    memcpy(head, r->bytes, r->size < sizeof head ? r->size : sizeof head - 1);
    head[strcspn(head, ">")] = '\0';
    const char *at = strncmp(head, "<?xml", 5) == 0 ? strstr(head, "encoding") : NULL;
    return at != NULL && sscanf(at, "encoding = %*['\"]%39[^'\"]", charset) == 1 &&
           strncasecmp(charset, "UTF", 3) != 0;
}

static gw_status read_by_root(reader *r, const node *root) {
    return node_is(root, "resources") ? read_android(r, root)
           : node_is(root, "xliff")   ? read_xliff(r, root)
           : node_is(root, "TS")      ? read_qt(r, root)
                                      : read_lines(r);
}

gw_status read_xml(reader *r) {
    char charset[CHARSET_SIZE];
    char *text = NULL;
    gw_status status = reader_text(r, declared_charset(r, charset) ? charset : NULL, &text);
    if (status != GW_OK) {
        return status;
    }
    if (path_has_extension(r->path, ".ts") && text[strspn(text, " \t\n")] != '<') {
        return read_lines(r); /* TypeScript. */
    }
    xml_reader x = {0};
    tree_start(&x.document, r);
    status = build(&x, text);
    status = status == GW_OK ? read_by_root(r, x.document.top.first) : status;
    buffer_free(&x.text);
    tree_free(&x.document);
    return status;
}
