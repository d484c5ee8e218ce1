#include "tools/messages/reader.h"

#include "tools/cli/decode.h"

#include <stdlib.h>
#include <string.h>

gw_status reader_start(reader *r, pool_block **pool, const char *path, const uint8_t *bytes,
                       size_t size, const message_options *options, gw_error *error) {
    message_options given = options != NULL ? *options : (message_options){0};
    *r = (reader){path, bytes, size, given.encoding, NULL, pool, error};
    language_tag tag = {""};
    if (given.language != NULL && !language_parse(&tag, given.language, strlen(given.language))) {
        return GW_FAIL(error, GW_ERR_ARGUMENT, "--lang takes a tag such as de or pt-BR, not '%s'",
                       given.language);
    }
    const char *kept = pool_copy(pool, path, strlen(path));
    if (kept == NULL) {
        return OUT_OF_MEMORY(r);
    }
    r->path = kept;
    return reader_keep_language(r, &tag, &r->language);
}

gw_status reader_text(const reader *r, const char *declared, char **text) {
    utf8_text decoded;
    gw_status status = GW_ERR_FORMAT;
    if (declared != NULL) {
        status = text_decode(&decoded, r->bytes, r->size, r->path, declared, r->error);
    }
    /* --encoding may be meant for other files, so it counts only where a declaration is wrong. */
    if (status != GW_OK && (declared == NULL || r->encoding != NULL)) {
        status = text_decode(&decoded, r->bytes, r->size, r->path, r->encoding, r->error);
    } else if (status == GW_ERR_ARGUMENT) {
        return REFUSE(r, 0, "unknown charset %s; correct the header, or use --encoding", declared);
    }
    if (status != GW_OK) {
        return status;
    }
    *text = pool_copy(r->pool, decoded.string, decoded.length);
    free(decoded.string);
    return *text != NULL ? GW_OK : OUT_OF_MEMORY(r);
}

gw_status reader_add(const reader *r, message_list *list, message item) {
    if (item.text[0] == '\0') {
        return GW_OK;
    }
    if (list->count == MESSAGES_MAX) {
        return REFUSE_AS(GW_ERR_LIMIT, r, item.line,
                         "more than %d messages; give only those in use", MESSAGES_MAX);
    }
    message *items = array_with_room(list->items, sizeof item, list->count, &list->capacity);
    if (items == NULL) {
        return OUT_OF_MEMORY(r);
    }
    item.file = r->path;
    list->items = items;
    items[list->count++] = item;
    return GW_OK;
}

gw_status reader_keep_language(const reader *r, const language_tag *tag, const char **language) {
    size_t length = strlen(tag->text);
    *language = length != 0 ? pool_copy(r->pool, tag->text, length) : NULL;
    return length != 0 && *language == NULL ? OUT_OF_MEMORY(r) : GW_OK;
}
