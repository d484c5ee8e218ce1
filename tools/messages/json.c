/*
 * The string values of a JSON file. cJSON judges the syntax and unescapes. It keeps no lines and
 * nests by recursion, so a flat scan of our own finds the strings and limits the depth.
 */
#include "tools/messages/reader.h"

#include <cJSON.h>
#include <string.h>

/* Past the string whose quote is at `at`, or at the end of its line if it has no closing quote. */
static char *string_end(char *at) {
    for (at++; *at != '"' && *at != '\n' && *at != '\0'; at++) {
        at += at[0] == '\\' && at[1] != '\n' && at[1] != '\0';
    }
    return at + (*at == '"');
}

static gw_status check_string(const reader *r, size_t line, const char *start, const char *end) {
    const char *at = start + 1;
    for (; at < end && *at != '"'; at += *at == '\\' ? 2 : 1) {
        /* cJSON makes a NUL of both, and so would lose the rest of the string. */
        if (at[0] == '\\' && at[1] == 'u' &&
            (strspn(at + 2, "0123456789abcdefABCDEF") < 4 || strncmp(at + 2, "0000", 4) == 0)) {
            return REFUSE(r, line, "\\u needs four hex digits, and not 0000");
        }
    }
    return at < end ? GW_OK : REFUSE(r, line, "the string has no closing quote on its line");
}

static gw_status check_shape(const reader *r, char *at) {
    size_t line = 1;
    size_t depth = 0;
    gw_status status = GW_OK;
    while (status == GW_OK && *at != '\0') {
        char *next = *at == '"' ? string_end(at) : at + 1;
        status = *at == '"' ? check_string(r, line, at, next) : GW_OK;
        line += *at == '\n';
        depth += *at == '[' || *at == '{';
        depth -= depth != 0 && (*at == ']' || *at == '}');
        if (depth > MESSAGES_JSON_DEPTH_MAX) {
            return REFUSE_AS(GW_ERR_LIMIT, r, line, "JSON may nest only %d deep; flatten it",
                             MESSAGES_JSON_DEPTH_MAX);
        }
        at = next;
    }
    return status;
}

static gw_status check_syntax(const reader *r, const char *text) {
    const char *fault = text;
    cJSON *document = cJSON_ParseWithOpts(text, &fault, true);
    if (document != NULL) {
        cJSON_Delete(document);
        return GW_OK;
    }
    size_t line = 1;
    for (const char *at = text; at < fault && at[0] != '\0' && at[1] != '\0'; at++) {
        line += *at == '\n';
    }
    return REFUSE(r, line, "not valid JSON; look for a comma, quote or bracket at or before here");
}

/* Unescapes the string in place, which never makes it longer. */
static gw_status add_value(const reader *r, message_list *list, size_t line, char *start,
                           const char *end) {
    cJSON *value = cJSON_ParseWithLength(start, (size_t)(end - start));
    if (value == NULL) {
        return OUT_OF_MEMORY(r);
    }
    memcpy(start, value->valuestring, strlen(value->valuestring) + 1);
    cJSON_Delete(value);
    return reader_add(r, list, (message){.text = start, .language = r->language, .line = line});
}

gw_status read_json(const reader *r, message_list *list) {
    char *at = NULL;
    gw_status status = reader_text(r, NULL, &at);
    status = status == GW_OK ? check_shape(r, at) : status;
    status = status == GW_OK ? check_syntax(r, at) : status;
    for (size_t line = 1; status == GW_OK && *at != '\0';) {
        char *next = *at == '"' ? string_end(at) : at + 1;
        line += *at == '\n';
        if (*at == '"' && next[strspn(next, " \t\n")] != ':') {
            status = add_value(r, list, line, at, next);
        }
        at = next;
    }
    return status;
}
