#include <glyphwire/format.h>

#include "render/strings/writer.h"

typedef struct filler {
    const gw_argument *arguments;
    size_t count;
    size_t next; /* What {} takes. */
} filler;

/* What follows `start` in the text, or NULL if the text starts otherwise. */
static const char *after_prefix(const char *text, const char *start) {
    while (*start != '\0' && *start == *text) {
        start++;
        text++;
    }
    return *start == '\0' ? text : NULL;
}

/* The argument whose name stands at `*at`, which moves past it; or NULL. The longest name wins. */
static const gw_argument *take_named(const filler *f, const char **at) {
    const gw_argument *found = NULL;
    const char *start = *at;
    for (size_t i = 0; i < f->count; i++) {
        const char *name = f->arguments[i].name;
        const char *end = NULL;
        if (name != NULL && (*name == '%' || *name == '{')) {
            end = after_prefix(start, name);
        } else if (name != NULL && *start == '{') {
            end = after_prefix(start + 1, name);
            end = end != NULL && *end == '}' ? end + 1 : NULL;
        }
        if (end != NULL && end > *at) {
            *at = end;
            found = &f->arguments[i];
        }
    }
    return found;
}

/* As take_named(), for {} and {0}. */
static const gw_argument *take_numbered(filler *f, const char **at) {
    const char *end = *at + 1;
    size_t index = *end == '}' ? f->next++ : 0U;
    for (; *end >= '0' && *end <= '9' && index < f->count; end++) {
        index = index * 10U + (size_t)(*end - '0');
    }
    *at = end + 1;
    return *end == '}' && index < f->count ? &f->arguments[index] : NULL;
}

static void put_argument(gw_writer *writer, const gw_argument *value) {
    char number[GW_FIXED_SIZE];
    gw_writer_put_string(writer, value->text != NULL
                                     ? value->text
                                     : gw_fixed(number, value->number, value->decimals));
}

gw_status gw_format_braces(char *out, size_t size, const char *format, const gw_argument *arguments,
                           size_t count) {
    if (size == 0U) {
        return GW_ERR_TRUNCATED;
    }
    gw_writer writer;
    gw_writer_start(&writer, out, size);
    filler f = {arguments, count, 0};
    for (const char *at = format != NULL ? format : ""; *at != '\0';) {
        const gw_argument *value = *at == '{' || *at == '%' ? take_named(&f, &at) : NULL;
        if (value == NULL && at[0] == '{' && at[1] != '{') {
            value = take_numbered(&f, &at);
            if (value == NULL) {
                return gw_writer_finish(&writer, GW_ERR_FORMAT);
            }
        }
        if (value != NULL) {
            put_argument(&writer, value);
        } else {
            at += (at[0] == '{' || at[0] == '}') && at[1] == at[0];
            gw_writer_put(&writer, (uint8_t)*at++);
        }
    }
    return gw_writer_finish(&writer, GW_OK);
}
