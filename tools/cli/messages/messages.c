#include "tools/cli/messages/messages.h"

#include "tools/cli/command.h"
#include "tools/cli/messages/fault.h"

#include <string.h>

static void add_message(message_list *list, const file_entry *item, phrase text,
                        const char *language, bool is_source) {
    if (text.text != NULL && text.text[0] != '\0') {
        *LIST_ADD(&list->room, message) = (message){.text = text.text,
                                                    .language = language,
                                                    .key = item->key.text,
                                                    .context = item->context,
                                                    .file = item->file,
                                                    .line = text.line,
                                                    .is_source = is_source,
                                                    .is_aside = item->kind == ENTRY_ASIDE};
    }
}

static void add_sources(message_list *list, const file_entry *item, const char *language) {
    add_message(list, item, item->key, language, true);
    add_message(list, item, item->plural, language, true);
}

static gw_status take_messages(void *context, const file_entry *item, gw_error *error) {
    message_list *list = context;
    bool is_listed = item->kind == ENTRY_SOURCED || list->with_keys;
    if (is_listed) {
        add_sources(list, item, NULL);
    }
    bool complete = item->form_count != 0 || (item->is_blank && !is_listed);
    for (size_t i = 0; i < item->form_count; i++) {
        complete = complete && item->forms[i].text[0] != '\0';
        add_message(list, item, item->forms[i], item->language, false);
    }
    /* What is left untranslated shows while the device is set to this language. */
    if (!complete && (item->language != NULL || !is_listed)) {
        add_sources(list, item, item->language);
    }
    size_t count = LIST_COUNT(&list->room, message);
    if (count > MESSAGES_MAX) {
        return FAIL_AT(error, GW_ERR_LIMIT, item->file,
                       LIST_ITEMS(&list->room, message)[count - 1].line,
                       "more than %d messages; give only those in use", MESSAGES_MAX);
    }
    return GW_OK;
}

static gw_status keep_messages_if(message_list *list, gw_status status) {
    if (status != GW_OK) {
        list->room.size = list->count * sizeof(message);
    }
    list->items = LIST_ITEMS(&list->room, message);
    list->count = LIST_COUNT(&list->room, message);
    return status;
}

gw_status messages_parse(message_list *list, const char *path, const uint8_t *bytes, size_t size,
                         const message_options *options, gw_error *error) {
    entry_sink sink = {take_messages, list, &list->pool};
    return keep_messages_if(list, entries_parse(&sink, path, bytes, size, options, error));
}

gw_status messages_read(message_list *list, const char *argument, const message_options *options,
                        gw_error *error) {
    entry_sink sink = {take_messages, list, &list->pool};
    size_t count = list->count;
    gw_status status = keep_messages_if(list, entries_read(&sink, argument, options, error));
    if (status == GW_OK && list->count == count) {
        cli_warn("%s: holds no text", strcmp(argument, "-") == 0 ? "standard input" : argument);
    }
    return status;
}

void messages_free(message_list *list) {
    buffer_free(&list->room);
    pool_free(&list->pool);
    *list = (message_list){0};
}
